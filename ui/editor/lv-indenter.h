/* Indents as one types, by the patterns in the descriptor of the document's language. */
#pragma once

#include "document/lv-document.h"

#define LV_TYPE_INDENTER (lv_indenter_get_type ())
G_DECLARE_FINAL_TYPE (LvIndenter, lv_indenter, LV, INDENTER, GObject)

/* Keeps a reference to `document`. The caller owns the result. */
GtkSourceIndenter *lv_indenter_new (LvDocument *document);
