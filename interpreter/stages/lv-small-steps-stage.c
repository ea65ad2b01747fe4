/* The steps of a small-step machine. A scene has a configuration and the rule that applies to it,
 * so the premises are about the ρ and the σ that are on show. Going back starts the machine anew.
 */
#include "stages/lv-recording-private.h"
#include "text/lv-limits.h"

typedef struct
{
  LvRecording base;
  const LvSemantics *semantics;
  GPtrArray *redexes; /* by step */
  gpointer machine;   /* NULL if it has to be started */
  guint64 reached;    /* the step that it stands at */
} Recording;

static void
drop_machine (Recording *self)
{
  if (self->machine != NULL)
    self->semantics->free (g_steal_pointer (&self->machine));
}

static void
restart (Recording *self, LvDiagnostic **error)
{
  LvProgram program = lv_analysis_program (self->base.analysis);

  drop_machine (self);
  self->machine = self->semantics->start (&program, self->base.options.max_memory, error);
  self->reached = 0;
}

static void
record (LvRecording *base)
{
  Recording *self = (Recording *)base;
  guint64 most = MIN (base->options.most_small_steps ?: G_MAXUINT64, LV_MAX_SMALL_STEPS);

  self->semantics = base->analysis->language->semantics;
  self->redexes = g_ptr_array_new ();
  restart (self, &base->error);
  for (;; base->last++)
    {
      const LvNode *redex = self->machine != NULL ? self->semantics->redex (self->machine) : NULL;

      g_ptr_array_add (self->redexes, (gpointer)redex);
      base->is_cut = redex != NULL && (base->last == most || lv_recording_is_stopped (base));
      if (redex == NULL || base->is_cut || !self->semantics->step (self->machine, &base->error))
        break;
    }
  drop_machine (self);
}

static void
clear (LvRecording *base)
{
  drop_machine ((Recording *)base);
  g_ptr_array_unref (((Recording *)base)->redexes);
}

const LvNode *
lv_recording_redex (const LvRecording *self, guint64 step)
{
  return ((const Recording *)self)->redexes->pdata[step];
}

/* Returns FALSE if the machine does not get there, for lack of memory or because it is stopped. */
static gboolean
go_to (Recording *self, guint64 step, LvDiagnostic **error)
{
  if (self->machine == NULL || self->reached > step)
    restart (self, error);
  for (; self->machine != NULL && self->reached < step; self->reached++)
    if (lv_recording_is_stopped (&self->base) || !self->semantics->step (self->machine, error))
      drop_machine (self);
  return self->machine != NULL;
}

/* Applying the rule leaves the machine where the next scene wants it. */
static void
apply_rule (Recording *self, const LvNode *redex, LvScene *scene)
{
  g_autoptr (LvDiagnostic) error = NULL;
  const char *term = lv_scene_quote (scene, redex->span);

  lv_scene_mark_node (scene, redex);
  scene->inference = lv_inference_make ();
  scene->concludes = TRUE;
  self->reached++;
  if (self->semantics->explain (self->machine, scene->inference, &error))
    lv_scene_say (scene, _ ("The rule %s applies to `%s`."), scene->inference->rule, term);
  else
    {
      drop_machine (self);
      lv_scene_say (scene, _ ("No rule applies to `%s`."), term);
      lv_scene_fail (scene, error);
    }
}

static void
describe (LvRecording *base, LvScene *scene)
{
  Recording *self = (Recording *)base;
  const LvNode *redex = lv_recording_redex (base, scene->step);
  g_autoptr (LvDiagnostic) error = NULL;

  if (!go_to (self, scene->step, &error))
    {
      lv_scene_say (scene, _ ("The program cannot start."));
      lv_scene_fail (scene, error);
      scene->marked = error != NULL ? error->span : scene->marked;
    }
  else
    {
      scene->configuration = self->semantics->describe (self->machine, LV_LAYOUT_INDENTED);
      if (redex != NULL)
        apply_rule (self, redex, scene);
      else
        {
          scene->marked = lv_span_at (base->analysis->tree->root->span.end);
          lv_scene_say (scene, _ ("No command remains: the program has ended."));
        }
    }
  scene->action =
      scene->inference != NULL ? lv_inference_to_text (scene->inference) : g_strdup ("end");
  if (base->options.with_trees)
    lv_scene_show_tree (scene, &(LvGrowth){ redex, G_MAXUINT });
}

static gboolean
is_landmark (const LvRecording *base, guint64 step)
{
  return lv_recording_redex (base, step)->kind == LV_NODE_ASSIGN;
}

static guint64
step_at (const LvRecording *base, guint32 offset, guint64 from)
{
  const LvNode *statement = lv_recording_statement_at (base, offset);

  for (guint64 i = 0; i <= base->last; i++)
    {
      guint64 step = (from + i) % (base->last + 1);
      const LvNode *redex = lv_recording_redex (base, step);

      if (redex != NULL && lv_span_contains (statement->span, redex->span))
        return step;
    }
  return base->last;
}

const LvStageClass lv_small_steps_stage = { sizeof (Recording), record,      clear,
                                            describe,           is_landmark, step_at };
