/* Where a host looks for extensions. */
#pragma once

#include "languages/lv-extensions.h"

/* Returns a new set that searches LAVAGNA_EXTENSION_PATH, the user's data folder and the installed
 * folder. Nothing is read until a program names an extension. */
LvExtensions *lv_extensions_new_default (void);
