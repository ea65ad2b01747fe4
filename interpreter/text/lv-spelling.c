#include "text/lv-spelling.h"

#include <string.h>

/* Longer words are not compared, which bounds the table below. */
#define LONGEST_WORD 32

/* Unicode has a picture for each control character, in order from here. */
#define CONTROL_PICTURES 0x2400

static gboolean
same_letter (char first, char second)
{
  return g_ascii_tolower (first) == g_ascii_tolower (second);
}

/* Counts the insertions, deletions, replacements and swaps of neighbours between two words. */
static guint
edit_distance (const char *from, gsize from_length, const char *to, gsize to_length)
{
  guint8 cost[LONGEST_WORD + 1][LONGEST_WORD + 1];

  for (gsize i = 0; i <= from_length; i++)
    for (gsize j = 0; j <= to_length; j++)
      {
        if (i == 0 || j == 0)
          {
            cost[i][j] = i + j;
            continue;
          }
        cost[i][j] = MIN (cost[i - 1][j], cost[i][j - 1]) + 1;
        cost[i][j] = MIN (cost[i][j], cost[i - 1][j - 1] + !same_letter (from[i - 1], to[j - 1]));
        if (i > 1 && j > 1 && same_letter (from[i - 1], to[j - 2])
            && same_letter (from[i - 2], to[j - 1]))
          cost[i][j] = MIN (cost[i][j], cost[i - 2][j - 2] + 1);
      }
  return cost[from_length][to_length];
}

void
lv_nearest_consider (LvNearest *nearest, const char *candidate)
{
  gsize word_length = strnlen (nearest->word, LONGEST_WORD + 1);
  gsize length = strnlen (candidate, LONGEST_WORD + 1);
  gsize longer = MAX (word_length, length);

  /* One edit turns any short word into another, so those must match but for their case. */
  guint allowed = longer >= 7 ? 2 : longer >= 3 ? 1 : 0;

  if (longer > LONGEST_WORD || longer - MIN (word_length, length) > allowed
      || strcmp (nearest->word, candidate) == 0)
    return;

  guint distance = edit_distance (nearest->word, word_length, candidate, length);

  if (distance <= allowed && (nearest->best == NULL || distance < nearest->distance))
    {
      nearest->best = candidate;
      nearest->distance = distance;
    }
}

char *
lv_abbreviate (const char *text, guint most_characters)
{
  GString *result = g_string_new (NULL);

  for (guint count = 0; *text != '\0' && count < most_characters; count++)
    {
      gunichar character = g_utf8_get_char (text);

      g_string_append_unichar (result, character < ' ' ? CONTROL_PICTURES + character : character);
      text = g_utf8_next_char (text);
    }
  if (*text != '\0')
    g_string_append (result, "…");
  return g_string_free (result, FALSE);
}
