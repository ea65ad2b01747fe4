#!/usr/bin/env bash
# Runs the tests of a build for Windows under Wine, and then those of its packages. It uses a display
# and a prefix of its own, and leaves screenshots in BUILD_FOLDER/screenshots.
# usage: run.sh BUILD_FOLDER [TEST…]
set -euo pipefail
# shellcheck source=data/windows/common.bash
source "$(dirname "$0")/../../data/windows/common.bash"

build=$(realpath "${1:?usage: run.sh BUILD_FOLDER [TEST…]}")
shift
if [ -z "${LAVAGNA_OWN_DISPLAY:-}" ]; then
  LAVAGNA_OWN_DISPLAY=yes exec xvfb-run -a -s '-screen 0 1280x720x24' "$0" "$build" "$@"
fi

# The overrides keep Wine from fetching add-ons, from adding to this machine's menus, and from
# showing its debugger for a crash, which unlike Windows it does even when told not to.
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe,winedbg.exe='
export WINEPREFIX WINEDEBUG=-all LC_ALL=C.UTF-8
WINEPREFIX=$(mktemp -d)
WINEPATH="$libraries/bin;/usr/$host/lib;$(dirname "$("$host-gcc" -print-libgcc-file-name)")"
export WINEPATH

# Wine's services would hold open the pipes of the test that started them. So they start now, and a
# program that never ends keeps them.
wineserver --persistent
trap 'wineserver --kill; wineserver --wait; rm -rf "$WINEPREFIX"' EXIT
wineboot --init >/dev/null 2>&1
wine "$build/tests/windows/stand-in.exe" hang >/dev/null 2>&1 &
wine cmd /c exit >/dev/null 2>&1

[ $# -gt 0 ] || set -- --suite core --suite threads --suite wine
meson test -C "$build" --no-rebuild --print-errorlogs --num-processes "$jobs" --timeout-multiplier 3 "$@"
