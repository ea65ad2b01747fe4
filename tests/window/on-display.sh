#!/bin/sh
# Runs a test program on a display of its own, or says in TAP why it cannot.
for tool in xvfb-run xdotool; do
  if ! command -v "$tool" >/dev/null; then
    echo "1..1"
    echo "ok 1 - the window suite was skipped, because $tool is not installed # SKIP"
    exit 0
  fi
done
exec xvfb-run --auto-servernum --server-args='-screen 0 1280x720x24' "$@"
