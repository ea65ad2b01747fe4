/* The text of the console: a note of how much was dropped, the transcript, and an error.
 *
 * Signals:
 *   error-activated    the error was clicked, or Enter was pressed while there is one */
#pragma once

#include <gtk/gtk.h>

#include "engine/lv-transcript.h"
#include "languages/lv-analysis.h"

#define LV_TYPE_CONSOLE_VIEW (lv_console_view_get_type ())
G_DECLARE_FINAL_TYPE (LvConsoleView, lv_console_view, LV, CONSOLE_VIEW, GtkTextView)

/* The most bytes that the view takes in at a time. Many more would stall the window. */
#define LV_CONSOLE_PORTION ((gsize)128 * 1024)

/* Empties the view. */
void lv_console_view_clear (LvConsoleView *self);

/* Adds an update to the transcript. Its first `skipped` bytes, which are whole lines, are left
 * out, and with them all that came before. If it replaces the transcript, its last portion is shown
 * at once and the others follow; the view may then take what `update` holds. */
void lv_console_view_add (LvConsoleView *self, LvTranscriptUpdate *update, gsize skipped);

/* Ends the text with an error of `analysis`, or with none if `error` is NULL. */
void lv_console_view_set_error (LvConsoleView *self, const LvAnalysis *analysis,
                                LvDiagnostic *error);
