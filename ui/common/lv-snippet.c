#include "common/lv-snippet.h"

#include <string.h>

#define MOST_BYTES_PER_CHARACTER 4

/* Characters that would break the line, reorder it, or be refused in XML. */
static gboolean
is_unprintable (gunichar character)
{
  if (character < 0x80)
    return g_ascii_iscntrl (character);
  return !g_unichar_isprint (character) || character == 0x2028 || character == 0x2029;
}

static char *
copy_up_to (const char *text, const char *end, guint limit, gboolean squeeze)
{
  GString *copy = g_string_new (NULL);
  gsize last = 0;

  for (guint count = 0; text < end; text = g_utf8_next_char (text))
    {
      gunichar character = g_ascii_isspace (*text) ? ' ' : g_utf8_get_char (text);

      if (squeeze && character == ' ' && (count == 0 || copy->str[last] == ' '))
        continue;
      if (count++ == limit)
        {
          g_string_append (g_string_truncate (copy, last), "…");
          break;
        }
      last = copy->len;
      g_string_append_unichar (copy, is_unprintable (character) ? 0xFFFD : character);
    }
  return g_string_free (copy, FALSE);
}

char *
lv_snippet (const char *text, guint limit)
{
  gsize length = strnlen (text, (limit + 1) * MOST_BYTES_PER_CHARACTER);

  return copy_up_to (text, text + length, limit, FALSE);
}

char *
lv_snippet_of_span (const LvSource *source, LvSpan span, guint limit)
{
  const char *text = lv_source_text (source);

  return copy_up_to (text + span.start, text + span.end, limit, TRUE);
}
