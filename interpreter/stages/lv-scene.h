/* A picture of one step of a stage, which `lavagna-cli trace` prints and the window draws. It is
 * immutable and ref-counted, so it can cross threads, and its size does not depend on the
 * program's. What a stage does not have is zero. */
#pragma once

#include "languages/lv-analysis.h"
#include "languages/lv-semantics.h"

/* What can be stepped through. All but the run are recorded, and have scenes. */
typedef enum
{
  LV_STAGE_NONE,
  LV_STAGE_LEXER,
  LV_STAGE_PARSER,
  LV_STAGE_TYPES,
  LV_STAGE_RUN,
  LV_STAGE_SMALL_STEPS,
  LV_N_STAGES
} LvStage;

/* The fixed name of a stage, such as "small-steps"; and the stage of a name, or LV_STAGE_NONE. */
const char *lv_stage_name (LvStage stage);
LvStage lv_stage_for_name (const char *name);

gboolean lv_language_has_stage (const LvLanguage *language, LvStage stage);

/* A rule in progress. Its places are in the text of lv_grammar_text(). */
typedef struct
{
  const char *name;
  LvSpan rule;
  LvSpan symbol; /* the one that it is reading or has just read; empty if there is none */
  guint32 dot;
} LvRuleInProgress;

/* The part of a tree that lies around a step, as it is at that step. */
typedef struct
{
  LvAnalysis *shown;   /* see lv_analysis_showing() */
  const LvNode *focus; /* the node of `shown` that the step is about, or NULL */
} LvTreeExcerpt;

typedef struct
{
  LvStage stage;
  guint64 step; /* at 0 nothing has been done */
  guint64 last;
  LvAnalysis *analysis;

  char *action;   /* what a log would say, the same in every locale, such as "enter term" */
  char *sentence; /* why; translated, with code in `backticks` */
  gboolean failed;
  LvSpan marked;
  const char *label;  /* the name of a marked token that has no text */
  guint32 read_up_to; /* the text beyond this has yet to be read */
  guint n_tokens;     /* how many the lexer has made, or the parser has taken */

  /* The lexer's. */
  const char *stack_title; /* marked with N_ () */
  GArray *stack;           /* of guint, from the bottom; only the top of a deep one */
  gboolean stack_changed;

  /* The parser's. */
  GArray *rules; /* of LvRuleInProgress, outermost first; only the innermost of very many */
  guint depth;   /* how many there are in all */
  LvTreeExcerpt parse_tree;

  LvTreeExcerpt syntax_tree;
  LvInference *inference;         /* with the derivations of its premises about expressions */
  gboolean concludes;             /* that inference is whole, and no later one repeats it */
  LvConfiguration *configuration; /* Γ, or the machine's */

  GStringChunk *texts;
} LvScene;

LvScene *lv_scene_ref (LvScene *scene);
void lv_scene_unref (LvScene *scene);

/* Appends the scene as a line of a trace: its step, place, action and sentence, between tabs. */
void lv_scene_append_line (const LvScene *scene, GString *trace);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvScene, lv_scene_unref)
