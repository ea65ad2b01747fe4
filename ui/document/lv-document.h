/* One open program. The panes never talk to each other: each watches the document, and changes it.
 * All of it belongs to the main thread.
 *
 * Signals, none with arguments:
 *   analysed           there is a new analysis
 *   edited             the text, the language or an option changed, so the analysis is stale
 *   selection-changed, hover-changed, breakpoints-changed, moment-changed
 *   stage-changed      the stage, its scene, or whether it plays by itself
 *   focus-requested    the editor should take the keyboard focus
 *   closed             its tab is going away; whatever runs for it must stop
 *
 * One more, `refused`, has a message that says why some text was not let into the buffer, or why
 * a stage cannot start or go on. */
#pragma once

#include <gtksourceview/gtksource.h>

#include "engine/lv-moment.h"
#include "languages/lv-analysis.h"
#include "languages/lv-extensions.h"
#include "stages/lv-scene.h"

/* A text view lays a whole line out at each key press, which past this length is a stall. */
#define LV_MAX_SHOWN_LINE 20000

#define LV_TYPE_DOCUMENT (lv_document_get_type ())
G_DECLARE_FINAL_TYPE (LvDocument, lv_document, LV, DOCUMENT, GObject)

/* What the user has picked or points at, in terms of the latest analysis. */
typedef struct
{
  LvSpan span;
  const LvNode *node;   /* the node picked, or the deepest one at `span`; NULL if nothing is */
  const LvToken *token; /* the token picked, or the one at the cursor; or NULL */
  gconstpointer origin; /* the widget that it was picked in, which need not follow it; NULL when
                           it only follows the editor's cursor */
  LvSpan rule;          /* in the grammar, if a node of the parse tree was picked; else empty */
} LvSelection;

/* Makes an empty document, which the caller owns. `extensions` must outlive it. */
LvDocument *lv_document_new (LvExtensions *extensions);

/* The document owns what these return. The buffer's lines end in LF alone. The title is the name
 * on its tab, and a notifying property. */
GtkSourceBuffer *lv_document_get_buffer (LvDocument *self);
LvExtensions *lv_document_get_extensions (LvDocument *self);
const char *lv_document_get_title (LvDocument *self);

/* The title's extension, if it is a language's, takes the place of detection. */
void lv_document_set_title (LvDocument *self, const char *title);

/* Emits "closed", and analyses no more. */
void lv_document_close (LvDocument *self);

/* The language in force, chosen or detected, and never NULL; "language" is a notifying property.
 * Choosing NULL goes back to detecting it. */
const LvLanguage *lv_document_get_language (LvDocument *self);
void lv_document_choose_language (LvDocument *self, const LvLanguage *language);
const LvLanguage *lv_document_get_chosen_language (LvDocument *self);

/* Makes `edition`, which may be NULL, the one that is tried first when its family is detected. */
void lv_document_set_usual_edition (LvDocument *self, const LvLanguage *edition);

/* The options of the analysis are the boolean properties "strict" and "skip-check". */

/* Replaces the text, as loading does: nothing to undo, and not modified. A text with a line of
 * over LV_MAX_SHOWN_LINE characters is withheld: it is analysed, but the buffer stays empty. */
void lv_document_set_text (LvDocument *self, const char *text);
gboolean lv_document_is_withheld (LvDocument *self);

/* Returns a new reference to the text, whose data is terminated. Quick however long it is. */
GBytes *lv_document_ref_text (LvDocument *self);

/* Makes the document show a saved program, of which it keeps a reference, and parse nothing. */
void lv_document_set_saved (LvDocument *self, LvAnalysis *saved);
gboolean lv_document_is_saved (LvDocument *self);

/* FALSE for a saved program and a withheld text, whose buffers ignore edits. "editable" is a
 * notifying property. */
gboolean lv_document_is_editable (LvDocument *self);

/* The latest analysis, which the document owns until the next "analysed"; NULL before the first.
 * It is current if it is of the text now in the buffer. */
LvAnalysis *lv_document_get_analysis (LvDocument *self);
gboolean lv_document_is_current (LvDocument *self);

/* Drops a reference, on a worker thread if freeing the analysis would be felt. */
void lv_analysis_release (LvAnalysis *analysis);

/* The only places where offsets of the latest analysis and buffer positions are converted. */
void lv_document_get_iters (LvDocument *self, LvSpan span, GtkTextIter *start, GtkTextIter *end);
guint32 lv_document_get_offset (LvDocument *self, const GtkTextIter *iter);

/* The selection follows the buffer's cursor by itself, and is made anew before each "analysed".
 * Selecting fills in a missing node from the span, and moves the cursor to the span's start. The
 * hover is a preview, which NULL and each new analysis clear. */
const LvSelection *lv_document_get_selection (LvDocument *self);
void lv_document_select (LvDocument *self, const LvSelection *selection);
const LvSelection *lv_document_get_hover (LvDocument *self);
void lv_document_set_hover (LvDocument *self, const LvSelection *hover);

/* Emits "focus-requested". */
void lv_document_focus_editor (LvDocument *self);

/* Applies the mend of a diagnostic of the current analysis, as one step to undo. */
void lv_document_mend (LvDocument *self, const LvDiagnostic *diagnostic);

/* Does the same for every problem of its kind, once a worker thread has found them all; unless the
 * text is edited first. */
void lv_document_mend_all (LvDocument *self, LvDiagnostic *model);

/* Breakpoints are source marks of this category, which follow their line through edits. Lines
 * count from 1. The array of guint is new and sorted. */
#define LV_BREAKPOINT_CATEGORY "breakpoint"
void lv_document_toggle_breakpoint (LvDocument *self, guint line);
GArray *lv_document_list_breakpoints (LvDocument *self);

/* The cursor's line, counted as those of that list are. */
guint lv_document_get_cursor_line (LvDocument *self);

/* Where a run of the current analysis has paused, ended or failed; or NULL. The document keeps a
 * reference, and drops it on "edited". */
LvMoment *lv_document_get_moment (LvDocument *self);
void lv_document_set_moment (LvDocument *self, LvMoment *moment);

/* The one stage that is being stepped, or LV_STAGE_NONE. Any but the run stands at a scene of the
 * current analysis, which is NULL only while the stage is being recorded; there is then no moment.
 * The document keeps a reference to it, and a new one is a "moment-changed" too. */
LvStage lv_document_get_stage (LvDocument *self);
LvScene *lv_document_get_scene (LvDocument *self);
void lv_document_set_stage (LvDocument *self, LvStage stage, LvScene *scene);

/* Emits "moment-changed", so that the panes scroll to the moment again. */
void lv_document_reveal_moment (LvDocument *self);

/* The INPUT of the current analysis at which a run waits, or NULL. It too is dropped on "edited",
 * and a change is a "moment-changed". */
const LvNode *lv_document_get_asking (LvDocument *self);
void lv_document_set_asking (LvDocument *self, const LvNode *node);
