# shellcheck shell=sh
# It would look for its translations where they were built. Lavagna tells gettext where they are.
sed -i '/^  bindtextdomain (/d' src/adw-main.c
