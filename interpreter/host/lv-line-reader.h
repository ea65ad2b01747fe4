/* A program's input, read a line at a time as it arrives and decoded as tolerantly as a file. */
#pragma once

#include "engine/lv-run.h"
#include "text/lv-encoding.h"

typedef struct
{
  int descriptor;
  gint64 deadline; /* on the monotonic clock; 0 for none */
  GByteArray *bytes;
  gsize start; /* of what has not been given out */
  LvEncoding encoding;
  gboolean knows_encoding;
  gboolean after_return; /* the last line ended in CR, so an LF that follows belongs to it */
  gboolean ended;
  GError *error; /* why reading was given up, unless it was for the deadline */
} LvLineReader;

/* The descriptor stays the caller's. Waiting is given up at `deadline`, unless that is 0. */
void lv_line_reader_init (LvLineReader *reader, int descriptor, gint64 deadline);
void lv_line_reader_clear (LvLineReader *reader);

/* As an LvReadLineFunc. A line of over LV_MAX_SOURCE_BYTES is an error. */
LvInputStatus lv_line_reader_read (LvLineReader *reader, GString *line);
