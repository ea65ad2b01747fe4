/* Colours a view's text by the language's .lang file, in the scheme that suits the window. That
 * file cannot know which extensions are installed: their names are made bold here, like keywords.
 * A very long text is coloured from its tokens instead, and one with a very long line not at all.
 */
#pragma once

#include "document/lv-document.h"

#define LV_TYPE_COLOURING (lv_colouring_get_type ())
G_DECLARE_FINAL_TYPE (LvColouring, lv_colouring, LV, COLOURING, GObject)

/* Keeps a reference to `document`. The caller owns the result, and drops it before `view` goes. */
LvColouring *lv_colouring_new (GtkTextView *view, LvDocument *document);

/* Looks again, soon, at the view's style and at which lines it shows. */
void lv_colouring_queue_update (LvColouring *self);
