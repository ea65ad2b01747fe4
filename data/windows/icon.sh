#!/usr/bin/env bash
# Draws an icon in the sizes that Windows shows.
# usage: icon.sh FILE.svg FILE.ico
set -euo pipefail

pictures=$(mktemp -d)
trap 'rm -r "$pictures"' EXIT
for size in 16 24 32 48 64 256; do
  rsvg-convert --width "$size" --height "$size" --output "$pictures/$size.png" "$1"
done
icotool --create --output "$2" "$pictures"/??.png --raw "$pictures/256.png"
