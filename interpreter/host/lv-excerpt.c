#include "host/lv-excerpt.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "text/lv-escape.h"

/* An excerpt shows at most this many characters before the place, and from it on, so that a very
 * long line still fits a terminal. */
#define CHARACTERS_BEFORE 40
#define CHARACTERS_AFTER 50

/* How many of a terminal's cells the characters from `start` to `end` take. */
static guint
measure (const LvSource *source, guint32 start, guint32 end)
{
  const char *text = lv_source_text (source);
  guint width = 0;

  for (const char *at = text + start; at < text + end; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);

      width += g_unichar_iszerowidth (character) ? 0 : 1 + g_unichar_iswide (character);
    }
  return width;
}

/* The part of `line` that is shown around `offset`. */
static LvSpan
find_shown_part (const LvSource *source, LvSpan line, guint32 offset)
{
  guint place = lv_source_to_characters (source, offset);
  guint32 start = lv_source_from_characters (source, place - MIN (place, CHARACTERS_BEFORE));
  guint32 end = lv_source_from_characters (source, place + CHARACTERS_AFTER);

  return (LvSpan){ MAX (start, line.start), MIN (end, line.end) };
}

char *
lv_excerpt_format (const LvSource *source, const LvDiagnostic *diagnostic)
{
  GString *out = g_string_new (NULL);
  LvSpan span = diagnostic->span;
  guint number = lv_source_line_at (source, span.start);
  LvSpan line = lv_source_line_span (source, number);
  LvSpan shown = find_shown_part (source, line, span.start);
  gboolean is_cut = shown.start > line.start;
  g_autofree char *text = g_strdelimit (lv_source_slice (source, shown), "\t", ' ');
  g_autofree char *margin = g_strdup_printf ("%3u", number);
  g_autofree char *carets =
      g_strnfill (MAX (1, measure (source, span.start, MIN (span.end, shown.end))), '^');

  g_string_append_printf (out, "%s │ %s", margin, is_cut ? "…" : "");
  lv_escape_controls (out, text);
  g_string_append_printf (out, "%s\n%*s │ %*s%s\n", shown.end < line.end ? "…" : "",
                          (int)strlen (margin), "",
                          (int)measure (source, shown.start, span.start) + is_cut, "", carets);
  if (diagnostic->hint != NULL)
    {
      g_string_append_printf (out, "  %s ", _ ("hint:"));
      lv_escape_controls (out, diagnostic->hint);
      g_string_append_c (out, '\n');
    }
  return g_string_free (out, FALSE);
}
