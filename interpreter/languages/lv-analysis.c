#include "languages/lv-analysis.h"

#include "languages/lv-editions.h"
#include "languages/lv-unassigned.h"

static LvAnalysis *
start_analysis (const LvLanguage *language, LvSource *source, gboolean strict)
{
  LvAnalysis *analysis = g_atomic_rc_box_new0 (LvAnalysis);

  analysis->language = language;
  analysis->source = lv_source_ref (source);
  analysis->tokens.lexicon = &language->lexicon;
  lv_diagnostics_init (&analysis->diagnostics, strict);
  return analysis;
}

/* The tree must have no error so far. */
static void
check_meaning (LvAnalysis *analysis, gboolean with_static_check)
{
  const LvLanguage *language = analysis->language;

  if (with_static_check && language->check != NULL)
    language->check (language, analysis->source, analysis->tree, &analysis->diagnostics);
  if (lv_analysis_first_error (analysis) == NULL)
    lv_warn_of_unassigned (language, analysis->tree, &analysis->diagnostics);
  lv_diagnostics_sort (&analysis->diagnostics);
}

LvAnalysis *
lv_analyse_syntax (const LvLanguage *language, LvSource *source, const LvAnalysisOptions *options)
{
  LvAnalysis *analysis = start_analysis (language, source, options->strict);

  analysis->diagnostics.limit = MAX (analysis->diagnostics.limit, options->most_diagnostics);
  analysis->tokens = lv_lex (source, &language->lexicon, language->lex, language->mistakes,
                             &analysis->diagnostics, options->lexer_log);
  if (options->records_derivation)
    analysis->derivation = lv_derivation_new ();

  LvParseRecorder deriving = lv_derivation_recorder (analysis->derivation);
  LvParser parser = {
    .tokens = &analysis->tokens,
    .source = source,
    .mistakes = language->mistakes,
    .dialect = language->traits.dialect,
    .diagnostics = &analysis->diagnostics,
    .extensions = options->extensions,
    .recorder = options->records_derivation ? &deriving : options->parse_recorder,
  };

  if (!options->tokens_only)
    analysis->tree = lv_parse (&parser, language->parse);
  lv_diagnostics_sort (&analysis->diagnostics);
  return analysis;
}

/* Another edition is looked for only once this one has failed, so a good program is read once. */
LvAnalysis *
lv_analyse (const LvLanguage *language, LvSource *source, const LvAnalysisOptions *options)
{
  LvAnalysis *analysis = lv_analyse_syntax (language, source, options);
  gboolean is_in_doubt = options->tokens_only || lv_analysis_first_error (analysis) != NULL;
  const LvLanguage *edition =
      options->chooses_edition && is_in_doubt ? lv_edition_for_text (language, source) : language;

  if (edition != language)
    {
      lv_analysis_unref (analysis);
      analysis = lv_analyse_syntax (edition, source, options);
    }
  if (lv_analysis_first_error (analysis) != NULL)
    lv_editions_advise (analysis);
  else if (!options->tokens_only)
    check_meaning (analysis, !(options->skip_check && edition->check_is_optional));
  return analysis;
}

LvAnalysis *
lv_analyse_tree (const LvLanguage *language, LvSource *source, LvTree *tree)
{
  LvAnalysis *analysis = start_analysis (language, source, FALSE);

  analysis->tree = tree;
  check_meaning (analysis, TRUE);
  return analysis;
}

LvAnalysis *
lv_analysis_showing (const LvAnalysis *model, LvTree *tree)
{
  LvAnalysis *analysis = start_analysis (model->language, model->source, FALSE);

  analysis->tree = tree;
  return analysis;
}

LvAnalysis *
lv_analysis_ref (LvAnalysis *analysis)
{
  return g_atomic_rc_box_acquire (analysis);
}

static void
clear_analysis (gpointer data)
{
  LvAnalysis *analysis = data;

  lv_diagnostics_clear (&analysis->diagnostics);
  g_clear_pointer (&analysis->tree, lv_tree_free);
  g_clear_pointer (&analysis->derivation, g_array_unref);
  lv_tokens_clear (&analysis->tokens);
  lv_source_unref (analysis->source);
}

void
lv_analysis_unref (LvAnalysis *analysis)
{
  g_atomic_rc_box_release_full (analysis, clear_analysis);
}

LvDiagnostic *
lv_analysis_first_error (const LvAnalysis *analysis)
{
  return lv_diagnostics_first_error (&analysis->diagnostics);
}

LvProgram
lv_analysis_program (const LvAnalysis *analysis)
{
  return (LvProgram){ analysis->source, analysis->tree, &analysis->language->traits };
}
