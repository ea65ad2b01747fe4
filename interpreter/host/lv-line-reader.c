#include "host/lv-line-reader.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "host/lv-files.h"
#include "text/lv-limits.h"

#define CHUNK_BYTES 65536
#define LONGEST_MARK 3
#define CONTROL_Z '\x1A'

void
lv_line_reader_init (LvLineReader *reader, int descriptor, gint64 deadline)
{
  *reader = (LvLineReader){
    .descriptor = descriptor,
    .deadline = deadline,
    .bytes = g_byte_array_sized_new (LONGEST_MARK),
  };
}

void
lv_line_reader_clear (LvLineReader *reader)
{
  g_clear_pointer (&reader->bytes, g_byte_array_unref);
  g_clear_error (&reader->error);
}

/* Reads what there is, at least a byte or the end, or returns FALSE to give up. */
static gboolean
read_more (LvLineReader *reader)
{
  guint8 chunk[CHUNK_BYTES];
  gssize count = lv_system_read (reader->descriptor, chunk, sizeof chunk, reader->deadline);

  if (count < 0 && errno == ETIMEDOUT && reader->deadline != 0)
    return FALSE;
  /* An input that was closed before the run began is just empty. */
  if (count < 0 && errno != EBADF)
    return lv_file_fail (errno, &reader->error);
  reader->ended = count <= 0;
  g_byte_array_remove_range (reader->bytes, 0, reader->start);
  g_byte_array_append (reader->bytes, chunk, MAX (count, 0));
  reader->start = 0;
  return TRUE;
}

/* Someone at a keyboard may send less than a mark's length, and then wait for the answer. */
static gboolean
learn_encoding (LvLineReader *reader)
{
  const GByteArray *bytes = reader->bytes;

  while (!reader->ended && bytes->len < LONGEST_MARK && !memchr (bytes->data, '\n', bytes->len)
         && !memchr (bytes->data, '\r', bytes->len))
    if (!read_more (reader))
      return FALSE;
  reader->encoding = lv_encoding_sniff (bytes->data, bytes->len, &reader->start);
  reader->knows_encoding = TRUE;
  return TRUE;
}

/* Extends `length`, which counts the bytes of the line so far, and tells whether it met an
 * ending. */
static gboolean
find_ending (LvLineReader *reader, gsize *length)
{
  gsize size = lv_encoding_unit_size (reader->encoding);

  while (reader->start + *length + size <= reader->bytes->len)
    {
      const guint8 *at = reader->bytes->data + reader->start + *length;
      guint unit = lv_encoding_unit (reader->encoding, at);
      gboolean ends_last_line = reader->after_return && unit == '\n';

      reader->after_return = unit == '\r';
      if (ends_last_line)
        reader->start += size;
      else if (unit == '\n' || unit == '\r')
        return TRUE;
      else
        *length += size;
    }
  return FALSE;
}

static LvInputStatus
take_last_line (LvLineReader *reader, GString *line)
{
  gsize before = line->len;

  lv_decode_piece (reader->bytes->data + reader->start, reader->bytes->len - reader->start,
                   reader->encoding, line);
  reader->start = reader->bytes->len;
  if (line->len > before && line->str[line->len - 1] == CONTROL_Z)
    g_string_truncate (line, line->len - 1);
  return line->len > before ? LV_INPUT_LINE : LV_INPUT_ENDED;
}

static gboolean
check_length (LvLineReader *reader, gsize length)
{
  if (length > LV_MAX_SOURCE_BYTES)
    g_set_error (&reader->error, G_FILE_ERROR, G_FILE_ERROR_FAILED,
                 _ ("a line is longer than the limit of %u MiB"), LV_MAX_SOURCE_BYTES >> 20);
  return reader->error == NULL;
}

LvInputStatus
lv_line_reader_read (LvLineReader *reader, GString *line)
{
  gsize length = 0;

  if (reader->error != NULL || (!reader->knows_encoding && !learn_encoding (reader)))
    return LV_INPUT_INTERRUPTED;
  while (!find_ending (reader, &length))
    {
      if (reader->ended)
        return take_last_line (reader, line);
      if (!check_length (reader, length) || !read_more (reader))
        return LV_INPUT_INTERRUPTED;
    }
  if (!check_length (reader, length))
    return LV_INPUT_INTERRUPTED;
  lv_decode_piece (reader->bytes->data + reader->start, length, reader->encoding, line);
  reader->start += length + lv_encoding_unit_size (reader->encoding);
  return LV_INPUT_LINE;
}
