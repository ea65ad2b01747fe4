/* The parser's steps. A program of 100,000 lines has millions, so each is kept in four bytes, and
 * the parser's state only at every so many: a scene replays the steps since the last such state. */
#include "stages/lv-parser-stage.h"

#include "text/lv-limits.h"

#define STEPS_PER_CHECKPOINT 2048

/* More than a pane has room for. */
#define MOST_RULES_SHOWN 60

/* How far back the excerpt of the parse tree reaches: about a course's program. */
#define EXCERPT_STEPS 2000

typedef struct
{
  guint8 action;   /* an LvParseAction */
  guint8 n_nodes;  /* made since the step before */
  guint8 argument; /* the rule of an ENTER, or the token of an EXCUSE */
  guint8 position; /* to which it moves the innermost rule; 0 to leave it where it is */
} Step;

typedef struct
{
  guint32 n_tokens;
  guint32 n_nodes;
  GArray *frames; /* of LvFrame, outermost first */
} State;

typedef struct
{
  LvRecording base;
  LvGrammarMap *grammar;
  GArray *steps;
  GArray *checkpoints;  /* of State */
  const LvNode **nodes; /* by id; NULL for one that recovery has dropped */
  State state;          /* while it records */
  gsize size;
} Recording;

static void
clear_state (State *state)
{
  g_clear_pointer (&state->frames, g_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (State, clear_state)

static State
copy_state (const State *state)
{
  return (State){ state->n_tokens, state->n_nodes, g_array_copy (state->frames) };
}

static LvFrame *
innermost (const State *state)
{
  return state->frames->len > 0 ? &g_array_index (state->frames, LvFrame, state->frames->len - 1)
                                : NULL;
}

static gboolean
takes_token (Step step)
{
  return step.action == LV_PARSE_TAKE || step.action == LV_PARSE_TOLERATE;
}

static void
apply (State *state, Step step)
{
  state->n_nodes += step.n_nodes;
  if (step.position != 0)
    innermost (state)->position = step.position;
  if (step.action == LV_PARSE_ENTER)
    g_array_append_vals (state->frames, &(LvFrame){ state->n_tokens, step.argument }, 1);
  else if (step.action == LV_PARSE_LEAVE)
    g_array_set_size (state->frames, state->frames->len - 1);
  state->n_tokens += takes_token (step);
}

/* The step that leads to the scene `step`, which is not 0. */
static Step
step_to (const Recording *self, guint64 step)
{
  return g_array_index (self->steps, Step, step - 1);
}

/* The caller clears the result. */
static State
state_at (const Recording *self, guint64 step)
{
  guint64 index = MIN (step / STEPS_PER_CHECKPOINT, self->checkpoints->len - 1);
  State state = copy_state (&g_array_index (self->checkpoints, State, index));

  for (guint64 i = index * STEPS_PER_CHECKPOINT; i < step; i++)
    apply (&state, step_to (self, i + 1));
  return state;
}

/* Recording */

/* Where alternatives start alike, the parser has looked at the token after, and so does this. */
static guint
find_position (const Recording *self, const LvParseStep *step, const LvGrammarRule *callee)
{
  const LvFrame *frame = innermost (&self->state);
  const LvGrammarRule *rule = &self->grammar->rules[frame->rule];
  LvTokenKind kind = step->action == LV_PARSE_EXCUSE ? step->excused : step->token->kind;
  LvPositionSet matches = lv_grammar_rule_match (rule, frame->position, callee, kind);
  gboolean can_end;

  if ((matches & (matches - 1)) != 0 && step->action == LV_PARSE_TAKE)
    LV_FOR_EACH_POSITION (position, matches)
  if (lv_token_is_any (step->token + 1, lv_grammar_rule_next (rule, position, &can_end)))
    return position;
  return matches != 0 ? __builtin_ctzll (matches) : 0;
}

static gboolean
record_step (gpointer data, const LvParser *parser, const LvParseStep *told)
{
  Recording *self = data;
  const LvGrammarRule *callee =
      told->action == LV_PARSE_ENTER ? lv_grammar_map_find (self->grammar, told->rule) : NULL;
  Step step = { told->action, told->n_nodes - self->state.n_nodes,
                callee != NULL ? callee - self->grammar->rules : told->excused };

  if (self->steps->len % STEPS_PER_CHECKPOINT == 0)
    {
      State checkpoint = copy_state (&self->state);

      g_array_append_val (self->checkpoints, checkpoint);
      self->size += checkpoint.frames->len * sizeof (LvFrame);
    }
  if (self->steps->len > 0
      && (callee != NULL || told->action == LV_PARSE_TAKE || told->action == LV_PARSE_EXCUSE))
    step.position = find_position (self, told, callee);
  g_array_append_val (self->steps, step);
  apply (&self->state, step);
  self->size += sizeof step;
  self->base.is_cut = self->size >= LV_MAX_RECORDING_BYTES;
  return !self->base.is_cut && !lv_recording_is_stopped (&self->base);
}

static void
record (LvRecording *base)
{
  Recording *self = (Recording *)base;
  const LvTree *tree = base->analysis->tree;

  self->grammar = lv_grammar_map_new (base->analysis->language);
  self->steps = g_array_new (FALSE, FALSE, sizeof (Step));
  self->checkpoints = g_array_new (FALSE, FALSE, sizeof (State));
  g_array_set_clear_func (self->checkpoints, (GDestroyNotify)clear_state);
  self->state.frames = g_array_new (FALSE, FALSE, sizeof (LvFrame));
  lv_recording_reread (
      base, (LvAnalysisOptions){ .parse_recorder = &(LvParseRecorder){ record_step, self } });
  clear_state (&self->state);
  self->nodes = g_new0 (const LvNode *, tree->n_nodes);
  for (const LvNode *node = tree->root; node != NULL; node = lv_node_walk (node))
    self->nodes[node->id] = node;
  base->last = self->steps->len;
  base->error = lv_recording_find_error (base, LV_PHASE_SYNTAX);
}

static void
clear (LvRecording *base)
{
  Recording *self = (Recording *)base;

  lv_grammar_map_free (self->grammar);
  g_array_unref (self->steps);
  g_array_unref (self->checkpoints);
  g_free (self->nodes);
}

/* Scenes */

LvTree *
lv_recording_parse_tree (const LvRecording *base, guint64 first, guint64 last,
                         const LvNode **latest)
{
  const Recording *self = (const Recording *)base;
  const LvTokens *tokens = &base->analysis->tokens;
  g_autoptr (GArray) derivation = lv_derivation_new ();
  g_auto (State) state = state_at (self, first);

  for (guint i = 0; i < state.frames->len; i++)
    {
      const LvFrame *frame = &g_array_index (state.frames, LvFrame, i);
      const LvToken *token = &tokens->items[frame->first_token];
      guint32 shown_from = frame == innermost (&state) ? state.n_tokens : frame[1].first_token;
      const LvParseStep opening[] = {
        { LV_PARSE_ENTER, .rule = self->grammar->rules[frame->rule].name, .token = token },
        { LV_PARSE_ENTER, .rule = "…", .token = token },
        { LV_PARSE_LEAVE },
      };

      g_array_append_vals (derivation, opening,
                           frame->first_token < shown_from ? G_N_ELEMENTS (opening) : 1);
    }
  for (guint64 i = first + 1; i <= last; i++)
    {
      Step step = step_to (self, i);
      LvParseStep told = { step.action, .token = &tokens->items[state.n_tokens] };

      if (step.action == LV_PARSE_ENTER)
        told.rule = self->grammar->rules[step.argument].name;
      g_array_append_val (derivation, told);
      state.n_tokens += takes_token (step);
    }
  return lv_derivation_to_tree (derivation, tokens, latest);
}

/* The dot stands before the call in each outer rule, and after the latest symbol in the innermost.
 */
static void
show_rules (const Recording *self, const State *state, gboolean is_leaving, LvScene *scene)
{
  scene->depth = state->frames->len;
  scene->rules = g_array_new (FALSE, FALSE, sizeof (LvRuleInProgress));
  for (guint i = MAX (scene->depth, MOST_RULES_SHOWN) - MOST_RULES_SHOWN; i < scene->depth; i++)
    {
      const LvFrame *frame = &g_array_index (state->frames, LvFrame, i);
      const LvGrammarRule *rule = &self->grammar->rules[frame->rule];
      const LvGrammarPosition *at = &rule->positions[frame->position];
      LvRuleInProgress shown = { rule->name, rule->span, at->span, at->span.start };

      if (frame == innermost (state))
        shown.dot = is_leaving ? at->alternative_end : at->span.end;
      g_array_append_val (scene->rules, shown);
    }
}

static const LvNode *
newest_node (const Recording *self, guint n_nodes)
{
  while (n_nodes > 0 && self->nodes[n_nodes - 1] == NULL)
    n_nodes--;
  return n_nodes > 0 ? self->nodes[n_nodes - 1] : NULL;
}

static void
tell_failure (const Recording *self, const LvToken *found, LvScene *scene)
{
  guint64 step = scene->step;

  while (step > 1 && !takes_token (step_to (self, step)))
    step--;

  g_auto (State) state = state_at (self, step);

  lv_scene_fail (scene, self->base.error);
  lv_parser_tell_failure (scene, self->grammar, state.frames, found);
}

/* Tells the step that starts from `state`. */
static void
tell_step (const Recording *self, const State *state, LvScene *scene)
{
  Step step = step_to (self, scene->step);
  const LvFrame *frame = innermost (state);
  LvParseEvent event = { step.action, self->grammar,
                         .token = &self->base.analysis->tokens.items[state->n_tokens],
                         .excused = step.argument };

  if (frame != NULL)
    {
      event.rule = &self->grammar->rules[frame->rule];
      event.position = frame->position;
    }
  if (step.action == LV_PARSE_ENTER)
    event.entered = &self->grammar->rules[step.argument];
  if (step.action == LV_PARSE_WRAP)
    event.wrapper = self->nodes[state->n_nodes + step.n_nodes - 1];
  else if (scene->step > 1 && step_to (self, scene->step - 1).action == LV_PARSE_WRAP)
    event.wrapper = self->nodes[state->n_nodes - 1];
  lv_scene_mark_token (scene, event.token);
  scene->read_up_to = event.token->span.end;
  if (step.action == LV_PARSE_FAIL)
    tell_failure (self, event.token, scene);
  else
    lv_parser_tell (scene, &event);
}

static void
show_trees (const Recording *self, const State *state, LvScene *scene)
{
  guint64 last = MAX (scene->step, 1);
  LvTree *parsed = lv_recording_parse_tree (&self->base, MAX (last, EXCERPT_STEPS) - EXCERPT_STEPS,
                                            last, &scene->parse_tree.focus);

  scene->parse_tree.shown = lv_analysis_showing (scene->analysis, parsed);
  lv_scene_show_tree (scene, &(LvGrowth){ newest_node (self, state->n_nodes), state->n_nodes });
}

/* A rule that is being left is still shown, since the sentence is about it. */
static void
describe (LvRecording *base, LvScene *scene)
{
  const Recording *self = (const Recording *)base;
  g_auto (State) state = state_at (self, MAX (scene->step, 1) - 1);
  gboolean is_leaving = scene->step > 0 && step_to (self, scene->step).action == LV_PARSE_LEAVE;

  if (scene->step == 0)
    {
      scene->read_up_to = 0;
      scene->action = g_strdup ("start");
      lv_scene_say (scene, _ ("The parser stands before the first token."));
    }
  else
    tell_step (self, &state, scene);
  if (scene->step > 0 && !is_leaving)
    apply (&state, step_to (self, scene->step));
  scene->n_tokens = state.n_tokens;
  show_rules (self, &state, is_leaving, scene);
  if (scene->step == base->last && !base->is_cut && !scene->failed && base->error != NULL)
    lv_scene_fail (scene, base->error);
  if (base->options.with_trees)
    show_trees (self, &state, scene);
}

/* A stride passes over the rules that are only entered and left. */
static gboolean
is_landmark (const LvRecording *base, guint64 step)
{
  LvParseAction action = step_to ((const Recording *)base, step).action;

  return action != LV_PARSE_ENTER && action != LV_PARSE_LEAVE;
}

static guint64
step_at (const LvRecording *base, guint32 offset, guint64 from)
{
  const Recording *self = (const Recording *)base;
  const LvTokens *tokens = &base->analysis->tokens;
  guint token = lv_tokens_find (tokens, lv_recording_statement_at (base, offset)->span.start);
  guint64 step = 0;

  while (token < tokens->length && tokens->items[token].category == LV_CATEGORY_LAYOUT)
    token++;
  while (step + STEPS_PER_CHECKPOINT < base->last
         && g_array_index (self->checkpoints, State, step / STEPS_PER_CHECKPOINT + 1).n_tokens
                < token)
    step += STEPS_PER_CHECKPOINT;

  guint n_tokens = g_array_index (self->checkpoints, State, step / STEPS_PER_CHECKPOINT).n_tokens;

  while (++step < base->last && (n_tokens < token || step_to (self, step).action == LV_PARSE_LEAVE))
    n_tokens += takes_token (step_to (self, step));
  return step;
}

const LvStageClass lv_parser_stage = { sizeof (Recording), record,      clear,
                                       describe,           is_landmark, step_at };
