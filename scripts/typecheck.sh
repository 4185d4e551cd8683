#!/bin/sh
# mypy needs the folder to be called rockhead, whatever the checkout is called.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
tools=$(cd "${VENV:-$root/.venv}/bin" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
ln -s "$root" "$scratch/rockhead"
cd "$scratch"
"$tools/mypy" --config-file "$root/pyproject.toml" --cache-dir "$root/.mypy_cache" rockhead
