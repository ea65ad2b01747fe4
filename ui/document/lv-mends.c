#include "document/lv-mends.h"

/* One error can hide the next, so the text is analysed again after each round of mends. */
#define MOST_ROUNDS 100

/* The rest of `text` after the number, or the code in backquotes, that it starts with. */
static const char *
skip_code (const char *text)
{
  const char *closing = *text == '`' ? strchr (text + 1, '`') : NULL;

  return closing != NULL ? closing + 1 : text + strspn (text, "0123456789");
}

/* Whether two texts, which may be NULL, differ only in the code and numbers that they quote. */
static gboolean
have_same_words (const char *first, const char *second)
{
  if (first == NULL || second == NULL)
    return first == second;
  for (;; first++, second++)
    {
      first = skip_code (first);
      second = skip_code (second);
      if (*first != *second || *first == '\0')
        return *first == *second;
    }
}

static gboolean
only_inserts (const LvDiagnostic *problem)
{
  return problem->replaced.start == problem->replaced.end;
}

/* Two problems are of a kind if they lack the same text, or if they have the same advice. Advice
 * such as "write `x`" fits too many, so what it quotes may differ only if more is in common. */
static gboolean
is_like (const LvDiagnostic *problem, const LvDiagnostic *model)
{
  if (problem->replacement == NULL || problem->phase != model->phase)
    return FALSE;

  gboolean same_mend = g_str_equal (problem->replacement, model->replacement);

  if ((same_mend && only_inserts (problem) && only_inserts (model))
      || (model->hint != NULL && g_strcmp0 (problem->hint, model->hint) == 0))
    return TRUE;
  return have_same_words (problem->hint, model->hint)
         && (same_mend || have_same_words (problem->message, model->message));
}

gboolean
lv_mends_has_others (const LvAnalysis *analysis, const LvDiagnostic *problem)
{
  const LvDiagnostics *all = &analysis->diagnostics;

  if (problem->replacement == NULL)
    return FALSE;
  for (guint i = 0; i < all->items->len; i++)
    if (all->items->pdata[i] != problem && is_like (all->items->pdata[i], problem))
      return TRUE;
  return all->counts[problem->phase][problem->severity] >= all->limit;
}

static int
compare_mends (gconstpointer left, gconstpointer right)
{
  return (int)(*(LvDiagnostic *const *)left)->replaced.start
         - (int)(*(LvDiagnostic *const *)right)->replaced.start;
}

/* Returns a new array of the problems like `model`, in the order of their mends. */
static GPtrArray *
list_alike (const LvAnalysis *analysis, const LvDiagnostic *model)
{
  const GPtrArray *problems = analysis->diagnostics.items;
  GPtrArray *alike = g_ptr_array_new ();

  for (guint i = 0; i < problems->len; i++)
    if (is_like (problems->pdata[i], model))
      g_ptr_array_add (alike, problems->pdata[i]);
  g_ptr_array_sort (alike, compare_mends);
  return alike;
}

/* Adds the edits for `problems`, and returns the new source that they make, or NULL if there are
 * none. Of mends that overlap, only the first is sure to fit; the others wait for the next round.
 * `*frontier` moves past the first, so that no place is mended over and over. */
static LvSource *
mend_round (const LvSource *source, const GPtrArray *problems, GArray *edits, guint32 *frontier)
{
  const char *text = lv_source_text (source);
  g_autoptr (GString) mended = g_string_new (NULL);
  guint earlier_edits = edits->len;
  guint32 least_start = *frontier;
  guint32 copied = 0;
  guint characters = 0;

  for (guint i = 0; i < problems->len && edits->len < LV_MAX_MENDS; i++)
    {
      const LvDiagnostic *problem = problems->pdata[i];
      LvSpan span = problem->replaced;

      if (span.start < least_start)
        continue;
      characters += g_utf8_strlen (text + copied, span.start - copied);
      g_string_append_len (mended, text + copied, span.start - copied);
      g_string_append (mended, problem->replacement);
      if (edits->len == earlier_edits)
        *frontier = mended->len + 1;

      LvEdit edit = { characters, g_utf8_strlen (text + span.start, span.end - span.start),
                      g_strdup (problem->replacement) };

      g_array_append_val (edits, edit);
      characters += g_utf8_strlen (problem->replacement, -1);
      copied = span.end;
      least_start = MAX (span.end, span.start + 1);
    }
  if (edits->len == earlier_edits)
    return NULL;
  g_string_append (mended, text + copied);
  return lv_source_new (mended->str, mended->len);
}

static void
clear_edit (gpointer edit)
{
  g_free (((LvEdit *)edit)->replacement);
}

GArray *
lv_mends_find_all (const LvAnalysis *analysis, LvAnalysisOptions options, const LvDiagnostic *model)
{
  GArray *edits = g_array_new (FALSE, FALSE, sizeof (LvEdit));
  g_autoptr (LvSource) source = lv_source_ref (analysis->source);
  guint32 frontier = 0;

  g_array_set_clear_func (edits, clear_edit);
  options.most_diagnostics = LV_MAX_MENDS;
  for (guint round = 0; round < MOST_ROUNDS && source != NULL; round++)
    {
      g_autoptr (LvAnalysis) latest = lv_analyse (analysis->language, source, &options);
      g_autoptr (GPtrArray) problems = list_alike (latest, model);

      lv_source_unref (source);
      source = mend_round (latest->source, problems, edits, &frontier);
    }
  return edits;
}
