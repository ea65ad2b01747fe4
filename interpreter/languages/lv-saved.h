/* Saved programs: a parsed tree, with its text, in a file that runs without lexing or parsing. */
#pragma once

#include "languages/lv-analysis.h"
#include "languages/lv-extensions.h"

/* The largest file that the longest source can give. */
#define LV_MAX_SAVED_BYTES ((gsize)512 * 1024 * 1024)

#define LV_SAVED_ERROR g_quark_from_static_string ("lv-saved-error")

typedef enum
{
  LV_SAVED_ERROR_FOREIGN, /* some other program wrote it */
  LV_SAVED_ERROR_NEWER,
  LV_SAVED_ERROR_CUT,
  LV_SAVED_ERROR_DAMAGED,
  LV_SAVED_ERROR_EXTENSION, /* it needs one that is missing or broken */
} LvSavedError;

/* Whether `filename` ends with some language's `saved_extension`, in any letter case. */
gboolean lv_saved_has_extension (const char *filename);

/* Whether `bytes` start with the magic number of a saved program. */
gboolean lv_saved_has_magic (GBytes *bytes);

/* Returns the new contents of the file for an analysis without errors. */
GBytes *lv_saved_write (const LvAnalysis *analysis);

/* Validates and loads a saved program. The caller owns the result, which has no tokens. A message
 * says whether the file is cut, damaged, newer or foreign, but does not name it. */
LvAnalysis *lv_saved_read (GBytes *bytes, LvExtensions *extensions, GError **error);
