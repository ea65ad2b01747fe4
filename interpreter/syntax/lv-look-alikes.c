#include "syntax/lv-look-alikes.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct
{
  LvSpan source;
  guint32 clean_start;
  gunichar character;
  gboolean excused;
} LookAlike;

struct LvLookAlikes
{
  GString *clean;
  GArray *items; /* of LookAlike, in order */
};

/* What `character` reads as, or NULL if it is no look-alike. */
static const char *
plain_form (gunichar character)
{
  switch (character)
    {
    case 0x00AD: /* soft hyphen */
    case 0x200B: /* zero-width space, non-joiner and joiner */
    case 0x200C:
    case 0x200D:
    case 0x200E: /* direction marks */
    case 0x200F:
    case 0x2060: /* word joiner */
    case 0xFEFF: /* zero-width no-break space */
      return "";
    case 0x2013: /* en dash */
    case 0x2212: /* minus sign */
      return "-";
    case 0x2217: /* asterisk operator */
      return "*";
    case 0xFB01:
      return "fi";
    case 0xFB02:
      return "fl";
    default:
      return character > 0x7F && g_unichar_isspace (character) ? " " : NULL;
    }
}

LvLookAlikes *
lv_look_alikes_find (const LvSource *source)
{
  const char *text = lv_source_text (source);

  if (lv_source_to_characters (source, G_MAXUINT32) == lv_source_length (source))
    return NULL;

  LvLookAlikes *found = g_new (LvLookAlikes, 1);

  found->clean = g_string_sized_new (lv_source_length (source));
  found->items = g_array_new (FALSE, FALSE, sizeof (LookAlike));
  for (const char *at = text, *next; *at != '\0'; at = next)
    {
      gunichar character = g_utf8_get_char (at);
      const char *plain = plain_form (character);

      next = g_utf8_next_char (at);
      if (plain == NULL)
        {
          g_string_append_len (found->clean, at, next - at);
          continue;
        }

      LookAlike item = { { at - text, next - text }, found->clean->len, character };

      g_array_append_val (found->items, item);
      g_string_append (found->clean, plain);
    }
  if (found->items->len == 0)
    g_clear_pointer (&found, lv_look_alikes_free);
  return found;
}

void
lv_look_alikes_free (LvLookAlikes *found)
{
  g_string_free (found->clean, TRUE);
  g_array_unref (found->items);
  g_free (found);
}

const char *
lv_look_alikes_clean_text (const LvLookAlikes *found)
{
  return found->clean->str;
}

/* How many look-alikes start before `offset`, in the clean text or in the source. */
static guint
count_before (const LvLookAlikes *found, guint32 offset, gboolean in_clean_text)
{
  guint low = 0;
  guint high = found->items->len;

  while (low < high)
    {
      guint middle = low + (high - low) / 2;
      const LookAlike *item = &g_array_index (found->items, LookAlike, middle);

      if ((in_clean_text ? item->clean_start : item->source.start) < offset)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

/* The span in the source of the byte at `offset` in the clean text. */
static LvSpan
byte_to_source (const LvLookAlikes *found, guint32 offset)
{
  guint before = count_before (found, offset + 1, TRUE);

  if (before > 0)
    {
      const LookAlike *item = &g_array_index (found->items, LookAlike, before - 1);
      guint32 clean_end = item->clean_start + strlen (plain_form (item->character));

      if (offset < clean_end)
        return item->source;
      offset = item->source.end + (offset - clean_end);
    }
  return (LvSpan){ offset, offset + 1 };
}

LvSpan
lv_look_alikes_to_source (const LvLookAlikes *found, LvSpan clean)
{
  guint32 start = byte_to_source (found, clean.start).start;

  if (clean.end == clean.start)
    return lv_span_at (start);
  return (LvSpan){ start, byte_to_source (found, clean.end - 1).end };
}

void
lv_look_alikes_excuse (LvLookAlikes *found, LvSpan span)
{
  guint end = count_before (found, span.end, FALSE);

  for (guint i = count_before (found, span.start, FALSE); i < end; i++)
    g_array_index (found->items, LookAlike, i).excused = TRUE;
}

static void
report (const LookAlike *item, LvDiagnostics *diagnostics)
{
  const char *plain = plain_form (item->character);
  LvDiagnostic *warning;

  if (plain[0] == '\0')
    warning = lv_diagnostics_tolerate (diagnostics, LV_PHASE_LEXICAL, item->source,
                                       _ ("there is an invisible character here (U+%04X)"),
                                       item->character);
  else if (plain[0] == ' ')
    warning =
        lv_diagnostics_tolerate (diagnostics, LV_PHASE_LEXICAL, item->source,
                                 _ ("this is not a plain space (it is U+%04X)"), item->character);
  else
    warning = lv_diagnostics_tolerate (diagnostics, LV_PHASE_LEXICAL, item->source,
                                       _ ("this only looks like `%s` (it is U+%04X)"), plain,
                                       item->character);
  lv_diagnostic_hint (warning, _ ("text pasted from a PDF has such characters; type it again"));
  lv_diagnostic_mend (warning, item->source, plain);
}

void
lv_look_alikes_report (const LvLookAlikes *found, LvDiagnostics *diagnostics)
{
  for (guint i = 0; i < found->items->len; i++)
    if (!g_array_index (found->items, LookAlike, i).excused)
      report (&g_array_index (found->items, LookAlike, i), diagnostics);
}
