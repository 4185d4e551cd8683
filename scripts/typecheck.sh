#!/bin/sh
# mypy needs the folder to be called rockhead, whatever the checkout is called.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
ln -s "$root" "$scratch/rockhead"
cd "$scratch"
"${VENV:-$root/.venv}/bin/mypy" --config-file "$root/pyproject.toml" --cache-dir "$root/.mypy_cache" rockhead
