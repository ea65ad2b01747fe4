#!/usr/bin/env bash
# Runs `./dev test` on a copy of the project in a new Debian system, which is then thrown away.
# usage: on-system.sh SUITE
#
# mmdebstrap makes the system in $TMPDIR and removes it, also after Ctrl+C. For a user other than
# root it works in a user namespace, so nothing here needs sudo.
set -euo pipefail

suite=$1
project=$(cd "$(dirname "$0")/.." && pwd)

fail() {
  echo "$*" >&2
  exit 1
}

# shellcheck disable=SC2016 # apt fills in the field.
mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
[ -n "$mirror" ] ||
  fail "None of apt's sources is a Debian archive. If one should be, run apt-get update first."
[ "$(id -u)" = 0 ] || unshare --map-auto --map-root-user true ||
  fail "This user cannot make a user namespace (see subuid(5)). Run the command as root instead."

# /tmp may be kept in memory, and the system takes about 2 GB.
export TMPDIR=${TMPDIR:-/var/tmp}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
tar -C "$project" --exclude=./.git --exclude=./build --exclude='./build-*' \
  --owner=0 --group=0 -cf "$scratch/project.tar" .
# The archive is reached as this system reaches it, through a proxy for example.
apt-config dump Acquire::http Acquire::https Acquire::Check-Valid-Until Acquire::Check-Date \
  >"$scratch/apt.conf"
cd "$scratch"

# The tests have process ids of their own, so nothing that they start outlives them.
# shellcheck disable=SC2016 # mmdebstrap gives each hook the system's folder as $1.
mmdebstrap --variant=apt --format=null --aptopt=apt.conf --dpkgopt=force-unsafe-io \
  --customize-hook='mkdir "$1/lavagna"' \
  --customize-hook='tar-in project.tar /lavagna' \
  --customize-hook='env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin:/sbin:/bin \
    unshare --pid --kill-child --mount-proc --root="$1" /lavagna/dev test' \
  "$suite" /dev/null "$mirror" 2>&1
