/* What a program's file held when it was last read or written. Both are done on worker threads. */
#pragma once

#include <gio/gio.h>

#include "languages/lv-saved.h"
#include "text/lv-encoding.h"

/* Immutable and ref-counted. */
typedef struct
{
  char *path;
  char *real_path; /* without symbolic links */
  GBytes *bytes;
  char *checksum; /* of the bytes */
  char *text;     /* NULL for a saved program */
  LvTextFormat format;
  LvAnalysis *saved; /* NULL for a text */
} LvContents;

LvContents *lv_contents_ref (LvContents *contents);
void lv_contents_unref (LvContents *contents);

/* Reads a text or a saved program. If the bytes are still those of `known`, which may be NULL, the
 * result is `known` itself. */
void lv_contents_read (const char *path, LvContents *known, LvExtensions *extensions,
                       GAsyncReadyCallback callback, gpointer data);

/* Writes a text, whose data is terminated, in `format`. `known`, which may be NULL, is what the
 * text was loaded from: an unchanged text gets its very bytes. If `is_cautious`, a file that no
 * longer holds them is left alone, and the error is G_IO_ERROR_WRONG_ETAG. */
void lv_contents_write (const char *path, GBytes *text, const LvTextFormat *format,
                        LvContents *known, gboolean is_cautious, GAsyncReadyCallback callback,
                        gpointer data);

/* Writes the saved program of an analysis that has no errors. */
void lv_contents_write_saved (const char *path, LvAnalysis *analysis, GAsyncReadyCallback callback,
                              gpointer data);

/* The result of any of the three, which the caller owns. */
LvContents *lv_contents_finish (GAsyncResult *result, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvContents, lv_contents_unref)
