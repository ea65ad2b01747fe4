#include "host/grading/lv-expectation.h"

#include <string.h>

#include "text/lv-newlines.h"

char *
lv_tidy (const char *text)
{
  GString *out = g_string_new (NULL);
  gsize meant = 0;

  while (*text != '\0')
    {
      gsize length = strcspn (text, "\r\n");
      gsize kept = length;

      while (kept > 0 && g_ascii_isspace (text[kept - 1]))
        kept--;
      g_string_append_c (g_string_append_len (out, text, kept), '\n');
      meant = kept > 0 ? out->len : meant;
      text += length;
      text += *text == '\r';
      text += *text == '\n';
    }
  return g_string_free (g_string_truncate (out, meant), FALSE);
}

char *
lv_tidy_transcript (const LvBehaviour *behaviour)
{
  g_autofree char *transcript = lv_behaviour_transcript (behaviour);

  return lv_tidy (transcript);
}

void
lv_remove_matches (GString *text, const GRegex *regex)
{
  g_autoptr (GMatchInfo) match = NULL;

  if (regex == NULL || !g_regex_match (regex, text->str, G_REGEX_MATCH_NOTEMPTY, &match))
    return;

  g_autoptr (GString) kept = g_string_new (NULL);
  const char *whole = text->str;
  int from = 0, start, end;

  do
    {
      g_match_info_fetch_pos (match, 0, &start, &end);
      g_string_append_len (kept, whole + from, MAX (start - from, 0));
      from = end
             + ((start == 0 || whole[start - 1] == '\n') && end > start && whole[end - 1] != '\n'
                && whole[end] == '\n');
    }
  while (g_match_info_next (match, NULL));
  g_string_assign (text, g_string_append (kept, whole + from)->str);
}

static const char *
find_last_line (const char *tidied)
{
  const char *ending = *tidied != '\0' ? lv_find_last_newline (tidied, strlen (tidied) - 1) : NULL;

  return ending != NULL ? ending + 1 : tidied;
}

void
lv_expectation_from_text (LvExpectation *expectation, const LvLanguage *language, const char *text,
                          LvEndings named)
{
  g_autofree char *whole = lv_tidy (text != NULL ? text : "");
  const char *last = find_last_line (whole);
  LvEndings told = lv_endings_of_line (language, last);
  g_autofree char *before = g_strndup (whole, last - whole);

  expectation->endings = named;
  if (text == NULL || (*whole == '\0' && named != 0))
    return;
  /* A file without an error line may still be what a failing program prints before its error. */
  expectation->endings = told != 0 ? told : named | LV_ENDS_WELL;
  expectation->output = lv_tidy (told != 0 ? before : whole);
  expectation->transcript = g_steal_pointer (&whole);
}

void
lv_expectation_from_behaviour (LvExpectation *expectation, const LvBehaviour *behaviour)
{
  expectation->endings = behaviour->endings;
  expectation->output = lv_tidy (behaviour->output->str);
  expectation->transcript = lv_tidy_transcript (behaviour);
}

void
lv_expectation_clear (LvExpectation *expectation)
{
  g_free (expectation->output);
  g_free (expectation->transcript);
}
