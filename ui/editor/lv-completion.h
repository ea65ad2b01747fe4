/* Proposes the keywords, the extensions and the program's own names that start with the word being
 * typed. So as to keep out of the way, it offers nothing unasked for a single letter, for a word
 * that is whole already, or inside a string or a comment. */
#pragma once

#include "document/lv-document.h"

#define LV_TYPE_COMPLETION (lv_completion_get_type ())
G_DECLARE_FINAL_TYPE (LvCompletion, lv_completion, LV, COMPLETION, GObject)

/* Gives `view` completion, which keeps a reference to `document`. */
void lv_completion_attach (GtkSourceView *view, LvDocument *document);
