#!/bin/sh
# The scans that the QGIS plugin repository runs on an upload, on the very files of the zip.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
tools=$(cd "${VENV:-$root/.venv}/bin" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
"$tools/python" -m zipfile --extract "$("$tools/python" "$root/scripts/package.py" .)" .
"$tools/bandit" --quiet --recursive rockhead
find rockhead -type f -exec "$tools/detect-secrets-hook" --no-verify {} +
# Left out: a taste about passing iface, and the experimental rules, which guess the class from a method's name.
"$tools/flake8" --select QGS --extend-ignore QGS105,QGS2 rockhead
