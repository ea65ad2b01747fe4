/* Colours a view's text. The language's .lang file does most of it, as keys are pressed. What that
 * cannot know, such as the names of the extensions that are installed, comes from the analysis. */
#pragma once

#include "document/lv-document.h"

#define LV_TYPE_COLOURING (lv_colouring_get_type ())
G_DECLARE_FINAL_TYPE (LvColouring, lv_colouring, LV, COLOURING, GObject)

/* Keeps a reference to `document`. The caller owns the result, and drops it before `view` goes. */
LvColouring *lv_colouring_new (GtkTextView *view, LvDocument *document);

/* Looks again, soon, at the view's style and at which lines it shows. */
void lv_colouring_queue_update (LvColouring *self);
