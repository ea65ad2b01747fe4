/* What is remembered from one start to the next, apart from the tabs. */
#pragma once

#include <gio/gio.h>

#include "languages/lv-language.h"

/* The process's settings, which are never freed. Changes reach the disk within a second. */
GSettings *lv_settings (void);

/* An entry of a setting that is a dictionary. Getting takes what g_variant_lookup() does, and
 * leaves the result alone if there is no such entry. Setting consumes a floating `value`. */
void lv_settings_get_entry (const char *key, const char *name, const char *format, gpointer result);
void lv_settings_set_entry (const char *key, const char *name, GVariant *value);

/* Puts a file at the top of the recent ones. */
void lv_settings_add_recent (const char *path);

/* The edition of a language that the user last chose, or NULL. */
const LvLanguage *lv_settings_get_edition (void);
