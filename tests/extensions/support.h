/* What the tests of extensions and of saved programs share. */
#pragma once

#include "languages/lv-analysis.h"
#include "languages/lv-extensions.h"

/* Returns the new path that the module of PROBE has in `folder`. */
char *path_of_probe (const char *folder);

/* Copies a variant of module.c there. */
void install_probe (const char *variant, const char *folder);

/* Returns a new set with INT, ABS and, unless `variant` is NULL, that variant as PROBE. */
LvExtensions *extensions_with (const char *variant);

/* Returns the new analysis of a Sapy program. */
LvAnalysis *analyse (const char *text, LvExtensions *extensions);

/* Returns a new text of all that a run writes, its error line included. Every line of input is
 * "3". The timeout is in microseconds, or 0 for none. */
char *run_within (const LvAnalysis *analysis, gint64 timeout);

#define assert_contains(text, part)                                                                \
  g_assert_cmpstr (strstr (text, part) != NULL ? (part) : (text), ==, part)

void add_extension_tests (void);
void add_saved_tests (void);
