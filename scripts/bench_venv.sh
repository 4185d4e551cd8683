#!/bin/sh
# Installs pyGIMLi, the benchmarks' peer, in a venv of its own: it needs a newer numpy than QGIS is built against.
set -eu
venv=$(cd "$(dirname "$0")/.." && pwd)/.venv-bench
version=1.6.1
[ ! -e "$venv/pygimli-$version.done" ] || exit 0
/usr/bin/python3 -m venv "$venv"
"$venv/bin/pip" install --quiet "pygimli==$version"
touch "$venv/pygimli-$version.done"
