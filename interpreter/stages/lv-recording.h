/* The steps of a stage. A recording runs the language's own lexer, parser, checker or machine again
 * with a recorder attached, and keeps a few bytes for each step, from which it makes any scene.
 * One thread at a time may use it. */
#pragma once

#include "stages/lv-scene.h"

typedef struct LvRecording LvRecording;

typedef struct
{
  struct LvExtensions *extensions; /* those that the analysis was made with */
  guint64 max_memory;              /* of a small-step machine, as in LvRunOptions */
  guint64 most_small_steps;        /* if fewer than LV_MAX_SMALL_STEPS will do */
  gboolean with_trees;             /* whether scenes have their excerpts of the trees */

  /* Once another thread sets this, results are of no use, but come soon. May be NULL. */
  const gint *stop;
} LvRecordingOptions;

/* The error that keeps a stage from starting, which the analysis owns; or NULL. */
const LvDiagnostic *lv_stage_obstacle (LvStage stage, const LvAnalysis *analysis);

/* Records a stage that the language has, and that nothing keeps from starting. The analysis must
 * have its tokens, and the recording keeps a reference to it. The caller owns the result. */
LvRecording *lv_recording_new (LvAnalysis *analysis, LvStage stage,
                               const LvRecordingOptions *options);
void lv_recording_free (LvRecording *self);

guint64 lv_recording_last_step (const LvRecording *self);

/* The first error of the stage, which lives as long as the recording; or NULL. */
const LvDiagnostic *lv_recording_error (const LvRecording *self);

/* Returns the scene of a step, or of the last if there are fewer. The caller owns it. */
LvScene *lv_recording_scene (LvRecording *self, guint64 step);

/* The step that a larger stride reaches, in the `direction` 1 or -1: the lexer's next line, the
 * parser's next token or operator, the next statement to check, or the next assignment. */
guint64 lv_recording_stride (const LvRecording *self, guint64 step, int direction);

/* The step at which the stage comes to the statement at `offset`, or the lexer to that place; the
 * last step if it never does. Small steps look from the step `from` on, and then from the start. */
guint64 lv_recording_step_at (const LvRecording *self, guint32 offset, guint64 from);

/* Returns a new LaTeX document: the derivations up to the step `last`, or the parse tree there. The
 * lexer has none, and gives NULL. */
char *lv_recording_to_latex (LvRecording *self, guint64 last);

/* The small step that stands where a step of the run does, and the other way round. Both run the
 * program up to there. */
guint64 lv_recording_step_of_run (const LvRecording *self, guint64 run_step);
guint64 lv_recording_run_step (const LvRecording *self, guint64 step);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvRecording, lv_recording_free)
