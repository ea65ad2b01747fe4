/* A file that lasts only while another interpreter is run on it. */
#pragma once

#include <glib.h>

/* Its absolute path. */
typedef char LvScratch;

/* Writes `text` to a file called `name` in a new private folder. The caller owns the result, which
 * is NULL on failure; freeing it removes both. */
LvScratch *lv_scratch_new (const char *name, const char *text, GError **error);
void lv_scratch_free (LvScratch *path);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvScratch, lv_scratch_free)
