#!/bin/sh
# Runs a command in this checkout inside another Debian suite, and so with another QGIS:
#   scripts/in_suite.sh trixie make test
# The first use builds the suite's root, about 3 GB, under $ROCKHEAD_ROOTS.
set -eu
suite=$1
shift
checkout=$(cd "$(dirname "$0")/.." && pwd)
root=${ROCKHEAD_ROOTS:-/var/cache/rockhead}/$suite
[ "$(id -u)" = 0 ] || exec sudo -E "$0" "$suite" "$@"

if [ ! -e "$root/.built" ]; then
  apt-get update
  command -v debootstrap >/dev/null || apt-get install -y --no-install-recommends debootstrap
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | head -n 1)
  mkdir -p "$root"
  # The script for sid serves every suite, also those newer than this debootstrap. With no mirror, it takes its own.
  debootstrap --variant=minbase --include=make,ca-certificates "$suite" "$root" "$mirror" sid
  for settings in /etc/apt/apt.conf.d/99*; do
    [ ! -e "$settings" ] || cp "$settings" "$root/etc/apt/apt.conf.d/"
  done
  touch "$root/.built"
fi
# The root reaches the network as this machine does.
for file in /etc/resolv.conf /etc/hosts /etc/ssl/certs/ca-certificates.crt; do
  [ ! -e "$file" ] || cp -L "$file" "$root$file"
done

# The mounts are private to the command, and vanish with it.
exec unshare --mount sh -euc '
  root=$1 checkout=$2
  shift 2
  mount --bind "$(dirname "$checkout")" "$root/mnt"
  for folder in /proc /dev /tmp; do mount --rbind $folder "$root$folder"; done
  exec chroot "$root" env --chdir "/mnt/$(basename "$checkout")" \
    PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/root LANG=C.UTF-8 VENV=/opt/venv "$@"
' sh "$root" "$checkout" "$@"
