# What the scripts that build for Windows share.
# shellcheck disable=SC2034  # Each of them uses only some of these names.

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
root=$(cd "$here/../.." && pwd)
host=x86_64-w64-mingw32
jobs=${LAVAGNA_JOBS:-$(nproc)}

# The libraries outlive any one checkout, since they take half an hour to build.
cache=${LAVAGNA_WINDOWS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lavagna-windows}
libraries=$cache/prefix
cross_files=(--cross-file "$cache/places.ini" --cross-file "$here/cross.ini")

# Prints the table of libraries without its comments, a row on each line.
library_rows() {
  sed -e '/^#/d' -e '/^$/d' "$here/libraries.txt" | sed -z 's/\n  */ /g'
}
