#!/bin/sh
# Installs QGIS and the libraries from apt on Debian or Ubuntu, unless they are there.
# With "test", also what the tests and the checks need.
set -eu
packages="qgis python3-qgis qgis-providers python3-numpy python3-scipy python3-shapely python3-matplotlib python3-gdal
  fonts-dejavu-core poppler-utils"
if [ "${1:-}" = test ]; then
  # From a venv, Debian's pyproj finds its data only by way of the program proj.
  packages="$packages python3-pyproj proj-bin python3-geopandas python3-venv qttools5-dev-tools xvfb xauth git locales"
fi
missing=""
for package in $packages; do
  dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q "ok installed" || missing="$missing $package"
done
[ -n "$missing" ] || exit 0
as_root=""
[ "$(id -u)" = 0 ] || as_root=sudo
$as_root apt-get update
# shellcheck disable=SC2086
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $missing
