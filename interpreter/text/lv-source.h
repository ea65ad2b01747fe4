/* A program's text, and the index that turns byte offsets into lines, columns and characters. */
#pragma once

#include "text/lv-span.h"

/* Immutable and ref-counted, so threads may share it. */
typedef struct LvSource LvSource;

/* Both count from 1, the column in characters. */
typedef struct
{
  guint line;
  guint column;
} LvPosition;

/* Copies `text`, which is valid UTF-8 without NUL bytes; a negative `length` means up to its
 * terminator. CRLF and CR become LF, so that no lexer sees them, and a byte-order mark and a final
 * Ctrl-Z are left out. The caller owns the result. */
LvSource *lv_source_new (const char *text, gssize length);
LvSource *lv_source_ref (LvSource *source);
void lv_source_unref (LvSource *source);

/* The terminated text, which the source owns, and its length in bytes. */
const char *lv_source_text (const LvSource *source);
guint32 lv_source_length (const LvSource *source);

/* Returns a new copy of the text of `span`. */
char *lv_source_slice (const LvSource *source, LvSpan span);

/* Returns the new text of `span` for a message: on one line, with each stretch of white space as
 * one space, and cut with an ellipsis after `most_characters`. */
char *lv_source_excerpt (const LvSource *source, LvSpan span, guint most_characters);

/* The number of lines; the empty one after a final line ending counts. */
guint lv_source_n_lines (const LvSource *source);

/* The span of a line that exists, without its ending. */
LvSpan lv_source_line_span (const LvSource *source, guint line);

/* The line that holds `offset`. */
guint lv_source_line_at (const LvSource *source, guint32 offset);

/* The line and column of `offset`. Quick however long the line is. */
LvPosition lv_source_locate (const LvSource *source, guint32 offset);

/* Convert between byte offsets and character offsets, both counted from the start of the text.
 * What lies past the end is taken as the end. */
guint lv_source_to_characters (const LvSource *source, guint32 offset);
guint32 lv_source_from_characters (const LvSource *source, guint characters);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvSource, lv_source_unref)
