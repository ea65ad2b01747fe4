#!/usr/bin/env bash
# Prints a template with every translatable string. It finds the files itself, so that none can be
# left off a list. What the build fills in, such as @MIME_DEFINITIONS@, is no such string.
set -euo pipefail
cd "$(dirname "$0")/../.."

find app interpreter ui data -name '*.[ch]' -o -name '*.ui' -o -name '*.desktop.in' \
  -o -name '*.xml.in' | LC_ALL=C sort |
  xgettext --files-from=- --output=- --from-code=UTF-8 --add-location=file --no-wrap \
    --add-comments=Translators --keyword=_ --keyword=N_ --keyword=C_:1c,2 --keyword=NC_:1c,2 \
    --keyword=g_dngettext:2,3 |
  msggrep --no-wrap --add-location=file --invert-match --msgid -E -e '^@[A-Z_]+@$' |
  sed '/^"POT-Creation-Date:/d'
