#!/usr/bin/env bash
# Cross-compiles into the cache those rows of libraries.txt that are not there yet, from Debian's
# source packages.
set -euo pipefail
# shellcheck source=data/windows/common.bash
source "$(dirname "$0")/common.bash"

# apt_in SUITE ARGUMENT… is apt-get with one suite's sources alone. It has lists of its own, so that
# the system's configuration needs no deb-src lines.
apt_in() {
  apt-get -qq -o Dir::Etc::sourcelist="$1/sources.list" -o Dir::Etc::sourceparts=/dev/null \
    -o Dir::State::lists="$1/lists" -o Dir::Cache="$1" -o APT::Sandbox::User="$(id -un)" "${@:2}"
}

# Fills "suites" with a folder for each of Debian's suites that the system uses, updates first.
suites=()
list_suites() {
  local address name
  # shellcheck disable=SC2016  # These are apt's own variables.
  while read -r address name; do
    suites+=("$cache/apt/$name")
    mkdir -p "$cache/apt/$name/lists/partial"
    echo "deb-src $address $name main" >"$cache/apt/$name/sources.list"
    apt_in "$cache/apt/$name" update
  done < <(apt-get indextargets --format '$(REPO_URI) $(RELEASE)' 'Origin: Debian' | LC_ALL=C sort -ruk 2)
}

# Unpacks a library from the first suite that has it whole. Some mirrors have only a package's
# upstream archive, without Debian's patches. The file "origin" says which was got.
fetch() (
  local name=$1 suite file
  rm -rf "${cache:?}/sources/$name"
  mkdir -p "$cache/sources/$name"
  cd "$cache/sources/$name"
  for suite in "${suites[@]}"; do
    rm -f ./*.dsc
    if apt_in "$suite" source --only-source --download-only "$name"; then
      dpkg-source --extract ./*.dsc tree
      echo "$name $(sed -n '0,/^Version: /s///p' ./*.dsc), with Debian's patches" >origin
      return
    fi
  done
  file=$(compgen -G '*.orig.tar.*' | grep -v '\.asc$' | head -n 1)
  mkdir tree
  tar --extract --strip-components=1 --directory tree --file "$file"
  file=${file#*_}
  echo "$name ${file%.orig.*}, without Debian's patches" >origin
)

# Each of these builds the folder that it is first given, in the current one, and installs it.
# The array "unwanted" names the subfolders to leave out.

build_meson() {
  for word in "${unwanted[@]}"; do : >"$1/$word/meson.build"; done
  meson setup . "$1" "${cross_files[@]}" --prefix "$libraries" --libdir lib --buildtype plain \
    -Doptimization=1 -Ddefault_library=shared -Dauto_features=disabled --wrap-mode nodownload "${@:2}"
  ninja -j "$jobs"
  meson install --no-rebuild
}

build_cmake() {
  cmake -G Ninja "$1" -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_SYSTEM_PROCESSOR=x86_64 \
    -DCMAKE_C_COMPILER="$host-gcc" -DCMAKE_CXX_COMPILER="$host-g++" -DCMAKE_RC_COMPILER="$host-windres" \
    -DCMAKE_FIND_ROOT_PATH="$libraries;/usr/$host" -DCMAKE_FIND_ROOT_PATH_MODE_{LIBRARY,INCLUDE}=ONLY \
    -DCMAKE_INSTALL_PREFIX="$libraries" -DCMAKE_INSTALL_LIBDIR="$libraries/lib" \
    -DCMAKE_BUILD_TYPE=None -DCMAKE_C_FLAGS=-O1 -DBUILD_SHARED_LIBS=ON "${@:2}"
  ninja -j "$jobs" install
}

build_autotools() {
  local source=$1
  shift
  "$source/configure" --host "$host" --prefix "$libraries" --enable-shared --disable-static \
    CFLAGS='-O1 -Wp,-U_FORTIFY_SOURCE,-D_FORTIFY_SOURCE=0' CPPFLAGS="-I$libraries/include" \
    LDFLAGS="-L$libraries/lib" "$@"
  for word in "${unwanted[@]}"; do echo 'all install:' >"$word/Makefile"; done
  # Debian's patches make the generated files look old, though they serve as they are.
  make -j "$jobs" {ACLOCAL,AUTOCONF,AUTOHEADER,AUTOMAKE,MAKEINFO}=: all
  make {ACLOCAL,AUTOCONF,AUTOHEADER,AUTOMAKE,MAKEINFO}=: install
}

# HarfBuzz offers all of itself as one file, which compiles in a third of the time.
build_harfbuzz() {
  # shellcheck disable=SC2046  # The flags are many words.
  "$host-g++" -O1 -shared -fno-exceptions -fno-rtti -fno-threadsafe-statics -Wa,-mbig-obj "${@:2}" \
    "$1/harfbuzz.cc" $(pkg-config --cflags --libs glib-2.0 freetype2) -lgdi32 -static-libstdc++ \
    '-DHB_EXTERN=__declspec(dllexport) extern' \
    -o "$libraries/bin/libharfbuzz-0.dll" -Wl,--out-implib,"$libraries/lib/libharfbuzz.dll.a"
  install -D -m 644 -t "$libraries/include/harfbuzz" "$1"/hb*.h
  describe harfbuzz "$(sed -n 's/.*HB_VERSION_STRING "\(.*\)"/\1/p' "$1/hb-version.h")" \
    -lharfbuzz "-I$libraries/include/harfbuzz"
}

# describe NAME VERSION LIBS [CFLAGS] tells pkg-config of a library whose own build does not.
describe() {
  mkdir -p "$PKG_CONFIG_LIBDIR"
  printf 'Name: %s\nDescription:\nVersion: %s\nLibs: %s\nCflags: %s\n' \
    "$1" "$2" "-L$libraries/lib $3" "${4:-}" >"$PKG_CONFIG_LIBDIR/$1.pc"
}

build() (
  local source=$cache/sources/$1/tree/$3 system=$2 word options=() unwanted=()
  for word in "${@:4}"; do
    if [[ $word = without:* ]]; then unwanted+=("${word#*:}"); else options+=("$word"); fi
  done
  if [ -f "$here/changes/$1.sh" ]; then
    (cd "$source" && sh -e "$here/changes/$1.sh")
  fi
  rm -rf "$cache/build"
  mkdir "$cache/build"
  cd "$cache/build"
  "build_$system" "$source" "${options[@]}"
)

build_if_new() {
  local name=$1 stamp=$cache/built/$1 log=$cache/built/$1.log recipe
  recipe=$(echo "$*"; [ ! -f "$here/changes/$name.sh" ] || cat "$here/changes/$name.sh")
  [ "$(cat "$stamp" 2>/dev/null)" != "$recipe" ] || return 0
  echo "Building $name for Windows; the log is $log" >&2
  if [ ! -f "$cache/sources/$name/origin" ]; then
    [ ${#suites[@]} -gt 0 ] || list_suites
    fetch "$name" >"$log" 2>&1
  fi
  build "$@" >"$log" 2>&1
  echo "$recipe" >"$stamp"
}

export PKG_CONFIG_LIBDIR=$libraries/lib/pkgconfig
mkdir -p "$cache/built"
printf "[constants]\nlibraries = '%s'\n" "$libraries" >"$cache/places.ini"
describe zlib 1.2.13 -lz
describe libpng 1.6.39 '-lpng16 -lz'
while read -r -u 3 -a row; do
  build_if_new "${row[@]}"
done 3< <(library_rows)
rm -rf "$cache/build"
