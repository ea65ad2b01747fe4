#!/usr/bin/env bash
# take.sh LAVAGNA takes the manual's screenshots. `./dev screenshots` runs it on a virtual display.
set -euo pipefail

lavagna=$1
here=$(cd "$(dirname "$0")" && pwd)
languages=$here/../../interpreter/languages
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# shoot NAME STYLE PROGRAM KEY… opens a program with fresh settings, presses keys, and takes a shot.
shoot() {
  local name=$1 home=$scratch/$1
  mkdir -p "$home/.config/lavagna"
  printf "[Lavagna]\nstyle='%s'\n" "$2" >"$home/.config/lavagna/settings.ini"
  env -u XDG_CONFIG_HOME -u XDG_STATE_HOME HOME="$home" LC_ALL=C.UTF-8 LANGUAGE= "$lavagna" "$3" &
  timeout 60 xdotool search --sync --onlyvisible --pid $! >/dev/null

  # The pointer is parked where it hovers over nothing.
  xdotool mousemove 640 719 sleep 2 key --delay 200 "${@:4}" sleep 1
  import -window root -strip "$here/$name.png"
  kill $!
  wait $! || true
}

printf '%s\n' 'total = 0' 'n = 10' 'while n > 0' '    if n % 2 == 0:' '        total += n' \
  '    n = n - 1' 'print(total)' >"$scratch/evens.py"

printf '%s\n' 'var index = 0;' 'foreach i in [0;3] {' '    index = index + 2 * 3' '};' \
  'print index == 18' >"$scratch/lesson.lpo"

shoot parser light "$scratch/lesson.lpo" Down Down shift+F3 F8 F8 F8 F8 F8 F8 F8
shoot stepping light "$languages/minipy/examples/factorial.py" Down Down Down Down F9 F5 F5 F5 F5 F7 F7 F7
shoot problems light "$scratch/evens.py" ctrl+6
shoot presentation dark "$scratch/lesson.lpo" Down Down F11 shift+F4 Next Next Next Next Next Next Next Next
shoot semantics light "$languages/repeat/examples/val-and-ref.repeat" F4 F7 F7 F7 F7 F7
