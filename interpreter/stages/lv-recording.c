#include "stages/lv-recording-private.h"
#include "syntax/lv-export.h"

/* More pages than anyone would look through for a slide. */
#define MOST_DERIVATIONS 200

static const struct
{
  const char *name;
  const LvStageClass *class;
} stages[LV_N_STAGES] = {
  [LV_STAGE_NONE] = { "" },
  [LV_STAGE_LEXER] = { "lexer", &lv_lexer_stage },
  [LV_STAGE_PARSER] = { "parser", &lv_parser_stage },
  [LV_STAGE_TYPES] = { "types", &lv_types_stage },
  [LV_STAGE_RUN] = { "run" },
  [LV_STAGE_SMALL_STEPS] = { "small-steps", &lv_small_steps_stage },
};

const char *
lv_stage_name (LvStage stage)
{
  return stages[stage].name;
}

LvStage
lv_stage_for_name (const char *name)
{
  for (LvStage stage = 0; stage < LV_N_STAGES; stage++)
    if (g_str_equal (stages[stage].name, name))
      return stage;
  return LV_STAGE_NONE;
}

gboolean
lv_language_has_stage (const LvLanguage *language, LvStage stage)
{
  if (stage == LV_STAGE_TYPES)
    return language->judge != NULL;
  return stage == LV_STAGE_SMALL_STEPS ? language->semantics != NULL : stage != LV_STAGE_NONE;
}

const LvDiagnostic *
lv_stage_obstacle (LvStage stage, const LvAnalysis *analysis)
{
  const LvDiagnostic *error = lv_analysis_first_error (analysis);

  if (error == NULL || stage < LV_STAGE_TYPES)
    return NULL;
  return stage > LV_STAGE_TYPES || error->phase <= LV_PHASE_SYNTAX ? error : NULL;
}

LvRecording *
lv_recording_new (LvAnalysis *analysis, LvStage stage, const LvRecordingOptions *options)
{
  const LvStageClass *class = stages[stage].class;
  LvRecording *self = g_malloc0 (class->size);

  *self = (LvRecording){ class, stage, lv_analysis_ref (analysis), *options };
  class->record (self);
  return self;
}

void
lv_recording_free (LvRecording *self)
{
  self->class->clear (self);
  g_clear_pointer (&self->error, lv_diagnostic_unref);
  lv_analysis_unref (self->analysis);
  g_free (self);
}

void
lv_recording_reread (LvRecording *self, LvAnalysisOptions options)
{
  options.strict = self->analysis->diagnostics.strict;
  options.extensions = self->options.extensions;
  lv_analysis_unref (
      lv_analyse_syntax (self->analysis->language, self->analysis->source, &options));
}

LvDiagnostic *
lv_recording_find_error (const LvRecording *self, LvPhase phase)
{
  const GPtrArray *items = self->analysis->diagnostics.items;
  LvDiagnostic *first = NULL;

  for (guint i = 0; i < items->len; i++)
    {
      LvDiagnostic *item = items->pdata[i];

      if (item->severity == LV_SEVERITY_ERROR && item->phase <= phase
          && (first == NULL || item->span.start < first->span.start))
        first = item;
    }
  return first != NULL ? lv_diagnostic_ref (first) : NULL;
}

const LvNode *
lv_recording_statement_at (const LvRecording *self, guint32 offset)
{
  const LvNode *node = lv_tree_node_at (self->analysis->tree, lv_span_at (offset));

  while (node->parent != NULL && !lv_node_is_statement (node))
    node = node->parent;
  if (lv_node_category (node) == LV_CATEGORY_LAYOUT)
    LV_FOR_EACH_CHILD (child, node)
      if (child->span.start >= offset || child->next == NULL)
        return child;
  return node;
}

guint64
lv_recording_last_step (const LvRecording *self)
{
  return self->last;
}

const LvDiagnostic *
lv_recording_error (const LvRecording *self)
{
  return self->error;
}

LvScene *
lv_recording_scene (LvRecording *self, guint64 step)
{
  LvScene *scene = lv_scene_new (self, MIN (step, self->last));

  self->class->describe (self, scene);
  if (scene->step == self->last && self->is_cut)
    lv_scene_say (scene, _ ("No more steps than these are recorded."));
  return scene;
}

guint64
lv_recording_stride (const LvRecording *self, guint64 step, int direction)
{
  if (direction > 0 ? step >= self->last : step == 0)
    return MIN (step, self->last);
  do
    step += direction;
  while (step > 0 && step < self->last && !self->class->is_landmark (self, step));
  return step;
}

guint64
lv_recording_step_at (const LvRecording *self, guint32 offset, guint64 from)
{
  return MIN (self->class->step_at (self, offset, from), self->last);
}

static char *
export_derivations (LvRecording *self, guint64 last)
{
  g_autoptr (GPtrArray) whole =
      g_ptr_array_new_with_free_func ((GDestroyNotify)lv_inference_destroy);

  for (guint64 step = 0; step <= last && whole->len < MOST_DERIVATIONS; step++)
    {
      g_autoptr (LvScene) scene = lv_recording_scene (self, step);

      if (scene->inference != NULL && (scene->concludes || step == last))
        g_ptr_array_add (whole, g_steal_pointer (&scene->inference));
    }
  return lv_inferences_to_latex ((const LvInference *const *)whole->pdata, whole->len);
}

char *
lv_recording_to_latex (LvRecording *self, guint64 last)
{
  if (self->stage == LV_STAGE_LEXER)
    return NULL;
  last = MIN (last, self->last);
  if (self->stage != LV_STAGE_PARSER)
    return export_derivations (self, last);

  g_autoptr (LvTree) tree = lv_recording_parse_tree (self, 0, MAX (last, 1), NULL);

  return lv_export_forest (tree);
}
