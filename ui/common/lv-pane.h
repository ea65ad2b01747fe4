/* The base of every widget that shows the window's current document.
 * gtk_widget_grab_focus() on a pane focuses its content, and not the buttons above that.
 *
 * Signals:
 *   present    the pane has something the user must see, so the window should reveal it */
#pragma once

#include <adwaita.h>

#include "document/lv-document.h"

#define LV_TYPE_PANE (lv_pane_get_type ())
G_DECLARE_DERIVABLE_TYPE (LvPane, lv_pane, LV, PANE, AdwBin)

struct _LvPaneClass
{
  AdwBinClass parent_class;

  /* The pane has another document, or none. */
  void (*document_changed) (LvPane *self);
};

/* The pane holds a reference to its document, which may be NULL. It is the "document" property. */
LvDocument *lv_pane_get_document (LvPane *self);
void lv_pane_set_document (LvPane *self, LvDocument *document);

/* The latest analysis of the pane's document, which owns it, or NULL. */
LvAnalysis *lv_pane_get_analysis (LvPane *self);

/* The scene at which its stage stands, which it owns too, or NULL. */
const LvScene *lv_pane_get_scene (LvPane *self);

/* Calls `callback`, with the pane as its first argument, on a signal of whichever document the
 * pane has. Call it while the pane is initialised. */
void lv_pane_watch (LvPane *self, const char *signal, GCallback callback);

/* Emits "present". */
void lv_pane_present (LvPane *self);
