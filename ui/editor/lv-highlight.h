/* A stretch of the editor's text that is marked for the reader, and how it is drawn. It is not a
 * text tag: a tag cannot be empty, and changing one lays out again every line that it covers. */
#pragma once

#include <gtksourceview/gtksource.h>

#include "text/lv-diagnostic.h"

typedef enum
{
  LV_HIGHLIGHT_UNREAD, /* where the text starts that a lexer or a parser has yet to read */
  LV_HIGHLIGHT_HOVER,
  LV_HIGHLIGHT_SELECTION,
  LV_HIGHLIGHT_STEP,    /* what a step is at, or where a run waits for input */
  LV_HIGHLIGHT_FAILURE, /* what a run or a stage failed at */
  LV_HIGHLIGHT_CAUSE,   /* where a problem starts: what is left open, or what to mend */
  LV_HIGHLIGHT_WARNING,
  LV_HIGHLIGHT_ERROR,
} LvHighlightKind;

typedef struct
{
  LvHighlightKind kind;
  GtkTextMark *start; /* marks, so that it stays with its text until the next analysis */
  GtkTextMark *end;
  char *label;           /* shown after the end of its last line, or NULL; owned */
  LvDiagnostic *problem; /* what its tooltip tells of, or NULL; owned */
} LvHighlight;

/* Makes a highlight, which the caller must free while the buffer is still there. */
LvHighlight *lv_highlight_new (LvHighlightKind kind, const GtkTextIter *start,
                               const GtkTextIter *end);
void lv_highlight_free (LvHighlight *self);

/* The line in which it starts, from 0. */
int lv_highlight_get_line (const LvHighlight *self);

/* The colour of a kind in `view`. */
GdkRGBA lv_highlight_colour (LvHighlightKind kind, GtkTextView *view);

/* Whether it is drawn at a point, in the buffer's coordinates. */
gboolean lv_highlight_is_at (const LvHighlight *self, GtkTextView *view, int x, int y);

/* Draws what `view` shows of it, in the buffer's coordinates, if it belongs to that layer. */
void lv_highlight_draw (const LvHighlight *self, GtkTextView *view, GtkTextViewLayer layer,
                        GtkSnapshot *snapshot);
