#include "languages/lv-editions.h"

#include <glib/gi18n-lib.h>

#include "languages/lv-registry.h"
#include "text/lv-limits.h"

/* What came of reading a text in one edition. */
typedef struct
{
  guint32 reach; /* where its earliest error is, or PARSES */
  gboolean has_own_token;
  gboolean has_new_token; /* one that the edition tried first lacks */
} Trial;

#define PARSES G_MAXUINT32

gboolean
lv_same_family (const LvLanguage *one, const LvLanguage *other)
{
  return one == other
         || (one != NULL && other != NULL && one->family != NULL
             && g_strcmp0 (one->family, other->family) == 0);
}

const LvLanguage *
lv_first_edition (const LvLanguage *language)
{
  const LvLanguage *const *first = lv_languages ();

  while (!lv_same_family (*first, language))
    first++;
  return *first;
}

static LvTokenSet
find_new_tokens (const LvLexicon *lexicon, const LvLexicon *known)
{
  LvTokenSet kinds = 0;

  for (guint kind = LV_TOKEN_FIRST; kind < lexicon->n_kinds; kind++)
    {
      guint same = LV_TOKEN_FIRST;

      while (same < known->n_kinds
             && g_strcmp0 (known->kinds[same].spelling, lexicon->kinds[kind].spelling) != 0)
        same++;
      kinds |= same == known->n_kinds ? LV_TOKEN_BIT (kind) : 0;
    }
  return kinds;
}

static guint32
find_reach (const LvAnalysis *analysis)
{
  guint32 reach = PARSES;

  for (guint i = 0; i < analysis->diagnostics.items->len; i++)
    {
      const LvDiagnostic *problem = g_ptr_array_index (analysis->diagnostics.items, i);

      if (problem->severity == LV_SEVERITY_ERROR)
        reach = MIN (reach, problem->span.start);
    }
  return reach;
}

/* Only the tokens before the error count, since no rule has accepted the others. */
static Trial
try_edition (const LvLanguage *edition, const LvLanguage *first, LvSource *source)
{
  g_autoptr (LvAnalysis) analysis = lv_analyse_syntax (edition, source, &(LvAnalysisOptions){ 0 });
  guint32 reach = find_reach (analysis);
  LvTokenSet kinds = 0;

  for (guint i = 0; i < analysis->tokens.length && analysis->tokens.items[i].span.start < reach;
       i++)
    kinds |= LV_TOKEN_BIT (analysis->tokens.items[i].kind);
  return (Trial){ reach, (kinds & edition->own_tokens) != 0,
                  (kinds & find_new_tokens (&edition->lexicon, &first->lexicon)) != 0 };
}

static void
try_all (const LvLanguage *first, LvSource *source, Trial *trials, LvFit *fits)
{
  guint n_parsing = 0;

  for (guint i = 0; i < LV_N_LANGUAGES; i++)
    {
      const LvLanguage *edition = lv_languages ()[i];

      trials[i] =
          lv_same_family (edition, first) ? try_edition (edition, first, source) : (Trial){ 0 };
      n_parsing += trials[i].reach == PARSES;
    }
  for (guint i = 0; i < LV_N_LANGUAGES; i++)
    if (trials[i].reach != PARSES)
      fits[i] = LV_FIT_NONE;
    else if (trials[i].has_own_token
             || (n_parsing == 1 && (trials[i].has_new_token || lv_languages ()[i] == first)))
      fits[i] = LV_FIT_SURE;
    else
      fits[i] = trials[i].has_new_token ? LV_FIT_LIKELY : LV_FIT_PARSES;
}

void
lv_editions_rate (const LvLanguage *first, LvSource *source, LvFit *fits)
{
  Trial trials[LV_N_LANGUAGES];

  try_all (first, source, trials, fits);
}

const LvLanguage *
lv_edition_for_text (const LvLanguage *first, LvSource *source)
{
  LvFit fits[LV_N_LANGUAGES];

  if (first->family == NULL || try_edition (first, first, source).reach == PARSES)
    return first;
  lv_editions_rate (first, source, fits);
  for (guint i = 0; i < LV_N_LANGUAGES; i++)
    if (fits[i] == LV_FIT_SURE)
      return lv_languages ()[i];
  return first;
}

/* Hints */

/* The edition that a text fits best, and of those that it fits alike the latest. If it parses in
 * none, that is one which gets further, past a token of its own. */
static const LvLanguage *
find_likeliest (const LvAnalysis *analysis, LvFit *fit)
{
  Trial trials[LV_N_LANGUAGES];
  LvFit fits[LV_N_LANGUAGES];
  const LvLanguage *likeliest = NULL;
  guint32 reach = find_reach (analysis);

  try_all (analysis->language, analysis->source, trials, fits);
  for (guint i = 0; i < LV_N_LANGUAGES; i++)
    if (fits[i] != LV_FIT_NONE ? fits[i] >= *fit
                               : trials[i].reach > reach && trials[i].has_own_token)
      {
        likeliest = lv_languages ()[i];
        reach = trials[i].reach;
        *fit = fits[i];
      }
  return likeliest;
}

/* The text may only have a slip in it, so what was said of that stands. It takes `question`. */
static void
add_question (LvDiagnostic *error, char *question)
{
  g_autofree char *owned = question;

  lv_diagnostic_hint (error, "%s%s%s", error->hint ?: "",
                      error->hint == NULL                   ? ""
                      : g_str_has_suffix (error->hint, "?") ? " "
                                                            : "; ",
                      owned);
}

void
lv_editions_advise (LvAnalysis *analysis)
{
  const LvLanguage *language = analysis->language;
  LvDiagnostic *error = lv_analysis_first_error (analysis);
  LvFit fit = LV_FIT_NONE;
  const LvLanguage *other =
      language->family != NULL && lv_source_length (analysis->source) <= LV_MOST_BYTES_RETRIED
          ? find_likeliest (analysis, &fit)
          : NULL;
  g_autofree char *older = fit == LV_FIT_NONE && language->recognise_older != NULL
                               ? language->recognise_older (analysis->source, error)
                               : NULL;

  if (older != NULL)
    add_question (error, g_strdup_printf (_ ("or is this %s? Lavagna doesn’t run that"), older));
  if (older != NULL || other == NULL)
    return;
  error->edition = other->id;
  if (fit < LV_FIT_LIKELY)
    return add_question (
        error, g_strdup_printf (_ ("or is this %s (`--lang %s`)?"), other->name, other->id));
  lv_diagnostic_hint (error, _ ("this is valid in %s: choose that language, or give `--lang %s`"),
                      other->name, other->id);
  g_clear_pointer (&error->replacement, g_free);
}
