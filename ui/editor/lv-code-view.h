/* The text view of one document. It draws the highlights and scrolls to them, tells of problems in
 * tooltips, and makes the token under the pointer the document's hover. */
#pragma once

#include "editor/lv-highlights.h"

#define LV_TYPE_CODE_VIEW (lv_code_view_get_type ())
G_DECLARE_FINAL_TYPE (LvCodeView, lv_code_view, LV, CODE_VIEW, GtkSourceView)

/* Makes a floating view, which keeps a reference to `document`. */
LvCodeView *lv_code_view_new (LvDocument *document);

/* The view owns the result. */
LvHighlights *lv_code_view_get_highlights (LvCodeView *self);

/* Scrolls, if need be, so that `mark` is in sight with some lines around it. */
void lv_code_view_reveal (LvCodeView *self, GtkTextMark *mark);
