/* What is said of a word that does not belong, and how a fix is fitted into the text. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "syntax/mistakes/lv-mistakes.h"
#include "text/lv-spelling.h"

/* Foreign words and typos */

static gboolean
row_has (const LvForeign *row, const char *text, gboolean heeds_case, gboolean is_called)
{
  gsize length = strlen (text);

  for (const char *each = row->texts; *each != '\0'; each += strspn (each, " "))
    {
      gsize each_length = strcspn (each, " ");

      if (is_called && each_length == length + 2 && each[length] == '(')
        each_length -= 2;
      if (each_length == length
          && (heeds_case ? strncmp : g_ascii_strncasecmp) (each, text, length) == 0)
        return TRUE;
      each += strcspn (each, " ");
    }
  return FALSE;
}

const LvForeign *
lv_foreign_find (const LvMistakes *mistakes, const char *text, gboolean is_called)
{
  for (const LvForeign *row = mistakes->foreign; row != NULL && row->texts != NULL; row++)
    if (row_has (row, text, mistakes->heeds_case, is_called))
      return row;
  return mistakes->base != NULL ? lv_foreign_find (mistakes->base, text, is_called) : NULL;
}

LvTokenKind
lv_keyword_meant (const LvMistakes *mistakes, const LvLexicon *lexicon, const char *word,
                  LvTokenSet keywords)
{
  const LvForeign *foreign = lv_foreign_find (mistakes, word, FALSE);
  LvNearest nearest = { .word = word };
  LvTokenKind meant = LV_TOKEN_ERROR;

  for (guint kind = LV_TOKEN_FIRST; kind < lexicon->n_kinds; kind++)
    {
      const char *spelling = lexicon->kinds[kind].spelling;

      if (spelling == NULL || !g_ascii_isalpha (spelling[0]) || !(keywords & LV_TOKEN_BIT (kind)))
        continue;
      if (foreign == NULL)
        lv_nearest_consider (&nearest, spelling);
      if (foreign != NULL ? g_strcmp0 (foreign->fix, spelling) == 0 : nearest.best == spelling)
        meant = kind;
    }
  return meant;
}

void
lv_advise_on_slip (LvDiagnostic *error, LvSpan span, const char *word, const char *meant)
{
  lv_diagnostic_hint (error,
                      g_ascii_strcasecmp (word, meant) == 0
                          ? _ ("capital letters matter: write `%s`")
                          : _ ("did you mean `%s`?"),
                      meant);
  /* A name's span may include parentheses, which a fix must not remove. */
  if (span.end - span.start == strlen (word))
    lv_diagnostic_mend (error, span, meant);
}

gboolean
lv_advise_on_word (LvDiagnostic *error, const LvSource *source, LvSpan span, const char *word,
                   const LvMistakes *mistakes, const LvLexicon *lexicon, LvTokenSet keywords)
{
  const LvForeign *foreign = lv_foreign_find (mistakes, word, TRUE);
  LvTokenKind meant = lv_keyword_meant (mistakes, lexicon, word, keywords);

  if (foreign != NULL)
    lv_advise (error, source, span, foreign->hint != NULL ? _ (foreign->hint) : NULL, foreign->fix);
  else if (meant != LV_TOKEN_ERROR)
    lv_advise_on_slip (error, span, word, lexicon->kinds[meant].spelling);
  return foreign != NULL || meant != LV_TOKEN_ERROR;
}

/* Fixes */

static gboolean
is_space (char character)
{
  return lv_is_blank (character) || character == '\n' || character == '\0';
}

/* Takes the blanks on one side too, where removing `span` would leave some over. */
static LvSpan
widen_removal (const char *text, LvSpan span)
{
  guint32 start = span.start;

  while (start > 0 && lv_is_blank (text[start - 1]))
    start--;

  gboolean starts_line = start == 0 || text[start - 1] == '\n';

  if (starts_line && text[span.end] == '\n')
    return (LvSpan){ start, span.end + 1 };
  if (starts_line)
    span.end += strspn (text + span.end, " \t");
  else if (is_space (text[span.end]))
    span.start = start;
  return span;
}

/* A word that is put in, or replaces a sign, must not run into its neighbours: `a&&b` would become
 * `aandb`. Returns the new fix. */
static char *
space_out (const char *text, LvSpan span, const char *fix)
{
  gboolean is_empty = span.start == span.end;
  gboolean left = g_ascii_isalpha (fix[0]) && (is_empty || !g_ascii_isalnum (text[span.start]))
                  && span.start > 0 && !is_space (text[span.start - 1])
                  && text[span.start - 1] != '(';
  gboolean right = g_ascii_isalpha (fix[strlen (fix) - 1])
                   && (is_empty || !g_ascii_isalnum (text[span.end - 1]))
                   && !is_space (text[span.end]) && text[span.end] != ')';

  return g_strconcat (left ? " " : "", fix, right ? " " : "", NULL);
}

void
lv_advise (LvDiagnostic *error, const LvSource *source, LvSpan span, const char *hint,
           const char *fix)
{
  if (error == NULL)
    return;

  const char *text = lv_source_text (source);
  g_autofree char *quoted = hint == NULL ? lv_abbreviate (fix, LV_QUOTED_CHARACTERS) : NULL;
  g_autofree char *spaced = fix != NULL && *fix != '\0' ? space_out (text, span, fix) : NULL;

  lv_diagnostic_hint (error, hint != NULL ? "%s" : _ ("write `%s`"), hint != NULL ? hint : quoted);
  if (spaced != NULL)
    lv_diagnostic_mend (error, span, spaced);
  else if (fix != NULL)
    lv_diagnostic_mend (error, widen_removal (text, span), "");
}
