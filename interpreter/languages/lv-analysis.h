/* All that is known of a program before it runs. */
#pragma once

#include "languages/lv-language.h"

typedef struct
{
  gboolean strict;                 /* tolerated forms are errors */
  gboolean skip_check;             /* -ntc, which only a language whose check is optional heeds */
  gboolean tokens_only;            /* stop after the lexer; the tree is then NULL */
  gboolean records_derivation;     /* keep what the parser did */
  gboolean chooses_edition;        /* another edition takes over if the text is surely in it */
  guint most_diagnostics;          /* of each phase and severity, if above LV_MAX_DIAGNOSTICS */
  struct LvExtensions *extensions; /* must outlive the analysis; NULL for none */

  /* For lv_analyse_syntax() alone, which tells them its steps. Either may be NULL. */
  LvLexerLog *lexer_log;
  const LvParseRecorder *parse_recorder;
} LvAnalysisOptions;

/* Immutable and ref-counted, so threads may share it. Even a broken program has tokens and a
 * tree. */
typedef struct
{
  const LvLanguage *language;
  LvSource *source;
  LvTokens tokens;
  LvTree *tree;
  GArray *derivation;        /* see lv-derivation.h; NULL unless it was asked for */
  LvDiagnostics diagnostics; /* ordered by phase, then position */
} LvAnalysis;

/* Lexes, parses and checks `source`, of which it keeps a reference. The caller owns the result. */
LvAnalysis *lv_analyse (const LvLanguage *language, LvSource *source,
                        const LvAnalysisOptions *options);

/* The same, in just that language, and no further than the parser. */
LvAnalysis *lv_analyse_syntax (const LvLanguage *language, LvSource *source,
                               const LvAnalysisOptions *options);

/* Checks a tree that was not parsed here, such as a saved one, whose shape the caller has
 * validated. It takes `tree`, and has no tokens. The caller owns the result. */
LvAnalysis *lv_analyse_tree (const LvLanguage *language, LvSource *source, LvTree *tree);

/* Returns a new analysis that only shows `tree`, which it takes, as a tree of the text of `model`.
 * It has no tokens and no diagnostics, and cannot be run. */
LvAnalysis *lv_analysis_showing (const LvAnalysis *model, LvTree *tree);

LvAnalysis *lv_analysis_ref (LvAnalysis *analysis);
void lv_analysis_unref (LvAnalysis *analysis);

/* The error that a run reports, which the analysis owns; or NULL if the program can run. */
LvDiagnostic *lv_analysis_first_error (const LvAnalysis *analysis);

/* The program of an analysis that has no error. It borrows from the analysis. */
LvProgram lv_analysis_program (const LvAnalysis *analysis);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvAnalysis, lv_analysis_unref)
