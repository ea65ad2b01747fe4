/* The type check's steps: each judgement as it is taken up, and as it is concluded. */
#include "stages/lv-judgements.h"
#include "text/lv-spelling.h"

/* Γ is shown from its innermost entry outwards, as far as this. */
#define MOST_ENTRIES_SHOWN 60

typedef struct
{
  LvRecording base;
  LvTree *typed; /* the analysis's own nodes, with a table of types of its own */
  LvTypeLog log;
} Recording;

static void
record (LvRecording *base)
{
  Recording *self = (Recording *)base;
  const LvAnalysis *analysis = base->analysis;
  LvDiagnostics errors;

  self->typed = lv_tree_new (analysis->tree->symbols);
  self->typed->root = analysis->tree->root;
  self->typed->n_nodes = analysis->tree->n_nodes;
  lv_type_log_init (&self->log, self->typed);
  lv_diagnostics_init (&errors, FALSE);
  analysis->language->judge (analysis->language, analysis->source, self->typed, &errors,
                             &self->log);
  if (lv_diagnostics_first_error (&errors) != NULL)
    base->error = lv_diagnostic_ref (lv_diagnostics_first_error (&errors));
  lv_diagnostics_clear (&errors);
  base->last = self->log.steps->len;
  base->is_cut = self->log.is_cut;
}

static void
clear (LvRecording *base)
{
  Recording *self = (Recording *)base;

  lv_type_log_clear (&self->log);
  lv_tree_free (self->typed);
}

/* The judgement that leads to the scene `step`, which is not 0. */
static const LvJudgement *
step_to (const LvRecording *base, guint64 step)
{
  return &g_array_index (((const Recording *)base)->log.steps, LvJudgement, step - 1);
}

static LvEntry
describe_entry (const Recording *self, LvConfiguration *configuration, const LvNode *node)
{
  guint line = lv_source_line_at (self->base.analysis->source, node->span.start);

  if (node->kind == LV_NODE_PROGRAM)
    return (LvEntry){ _ ("Top level") };
  if (node->kind != LV_NODE_VARIABLE)
    return (LvEntry){ lv_configuration_text (
        configuration, node->kind == LV_NODE_BLOCK ? _ ("Block of line %u") : _ ("Loop of line %u"),
        line) };

  g_autofree char *name = lv_abbreviate (node->label, LV_QUOTED_CHARACTERS);

  return (
      LvEntry){ lv_configuration_text (configuration, "%s", name),
                lv_configuration_text (configuration, "%s", lv_tree_type_of (self->typed, node)) };
}

/* The entry that the step has added or looked up counts as changed, and is shown however far out.
 */
static void
show_environment (const Recording *self, const LvJudgement *step, LvScene *scene)
{
  LvConfiguration *configuration = scene->configuration = lv_configuration_new ();
  GArray *table = lv_configuration_add_table (configuration, "Γ", N_ ("Static environment"));
  const LvNode *sought = step != NULL && step->node->kind == LV_NODE_VARIABLE ? step->node : NULL;
  const LvTypeEntry *entry;

  for (guint32 index = step != NULL ? step->innermost : 0; index != 0; index = entry->outer)
    {
      entry = &g_array_index (self->log.entries, LvTypeEntry, index);

      gboolean is_name = entry->node->kind == LV_NODE_VARIABLE;
      gboolean is_found = is_name && sought != NULL && entry->node->symbol == sought->symbol;
      LvEntry row = { "…" };

      if (table->len > MOST_ENTRIES_SHOWN && sought == NULL)
        break;
      if (table->len > MOST_ENTRIES_SHOWN && !is_found)
        continue;
      if (table->len != MOST_ENTRIES_SHOWN || is_found)
        row = describe_entry (self, configuration, entry->node);
      row.changed = is_found || (is_name && self->log.concluded[entry->node->id] == scene->step);
      g_array_prepend_val (table, row);
      if (is_found)
        sought = NULL;
    }
}

static void
tell_conclusion (const Recording *self, const LvNode *node, LvScene *scene)
{
  const char *term = lv_scene_quote (scene, node->span);
  const LvNode *typed = node->kind == LV_NODE_DECLARE ? node->first_child : node;
  const char *type = lv_tree_type_of (self->typed, typed);

  if (node->kind == LV_NODE_VARIABLE)
    lv_scene_say (scene, _ ("The innermost `%s` in Γ has the type %s."), term, type);
  else if (lv_node_is_literal (node))
    lv_scene_say (scene, _ ("The literal `%s` has the type %s, with no premise."), term, type);
  else if (lv_node_is_expression (node))
    lv_scene_say (scene, _ ("The premises hold, so `%s` has the type %s."), term, type);
  else if (node->kind == LV_NODE_DECLARE)
    lv_scene_say (scene, _ ("The premises hold, so Γ gains `%s`, of the type %s."),
                  lv_scene_quote (scene, typed->span), type);
  else if (node->kind == LV_NODE_PROGRAM)
    lv_scene_say (scene, _ ("All its statements are well typed, and so is the program."));
  else if (node->kind == LV_NODE_BLOCK)
    lv_scene_say (scene, _ ("The block is well typed, and its scope ends."));
  else
    lv_scene_say (scene, _ ("The premises hold, so `%s` is well typed."), term);
}

static void
tell (const Recording *self, const LvJudgement *step, LvScene *scene)
{
  const LvNode *node = step->node;

  if (step->action == LV_JUDGEMENT_CLOSE)
    tell_conclusion (self, node, scene);
  else if (step->action == LV_JUDGEMENT_FAIL)
    {
      lv_scene_say (scene, _ ("The rule %s does not apply."), scene->inference->rule);
      lv_scene_fail (scene, self->base.error);
    }
  else if (lv_node_category (node) == LV_CATEGORY_LAYOUT)
    lv_scene_say (scene, _ ("A new scope opens, and its statements are checked in turn."));
  else
    lv_scene_say (scene, _ ("To check `%s`, the rule %s needs its premises, from left to right."),
                  lv_scene_quote (scene, node->span), scene->inference->rule);
}

/* A block that ends is marked at its last token, so that the eye need not go back up. */
static void
mark (const LvJudgement *step, const LvNode *focus, LvScene *scene)
{
  const LvTokens *tokens = &scene->analysis->tokens;

  lv_scene_mark_node (scene, focus);
  if (step->action == LV_JUDGEMENT_CLOSE && lv_node_category (focus) == LV_CATEGORY_LAYOUT)
    scene->marked = tokens->items[lv_tokens_find (tokens, focus->span.end) - 1].span;
}

static void
describe (LvRecording *base, LvScene *scene)
{
  const Recording *self = (const Recording *)base;
  const LvJudgement *step = scene->step > 0 ? step_to (base, scene->step) : NULL;
  LvGrowth growth = { NULL, G_MAXUINT, self->typed, self->log.concluded };

  show_environment (self, step, scene);
  if (step == NULL)
    {
      scene->action = g_strdup ("start");
      lv_scene_say (scene, _ ("The check starts with an empty Γ."));
    }
  else
    {
      growth.focus = (step->action == LV_JUDGEMENT_FAIL ? self->log.culprit : NULL) ?: step->node;
      scene->inference = lv_judgement_infer (scene, &self->log, self->typed, step);
      scene->concludes = step->action != LV_JUDGEMENT_OPEN && !lv_node_is_expression (step->node);
      scene->action = lv_inference_to_text (scene->inference);
      mark (step, growth.focus, scene);
      tell (self, step, scene);
    }
  if (base->options.with_trees)
    lv_scene_show_tree (scene, &growth);
}

static gboolean
is_landmark (const LvRecording *base, guint64 step)
{
  const LvJudgement *judgement = step_to (base, step);

  return judgement->action == LV_JUDGEMENT_OPEN && lv_node_is_statement (judgement->node)
         && judgement->node->kind != LV_NODE_BLOCK;
}

static guint64
step_at (const LvRecording *base, guint32 offset, guint64 from)
{
  const LvNode *statement = lv_recording_statement_at (base, offset);
  guint64 step = 1;

  while (step < base->last && step_to (base, step)->node != statement)
    step++;
  return step;
}

const LvStageClass lv_types_stage = { sizeof (Recording), record,      clear,
                                      describe,           is_landmark, step_at };
