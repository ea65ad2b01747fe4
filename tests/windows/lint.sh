#!/usr/bin/env bash
# Lints C files that are only for Windows, without building its libraries. They are read with
# MinGW's headers, and with this system's GLib and gettext made to fit those.
# usage: lint.sh FILE…, at the top of the source
set -euo pipefail

include=$(mktemp -d)
trap 'rm -rf "$include"' EXIT

sed -E -e 's/^#define G_OS_UNIX/#define G_OS_WIN32\n#define G_PLATFORM_WIN32/' -e '/ALLOCA_H/d' \
  -e 's/signed long (g\w+;)/signed long long \1/' \
  "$(pkg-config --variable libdir glib-2.0)/glib-2.0/include/glibconfig.h" >"$include/glibconfig.h"
sed -E -e '/features\.h|_DECLS/d' -e 's/__THROW|__attribute_format_arg__ \(.\)//g' \
  /usr/include/libintl.h >"$include/libintl.h"
clang-tidy --quiet "$@" -- --target=x86_64-w64-mingw32 -DGETTEXT_PACKAGE='"lavagna"' \
  -Iinterpreter -Iinterpreter/engine -isystem "$include" \
  -isystem "$(pkg-config --variable includedir glib-2.0)/glib-2.0"
