/* Finds and loads extension modules, each only when a program first names it. */
#pragma once

#include <glib.h>

#include "engine/lavagna-extension.h"

/* Any thread may use it. */
typedef struct LvExtensions LvExtensions;

/* Makes a set that searches `folders` in order, leaving out any whose path is not absolute. The
 * caller owns it. */
LvExtensions *lv_extensions_new (const char *const *folders);
void lv_extensions_free (LvExtensions *extensions);

/* The extension called `name`, in any letter case, which lives as long as the set. Returns NULL
 * if there is none; `error` is set only if there is a module and it is broken. */
const LavagnaExtension *lv_extensions_find (LvExtensions *extensions, const char *name,
                                            GError **error);

/* Returns the new, sorted names of the modules there are, in upper case, without loading any. */
GStrv lv_extensions_list (LvExtensions *extensions);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvExtensions, lv_extensions_free)
