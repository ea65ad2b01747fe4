# shellcheck shell=sh
# When LANG is set, as Git's shell does, every message would be preceded by a search of all the
# system's locales for one of that name. The name serves as it is.
sed -i 's/^        LCID lcid = get_lcid (locname);/        LCID lcid = 0;/' intl/localename.c
