/* All the highlights of a document, which follow its problems, its moment, its selection and its
 * hover.
 *
 * Signals:
 *   changed    they must be drawn again */
#pragma once

#include "document/lv-document.h"
#include "editor/lv-highlight.h"

#define LV_TYPE_HIGHLIGHTS (lv_highlights_get_type ())
G_DECLARE_FINAL_TYPE (LvHighlights, lv_highlights, LV, HIGHLIGHTS, GObject)

/* Keeps a reference to `document`. The caller owns the result. */
LvHighlights *lv_highlights_new (LvDocument *document);

/* The array of LvHighlight, which holds until the next "changed". */
const GPtrArray *lv_highlights_list (LvHighlights *self);

/* The first highlight of a kind, or NULL. */
const LvHighlight *lv_highlights_find (LvHighlights *self, LvHighlightKind kind);

/* The error or warning that stands for a line, which counts from 0: the first that has a mend,
 * else the first error, else the first warning; or NULL. */
const LvHighlight *lv_highlights_problem_in_line (LvHighlights *self, int line);

/* Mends that problem, and returns whether it could. */
gboolean lv_highlights_mend_line (LvHighlights *self, int line);

/* Return new markup that tells of the problems in a line, or of those at a point of `view` in the
 * buffer's coordinates; or NULL if there are none. */
char *lv_highlights_describe_line (LvHighlights *self, int line);
char *lv_highlights_describe_point (LvHighlights *self, GtkTextView *view, int x, int y);
