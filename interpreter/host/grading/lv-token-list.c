#include "host/grading/lv-token-list.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "host/lv-excerpt.h"

#define SEPARATORS ", \t\r\n"

/* No name is longer, so the rest of what is not one need not be quoted. */
#define MOST_NAME_BYTES 40

/* Returns the new list with just a comma between names. */
static char *
join_names (const char *text)
{
  GString *list = g_string_new (NULL);

  for (text += strspn (text, SEPARATORS); *text != '\0'; text += strspn (text, SEPARATORS))
    {
      gsize length = strcspn (text, SEPARATORS);

      if (list->len > 0)
        g_string_append_c (list, ',');
      g_string_append_len (list, text, length);
      text += length;
    }
  return g_string_free (g_string_append (list, list->len > 0 ? "\n" : ""), FALSE);
}

/* Moves both lists past the names that they share, and returns how many those are. */
static guint
skip_shared_names (const char **first, const char **second)
{
  for (guint count = 0;; count++)
    {
      gsize length = strcspn (*first, SEPARATORS);

      if (length == 0 || length != strcspn (*second, SEPARATORS)
          || strncmp (*first, *second, length) != 0)
        return count;
      *first += length + 1;
      *second += length + 1;
    }
}

static char *
describe_first_name (const char *list)
{
  g_autofree char *name =
      g_utf8_make_valid (list, MIN (strcspn (list, SEPARATORS), MOST_NAME_BYTES));

  return *name != '\0' ? g_strdup_printf ("`%s`", name) : g_strdup (_ ("the end of the list"));
}

/* Lavagna's tokens tell the place. One that has no text is shown where it stands. */
static LvSpan
find_place (const LvTokens *tokens, guint index)
{
  return tokens->items[index < tokens->length ? index : MAX (tokens->length, 1) - 1].span;
}

static void
explain (const char *expected, const char *actual, const LvAnalysis *analysis,
         LvComparison *comparison)
{
  guint index = skip_shared_names (&expected, &actual);
  g_autofree char *wanted = describe_first_name (expected);
  g_autofree char *found = describe_first_name (actual);
  LvDiagnostic place = { .span = find_place (&analysis->tokens, index) };

  g_free (comparison->reason);
  comparison->reason =
      g_strdup_printf (_ ("token %u, on line %u, should be %s, not %s"), index + 1,
                       lv_source_line_at (analysis->source, place.span.start), wanted, found);
  comparison->excerpt = lv_excerpt_format (analysis->source, &place);
}

/* A lexer may list as it goes, so whatever comes before a lexical error passes. */
void
lv_compare_tokens (const LvExpectation *expectation, const LvBehaviour *behaviour,
                   const LvAnalysis *analysis, LvComparison *comparison)
{
  if ((expectation->endings & LV_ENDS_WELL) == 0)
    {
      lv_compare (&(LvExpectation){ expectation->endings }, behaviour, comparison);
      return;
    }

  g_autofree char *expected = join_names (expectation->output);
  g_autofree char *actual = join_names (behaviour->output->str);
  g_autoptr (GString) output = g_string_new (actual);

  lv_compare (&(LvExpectation){ LV_ENDS_WELL, expected, expected },
              &(LvBehaviour){ behaviour->endings, output, behaviour->remark }, comparison);
  if (comparison->reason != NULL && behaviour->endings == LV_ENDS_WELL)
    explain (expected, actual, analysis, comparison);
}
