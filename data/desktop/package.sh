#!/usr/bin/env bash
# Builds a Debian package of Lavagna in BUILD_FOLDER, and prints its path last. The folder is
# configured here unless it already is, in which case its prefix must be /usr.
# usage: package.sh BUILD_FOLDER
set -euo pipefail
umask 022

root=$(cd "$(dirname "$0")/../.." && pwd)
build=$(realpath -m "${1:?usage: package.sh BUILD_FOLDER}")
stage=$build/debian/lavagna

# What the window needs at run time beyond the libraries that it links.
data_packages='adwaita-icon-theme, librsvg2-common, fonts-dejavu-core, shared-mime-info'

install_into_stage() {
  [ -f "$build/build.ninja" ] ||
    meson setup "$build" "$root" --prefix=/usr --buildtype=release -Dtests=false
  rm -rf "$build/debian"
  meson install -C "$build" --destdir "$stage" --strip --quiet
  [ -x "$stage/usr/bin/lavagna" ] || {
    echo "package.sh: $build must be configured with the window, and with --prefix=/usr" >&2
    exit 1
  }
  gzip -9n "$stage"/usr/share/man/man1/*.1
}

# dpkg-shlibdeps insists on standing in a source package, so it is given the least of one.
library_packages() (
  cd "$build"
  echo 'Source: lavagna' >debian/control
  find "$stage" -type f \( -path '*/bin/*' -o -name '*.so' \) -print0 |
    xargs -0 dpkg-shlibdeps -O --warnings=0 | sed 's/^shlibs:Depends=//'
)

# No maintainer scripts are needed: dpkg's triggers refresh the schema, icon and MIME caches.
write_control() {
  local libraries
  libraries=$(library_packages)
  cat >"$stage/DEBIAN/control" <<EOF
Package: lavagna
Version: $version
Architecture: $architecture
Maintainer: ${DEBFULLNAME:-Local build} <${DEBEMAIL:-root@localhost}>
Installed-Size: $(du -sk "$stage/usr" | cut -f1)
Depends: $libraries, $data_packages
Section: education
Priority: optional
Description: IDE for teaching languages
 Lavagna edits, runs and steps through programs in the languages of Italian
 university courses, beside their tokens and syntax trees.
 Its command line also grades interpreters against a course's test folder.
EOF
  (cd "$stage" && find usr -type f -exec md5sum {} + | sort -k 2 >DEBIAN/md5sums)
}

install_into_stage
mkdir "$stage/DEBIAN"
version=$("$stage/usr/bin/lavagna-cli" --version | cut -d ' ' -f 2)
architecture=$(dpkg --print-architecture)
package=$build/lavagna_${version}_$architecture.deb
write_control
dpkg-deb --root-owner-group --build "$stage" "$package" >/dev/null
echo "$package"
