/* The marks of a program are the things in it that an interpreter could get wrong, such as a kind
 * of token, a long name, or one kind of node inside another. Programs that fail for one bug share
 * some. */
#pragma once

#include "host/hunt/lv-specimen.h"

/* From the text of each mark to how often it occurs. */
typedef GHashTable LvMarks;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvMarks, g_hash_table_unref)

/* The caller owns these: no marks, and those of a specimen. */
LvMarks *lv_marks_new (void);
LvMarks *lv_marks_of (const LvSpecimen *specimen);

void lv_marks_add (LvMarks *marks, const char *mark);
guint lv_marks_count (LvMarks *marks, const char *mark);

/* Whether a mark is about two nodes together. */
gboolean lv_mark_is_a_nesting (const char *mark);
