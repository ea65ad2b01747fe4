#include "languages/lv-analysis.h"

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

static LvAnalysis *
finish_analysis (LvAnalysis *analysis, gboolean check)
{
  if (check && analysis->language->check != NULL && lv_analysis_first_error (analysis) == NULL)
    analysis->language->check (analysis->source, analysis->tree, &analysis->diagnostics);
  if (analysis->tree != NULL && lv_analysis_first_error (analysis) == NULL)
    lv_warn_of_unassigned (analysis->language, analysis->tree, &analysis->diagnostics);
  lv_diagnostics_sort (&analysis->diagnostics);
  return analysis;
}

LvAnalysis *
lv_analyse (const LvLanguage *language, LvSource *source, const LvAnalysisOptions *options)
{
  LvAnalysis *analysis = start_analysis (language, source, options->strict);

  analysis->diagnostics.limit = MAX (analysis->diagnostics.limit, options->most_diagnostics);
  analysis->tokens = lv_lex (source, &language->lexicon, language->lex, language->mistakes,
                             &analysis->diagnostics);
  if (options->tokens_only)
    return finish_analysis (analysis, FALSE);
  if (options->records_derivation)
    analysis->derivation = lv_derivation_new ();

  LvParser parser = {
    .tokens = &analysis->tokens,
    .source = source,
    .mistakes = language->mistakes,
    .diagnostics = &analysis->diagnostics,
    .extensions = options->extensions,
    .derivation = analysis->derivation,
  };

  analysis->tree = lv_parse (&parser, language->parse);
  return finish_analysis (analysis, !(options->skip_check && language->check_is_optional));
}

LvAnalysis *
lv_analyse_tree (const LvLanguage *language, LvSource *source, LvTree *tree)
{
  LvAnalysis *analysis = start_analysis (language, source, FALSE);

  analysis->tree = tree;
  return finish_analysis (analysis, TRUE);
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
