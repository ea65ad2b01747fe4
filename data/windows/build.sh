#!/usr/bin/env bash
# Builds the libraries if need be, and then Lavagna for Windows in BUILD_FOLDER.
# usage: build.sh BUILD_FOLDER [MESON_OPTION…]
set -euo pipefail
# shellcheck source=data/windows/common.bash
source "$(dirname "$0")/common.bash"

build=$1
shift
"$here/libraries.sh"
if [ -f "$build/build.ninja" ]; then
  meson configure "$build" "$@"
else
  meson setup "$build" "$root" "${cross_files[@]}" --cross-file "$here/lavagna.ini" \
    --prefix / --libdir lib "$@"
fi
ninja -j "$jobs" -C "$build"
