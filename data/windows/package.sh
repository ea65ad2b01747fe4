#!/usr/bin/env bash
# Makes the portable zip and the installer of what build.sh has built, and prints their paths last.
# usage: package.sh BUILD_FOLDER
set -euo pipefail
shopt -s nullglob
# shellcheck source=data/windows/common.bash
source "$(dirname "$0")/common.bash"

build=$(realpath "${1:?usage: package.sh BUILD_FOLDER}")
stage=$build/package/Lavagna
version=$(sed -n 's/#define LV_VERSION "\(.*\)"/\1/p' "$build/lv-config.h")

# What is shipped of Debian's own packages, ready built.
borrowed=(adwaita-icon-theme fonts-dejavu-core fonts-dejavu-extra libz-mingw-w64 mingw-w64-common
  gcc-mingw-w64-x86-64-win32-runtime)
fonts=(DejaVuSans{,Mono}{,-Bold,-Oblique})

add_lavagna() {
  meson install -C "$build" --no-rebuild --destdir "$stage" --quiet
  mv "$stage/share/mime/packages"/*.xml "$build/package/file-types.xml"
  rm -r "$stage"/share/{applications,bash-completion,icons,man,metainfo,mime} "$stage/lib/pkgconfig"
  find "$stage" -name '*.dll.a' -delete
}

# Adds the libraries that a file needs, and theirs. One that is not found here is Windows' own.
add_libraries_of() {
  local name path
  for name in $("$host-objdump" -p "$1" | sed -n 's/^\tDLL Name: //p'); do
    for path in "$libraries/bin/$name" "/usr/$host/lib/$name" "$("$host-gcc" -print-file-name="$name")"; do
      if [ -f "$path" ] && [ ! -f "$stage/bin/$name" ]; then
        cp "$path" "$stage/bin"
        add_libraries_of "$path"
      fi
    done
  done
}

add_data_of_libraries() (
  cd "$libraries"
  cp --parents -t "$stage" share/glib-2.0/schemas/org.gtk.gtk4.Settings.*.xml \
    share/gtksourceview-5/language-specs/{def.lang,language2.rng}
  while read -r language; do
    cp --parents -t "$stage" "share/locale/$language/LC_MESSAGES"/{glib20,gtk40,gtksourceview-5,libadwaita}.mo
  done <"$root/data/po/LINGUAS"
  glib-compile-schemas "$stage/share/glib-2.0/schemas"
  rm "$stage"/share/glib-2.0/schemas/*.xml
)

# No library that reads SVG is shipped, so each icon that the window names is drawn beforehand.
add_icons() {
  local theme=$stage/share/icons/hicolor name picture size folders=
  for size in 16 32 64 128; do
    mkdir -p "$theme/$size"
    folders+=$size,
    grep -rohE '[a-z][a-z0-9-]*-symbolic' "$root/ui" "$here/toolkit-icons.txt" | sort -u | while read -r name; do
      picture=$(find "$root/ui" /usr/share/icons/Adwaita "$cache"/sources/{gtk4,gtksourceview5,libadwaita-1} \
        -name "$name.svg" -print -quit)
      gtk4-encode-symbolic-svg --output "$theme/$size" "${picture:?there is no icon $name}" "${size}x$size"
    done
    for picture in "$root"/data/icons/*.svg; do
      rsvg-convert --width "$size" --output "$theme/$size/$(basename "$picture" .svg).png" "$picture"
    done
    printf '[%s]\nSize=%s\nType=Threshold\n' "$size" "$size" >>"$theme/index.theme"
  done
  sed -i "1i [Icon Theme]\nName=Hicolor\nDirectories=${folders%,}" "$theme/index.theme"
}

add_fonts() {
  local font folder=$stage/share/lavagna/fonts
  install -D -m 644 -t "$folder" "$here/fonts.conf"
  for font in "${fonts[@]}"; do
    install -m 644 -t "$folder" "/usr/share/fonts/truetype/dejavu/$font.ttf"
  done
}

add_licences() {
  local folder=$stage/licences name source
  mkdir "$folder"
  {
    echo "These were built from Debian's source packages of the same names:"
    for name in $(library_rows | cut -d ' ' -f 1); do
      source=$cache/sources/$name
      mkdir "$folder/$name"
      find -L "$source/tree" -maxdepth 1 -type f \( -iname 'copying*' -o -iname 'licen[cs]e*' \
        -o -iname 'copyright*' \) -exec cp -t "$folder/$name" {} +
      [ ! -f "$source/tree/debian/copyright" ] || cp "$source/tree/debian/copyright" "$folder/$name/debian-copyright"
      [ -n "$(ls "$folder/$name")" ] || { echo "package.sh: $name has no licence" >&2 && exit 1; }
      [ ! -f "$here/changes/$name.sh" ] || cp "$here/changes/$name.sh" "$folder/$name/our-changes.sh"
      echo "  $(cat "$source/origin")"
    done
    echo "These come from Debian's binary packages:"
    for name in "${borrowed[@]}"; do
      install -D -m 644 -t "$folder/$name" "/usr/share/doc/$name/copyright"
      dpkg-query --show --showformat '  ${Package} ${Version}\n' "$name"
    done
  } >"$folder/VERSIONS.txt"
  # Debian's notices refer to these.
  install -D -m 644 -t "$folder/common-licenses" /usr/share/common-licenses/{GPL-[23],LGPL-[23]*,MPL-1.1}
}

# The uninstaller removes these and nothing else, whichever folder they were put in.
list_removals() (
  cd "$stage"
  find . -mindepth 1 -depth \( -type d -printf 'RMDir' -o -printf 'Delete' \) \
    -printf " \"\$INSTDIR/%P\"\n" | tr / '\134'
)

# Our file types are those that the desktop of Linux is told about.
list_file_types() {
  local types=$build/package/file-types.xml pattern comments
  for pattern in $(xmllint --xpath '//@pattern' "$types" | cut -d '"' -f 2 | tr -d '*'); do
    comments="//*[*/@pattern='*$pattern']/*[local-name()='comment']"
    printf '!insertmacro FILE_TYPE "%s" "%s" "%s"\n' "$pattern" \
      "$(xmllint --xpath "string(${comments}[not(@xml:lang)])" "$types")" \
      "$(xmllint --xpath "string(${comments}[@xml:lang='it'])" "$types")"
  done
}

rm -rf "$build/package"
add_lavagna
for program in "$stage"/bin/*.exe; do
  add_libraries_of "$program"
done
find "$stage" \( -name '*.exe' -o -name '*.dll' \) -exec "$host-strip" {} +
add_data_of_libraries
add_icons
add_fonts
add_licences

cd "$build/package"
zip=$build/lavagna-$version-windows.zip
installer=$build/lavagna-$version-setup.exe
rm -f "$zip"
zip --quiet --recurse-paths "$zip" Lavagna
list_removals >removals.nsh
list_file_types >file-types.nsh
makensis -V2 -WX -NOCD -INPUTCHARSET UTF8 -DVERSION="$version" -DINSTALLER="$installer" \
  -DICON="$build/data/windows/lavagna.ico" -DHERE="$here" "$here/installer.nsi"
printf '%s\n' "$zip" "$installer"
