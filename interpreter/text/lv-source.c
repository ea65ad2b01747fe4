#include "text/lv-source.h"

#include <string.h>

#include "text/lv-encoding.h"
#include "text/lv-huge-pages.h"
#include "text/lv-spelling.h"

/* Characters are counted ahead at every this many bytes, so no look-up scans further. */
#define STRIDE 128

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"
#define CONTROL_Z '\x1A'

struct LvSource
{
  char *text;
  guint32 length;
  GArray *line_starts;
  GArray *characters_before; /* one for each STRIDE bytes; NULL if every character is one byte */
};

static guint
count_characters (const char *text, gsize length)
{
  guint count = 0;

  for (gsize i = 0; i < length; i++)
    count += (text[i] & 0xC0) != 0x80;
  return count;
}

static void
index_lines (LvSource *source)
{
  source->line_starts = g_array_new (FALSE, FALSE, sizeof (guint32));
  for (const char *line = source->text;; line++)
    {
      guint32 start = line - source->text;

      g_array_append_val (source->line_starts, start);
      line = strchr (line, '\n');
      if (line == NULL)
        break;
    }
}

static void
index_characters (LvSource *source)
{
  guint32 count = 0;

  if (lv_is_ascii (source->text, source->length))
    return;
  source->characters_before = g_array_new (FALSE, FALSE, sizeof (guint32));
  for (guint32 offset = 0; offset <= source->length; offset += STRIDE)
    {
      g_array_append_val (source->characters_before, count);
      count += count_characters (source->text + offset, MIN (STRIDE, source->length - offset));
    }
}

LvSource *
lv_source_new (const char *text, gssize length)
{
  LvSource *source = g_atomic_rc_box_new0 (LvSource);
  const char *end = text + (length < 0 ? strlen (text) : (gsize)length);

  if (end - text >= 3 && memcmp (text, BYTE_ORDER_MARK, 3) == 0)
    text += 3;
  if (end > text && end[-1] == CONTROL_Z)
    end--;

  GString *copy = g_string_sized_new (end - text);

  lv_prefer_huge_pages (copy->str, end - text);
  lv_unify_line_endings (g_string_append_len (copy, text, end - text));
  source->length = copy->len;
  source->text = g_string_free (copy, FALSE);
  index_lines (source);
  index_characters (source);
  return source;
}

LvSource *
lv_source_ref (LvSource *source)
{
  return g_atomic_rc_box_acquire (source);
}

static void
clear_source (gpointer data)
{
  LvSource *source = data;

  g_free (source->text);
  g_array_unref (source->line_starts);
  g_clear_pointer (&source->characters_before, g_array_unref);
}

void
lv_source_unref (LvSource *source)
{
  g_atomic_rc_box_release_full (source, clear_source);
}

const char *
lv_source_text (const LvSource *source)
{
  return source->text;
}

guint32
lv_source_length (const LvSource *source)
{
  return source->length;
}

char *
lv_source_slice (const LvSource *source, LvSpan span)
{
  return g_strndup (source->text + span.start, span.end - span.start);
}

char *
lv_source_excerpt (const LvSource *source, LvSpan span, guint most_characters)
{
  g_autoptr (GString) line = g_string_new (NULL);
  const char *end = source->text + span.end;
  guint count = 0;

  for (const char *at = source->text + span.start; at < end && count <= most_characters;
       at = g_utf8_next_char (at))
    {
      gunichar character = g_ascii_isspace (*at) ? ' ' : g_utf8_get_char (at);

      if (character == ' ' && count > 0 && line->str[line->len - 1] == ' ')
        continue;
      g_string_append_unichar (line, character);
      count++;
    }
  return lv_abbreviate (line->str, most_characters);
}

guint
lv_source_n_lines (const LvSource *source)
{
  return source->line_starts->len;
}

LvSpan
lv_source_line_span (const LvSource *source, guint line)
{
  const guint32 *start = &g_array_index (source->line_starts, guint32, line - 1);

  return (LvSpan){ *start, line < source->line_starts->len ? start[1] - 1 : source->length };
}

/* The index of the last item that is at most `value`, in a rising array that starts with 0. */
static guint
find_last_at_most (const GArray *array, guint32 value)
{
  guint low = 0;
  guint high = array->len;

  while (high - low > 1)
    {
      guint middle = low + (high - low) / 2;

      if (g_array_index (array, guint32, middle) <= value)
        low = middle;
      else
        high = middle;
    }
  return low;
}

guint
lv_source_line_at (const LvSource *source, guint32 offset)
{
  return find_last_at_most (source->line_starts, offset) + 1;
}

LvPosition
lv_source_locate (const LvSource *source, guint32 offset)
{
  guint line = lv_source_line_at (source, offset);
  guint before_line = lv_source_to_characters (source, lv_source_line_span (source, line).start);

  return (LvPosition){ line, lv_source_to_characters (source, offset) - before_line + 1 };
}

guint
lv_source_to_characters (const LvSource *source, guint32 offset)
{
  offset = MIN (offset, source->length);
  if (source->characters_before == NULL)
    return offset;
  return g_array_index (source->characters_before, guint32, offset / STRIDE)
         + count_characters (source->text + offset - offset % STRIDE, offset % STRIDE);
}

guint32
lv_source_from_characters (const LvSource *source, guint characters)
{
  if (source->characters_before == NULL)
    return MIN (characters, source->length);

  guint stride = find_last_at_most (source->characters_before, characters);
  guint left = characters - g_array_index (source->characters_before, guint32, stride);
  guint32 offset = stride * STRIDE;

  for (; offset < source->length; offset++)
    if ((source->text[offset] & 0xC0) != 0x80 && left-- == 0)
      break;
  return offset;
}
