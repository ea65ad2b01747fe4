/* What a console shows: the last LV_CONSOLE_LINES lines of a run's output and typed input, with
 * long lines folded. The run writes it and the window reads it, each on its own thread, so a fast
 * printer never waits for the display. */
#pragma once

#include <glib.h>

typedef struct LvTranscript LvTranscript;

/* Where a reader has got to. All zeros is a reader that has read nothing. */
typedef struct
{
  guint64 generation;
  guint64 position;
} LvTranscriptCursor;

typedef struct
{
  /* Whether `text` replaces all that the reader holds, rather than following it. That happens at
   * first, after the run went backwards, and when the reader fell behind. */
  gboolean replaces;
  char *text;            /* valid UTF-8, with LF as its only line break */
  GArray *input_lines;   /* of guint: the lines of `text`, from 0, that echo input as "> text" */
  guint64 dropped_lines; /* how many lines came before the last LV_CONSOLE_LINES */
} LvTranscriptUpdate;

/* Fills `update` with what is new since `cursor`, and moves the cursor; or returns FALSE if
 * nothing is. A reader that appends keeps only its own last LV_CONSOLE_LINES lines. */
gboolean lv_transcript_read (LvTranscript *self, LvTranscriptCursor *cursor,
                             LvTranscriptUpdate *update);
void lv_transcript_update_clear (LvTranscriptUpdate *update);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LvTranscriptUpdate, lv_transcript_update_clear)
