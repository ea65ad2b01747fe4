/* What the files of the stages share. Each stage's recording starts with an LvRecording. */
#pragma once

#include <glib/gi18n-lib.h>

#include "stages/lv-recording.h"

typedef struct
{
  gsize size;
  void (*record) (LvRecording *self); /* sets `last`, `is_cut` and `error` */
  void (*clear) (LvRecording *self);

  /* Fills in a scene, which has its step. */
  void (*describe) (LvRecording *self, LvScene *scene);

  /* Whether a stride ends at a step, which is neither the first nor the last. */
  gboolean (*is_landmark) (const LvRecording *self, guint64 step);
  guint64 (*step_at) (const LvRecording *self, guint32 offset, guint64 from);
} LvStageClass;

struct LvRecording
{
  const LvStageClass *class;
  LvStage stage;
  LvAnalysis *analysis;
  LvRecordingOptions options;
  guint64 last;
  gboolean is_cut; /* a limit has ended it early */
  LvDiagnostic *error;
};

extern const LvStageClass lv_lexer_stage;
extern const LvStageClass lv_parser_stage;
extern const LvStageClass lv_types_stage;
extern const LvStageClass lv_small_steps_stage;

static inline gboolean
lv_recording_is_stopped (const LvRecording *self)
{
  return self->options.stop != NULL && g_atomic_int_get (self->options.stop);
}

/* lv-recording.c */

/* Lexes and parses the text again, and drops the result: tokens and nodes are the same each time,
 * so a recorder can tell them by their numbers. */
void lv_recording_reread (LvRecording *self, LvAnalysisOptions options);

/* Returns a new reference to the first error in the text, of `phase` or before; or NULL. */
LvDiagnostic *lv_recording_find_error (const LvRecording *self, LvPhase phase);

/* The innermost statement at `offset`, or else the next one in its block, or else the last. */
const LvNode *lv_recording_statement_at (const LvRecording *self, guint32 offset);

/* lv-parser-stage.c */

/* Returns the new parse tree of the steps after `first` up to `last`, within the rules that are in
 * progress at `first`. `latest` is as for lv_derivation_to_tree(). */
LvTree *lv_recording_parse_tree (const LvRecording *base, guint64 first, guint64 last,
                                 const LvNode **latest);

/* lv-small-steps-stage.c */

/* What is rewritten after `step` small steps; NULL at the end of the program. */
const LvNode *lv_recording_redex (const LvRecording *self, guint64 step);

/* lv-scene.c */

/* Makes a scene in which all the text has been read, and nothing is marked. */
LvScene *lv_scene_new (const LvRecording *recording, guint64 step);

/* Adds a sentence to those that the scene has. */
void lv_scene_say (LvScene *scene, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Adds an error's message as a sentence, and makes the scene a failure. */
void lv_scene_fail (LvScene *scene, const LvDiagnostic *error);

/* These return a text that lives as long as the scene: any; the text of a span without its
 * comments, cut short; and the text of a token or, if it has none, its name. */
const char *lv_scene_format (LvScene *scene, const char *format, ...) G_GNUC_PRINTF (2, 3);
const char *lv_scene_quote (LvScene *scene, LvSpan span);
const char *lv_scene_quote_token (LvScene *scene, const LvToken *token);

/* Marks a token, or a node as far as its first line goes. */
void lv_scene_mark_token (LvScene *scene, const LvToken *token);
void lv_scene_mark_node (LvScene *scene, const LvNode *node);

/* What an excerpt shows of the syntax tree. */
typedef struct
{
  const LvNode *focus; /* or NULL */
  guint n_nodes; /* those with a lower id exist; each other leaves its place to its children */
  const LvTree *typed;     /* the same nodes with their types; or NULL */
  const guint32 *typed_at; /* by id: from which step on a type is known; 0 for never */
} LvGrowth;

/* Sets the scene's syntax tree, around what it marks. */
void lv_scene_show_tree (LvScene *scene, const LvGrowth *growth);
