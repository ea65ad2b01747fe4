/* What is remembered from one start to the next, apart from the tabs. */
#pragma once

#include <gio/gio.h>

#include "languages/lv-language.h"

/* The process's settings, which are never freed. Changes reach the disk within a second. */
GSettings *lv_settings (void);

/* Puts a file at the top of the recent ones. */
void lv_settings_add_recent (const char *path);

/* The edition of a language that the user last chose, or NULL. */
const LvLanguage *lv_settings_get_edition (void);
