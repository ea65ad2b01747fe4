/* The run's side of a transcript. */
#pragma once

#include "engine/lv-transcript.h"

/* The caller owns what the first two return. A copy is for one thread alone. */
LvTranscript *lv_transcript_new (void);
LvTranscript *lv_transcript_copy (LvTranscript *self);
void lv_transcript_free (LvTranscript *self);

/* Makes `self` what it was when `copy` was made. */
void lv_transcript_restore (LvTranscript *self, const LvTranscript *copy);

/* The bytes that a copy's text takes. */
gsize lv_transcript_size (const LvTranscript *copy);

/* Add output, which is valid UTF-8; and a line of input, on a line of its own. */
void lv_transcript_write (LvTranscript *self, const char *text, gsize length);
void lv_transcript_echo (LvTranscript *self, const char *line);
