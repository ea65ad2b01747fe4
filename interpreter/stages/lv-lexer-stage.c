/* The lexer's steps. The lexer says what it read; the reason comes from its table of tokens, unless
 * it gave one of its own. */
#include "stages/lv-recording-private.h"

/* More than a pane has room for. */
#define MOST_LEVELS_SHOWN 12

typedef struct
{
  LvRecording base;
  LvLexerLog log;
} Recording;

static void
record (LvRecording *base)
{
  Recording *self = (Recording *)base;

  lv_lexer_log_init (&self->log);
  lv_recording_reread (base, (LvAnalysisOptions){ .tokens_only = TRUE, .lexer_log = &self->log });
  base->last = self->log.steps->len;
  base->is_cut = self->log.is_cut;
  base->error = lv_recording_find_error (base, LV_PHASE_LEXICAL);
}

static void
clear (LvRecording *base)
{
  lv_lexer_log_clear (&((Recording *)base)->log);
}

/* A lexer that has a stack pushes its bottom before it reads anything. */
static LvLexStep
step_of (const LvRecording *base, guint64 step)
{
  const LvLexerLog *log = &((const Recording *)base)->log;

  if (step == 0)
    return (LvLexStep){ .top = log->stack_title != NULL };
  return g_array_index (log->steps, LvLexStep, step - 1);
}

/* The longest spelling in the table that `text` starts with, and is longer than; or NULL. */
static const char *
find_shorter (const LvLexicon *lexicon, const char *text)
{
  const char *best = NULL;

  for (guint kind = LV_TOKEN_FIRST; kind < lexicon->n_kinds; kind++)
    {
      const char *spelling = lexicon->kinds[kind].spelling;

      if (spelling != NULL && g_str_has_prefix (text, spelling) && !g_str_equal (text, spelling)
          && (best == NULL || strlen (spelling) > strlen (best)))
        best = spelling;
    }
  return best;
}

/* A spelling in the table that starts with `text`, and is longer; or NULL. */
static const char *
find_longer (const LvLexicon *lexicon, const char *text)
{
  for (guint kind = LV_TOKEN_FIRST; kind < lexicon->n_kinds; kind++)
    {
      const char *spelling = lexicon->kinds[kind].spelling;

      if (spelling != NULL && g_str_has_prefix (spelling, text) && !g_str_equal (text, spelling))
        return spelling;
    }
  return NULL;
}

static void
explain_spelt (LvScene *scene, const LvTokenInfo *info, const char *text)
{
  const LvLexicon *lexicon = scene->analysis->tokens.lexicon;
  const char *shorter = find_shorter (lexicon, text);
  const char *longer = find_longer (lexicon, text);

  if (!g_str_equal (text, info->spelling))
    lv_scene_say (scene, _ ("`%s` is tolerated for `%s`: %s."), text, info->spelling, info->name);
  else if (g_ascii_isalpha (*text))
    lv_scene_say (scene, _ ("The word `%s` is a keyword, not a name: %s."), text, info->name);
  else if (shorter != NULL)
    lv_scene_say (scene, _ ("The longest match is `%s`, not `%s`: %s."), text, shorter, info->name);
  else if (longer != NULL)
    lv_scene_say (scene, _ ("`%s` does not go on as `%s` here, so it is the longest match: %s."),
                  text, longer, info->name);
  else
    lv_scene_say (scene, _ ("The sign `%s` is a token by itself: %s."), text, info->name);
}

static void
explain_described (LvScene *scene, const LvTokenInfo *info, const char *text)
{
  gboolean is_name = g_ascii_isalpha (*text) && info->category != LV_CATEGORY_BOOLEAN;
  const char *keyword = is_name ? find_shorter (scene->analysis->tokens.lexicon, text) : NULL;

  if (keyword != NULL)
    lv_scene_say (scene, _ ("The longest match is `%s`, not the keyword `%s`, so it is %s: %s."),
                  text, keyword, _ (info->description), info->name);
  else if (is_name)
    lv_scene_say (scene, _ ("The word `%s` is no keyword, so it is %s: %s."), text,
                  _ (info->description), info->name);
  else
    lv_scene_say (scene, _ ("`%s` is the longest text here that makes %s: %s."), text,
                  _ (info->description), info->name);
}

/* The error about a token, unless there were too many to keep. */
static const LvDiagnostic *
find_error (const LvAnalysis *analysis, LvSpan span)
{
  for (guint i = 0; i < analysis->diagnostics.items->len; i++)
    {
      const LvDiagnostic *item = analysis->diagnostics.items->pdata[i];

      if (item->phase == LV_PHASE_LEXICAL && item->severity == LV_SEVERITY_ERROR
          && item->span.start <= span.end && span.start <= item->span.end
          && (item->span.start >= span.start || item->span.end > span.start))
        return item;
    }
  return NULL;
}

static void
explain_token (LvScene *scene, const LvToken *token)
{
  const LvTokenInfo *info = lv_lexicon_info (scene->analysis->tokens.lexicon, token->kind);
  const char *text = lv_scene_quote_token (scene, token);

  if (token->kind == LV_TOKEN_ERROR)
    {
      lv_scene_say (scene, _ ("No token fits here."));
      lv_scene_fail (scene, find_error (scene->analysis, token->span));
    }
  else if (token->span.start == token->span.end)
    lv_scene_say (scene, _ ("A token with no text marks %s: %s."), _ (info->description),
                  info->name);
  else if (token->category == LV_CATEGORY_COMMENT && info->category != LV_CATEGORY_COMMENT)
    lv_scene_say (scene, _ ("`%s` is in a comment, whose words are listed too: %s."), text,
                  info->name);
  else
    (info->spelling != NULL ? explain_spelt : explain_described) (scene, info, text);
}

static void
show_stack (const LvLexerLog *log, guint32 top, LvScene *scene)
{
  scene->stack_title = log->stack_title;
  scene->stack = g_array_new (FALSE, FALSE, sizeof (guint));
  while (top != 0 && scene->stack->len < MOST_LEVELS_SHOWN)
    {
      const LvLexLevel *level = &g_array_index (log->levels, LvLexLevel, top);

      g_array_prepend_val (scene->stack, level->value);
      top = level->below;
    }
}

static void
describe (LvRecording *base, LvScene *scene)
{
  const LvLexerLog *log = &((Recording *)base)->log;
  const LvTokens *tokens = &base->analysis->tokens;
  LvLexStep step = step_of (base, scene->step);
  LvLexStep before = step_of (base, MAX (scene->step, 1) - 1);

  scene->marked = step.span;
  scene->read_up_to = step.span.end;
  scene->n_tokens = step.n_tokens;
  scene->stack_changed = step.top != before.top;
  if (log->stack_title != NULL)
    show_stack (log, step.top, scene);
  if (step.n_tokens > before.n_tokens)
    {
      const LvToken *token = &tokens->items[before.n_tokens];
      const char *name = lv_tokens_name (tokens, token);

      lv_scene_mark_token (scene, token);
      scene->action = scene->label != NULL
                          ? g_strdup (name)
                          : g_strjoin (" ", name, lv_scene_quote_token (scene, token), NULL);
      if (step.reason == 0 || token->kind == LV_TOKEN_ERROR)
        explain_token (scene, token);
    }
  else
    scene->action = g_strdup (scene->step == 0 ? "start" : "skip");

  if (scene->sentence == NULL && step.reason != 0)
    lv_scene_say (scene, "%s", lv_symbols_text (log->reasons, step.reason));
  else if (scene->sentence == NULL)
    lv_scene_say (scene, "%s",
                  scene->step == 0 ? _ ("The lexer stands at the start of the text.")
                                   : _ ("White space makes no token, and is skipped."));
  if (base->options.with_trees)
    lv_scene_show_tree (scene, &(LvGrowth){ 0 });
}

/* The first token of each line. */
static gboolean
is_landmark (const LvRecording *base, guint64 step)
{
  const LvSource *source = base->analysis->source;
  const LvToken *items = base->analysis->tokens.items;
  guint index = step_of (base, step - 1).n_tokens;

  return step_of (base, step).n_tokens > index
         && (index == 0
             || lv_source_line_at (source, items[index - 1].span.start)
                    < lv_source_line_at (source, items[index].span.start));
}

static guint64
step_at (const LvRecording *base, guint32 offset, guint64 from)
{
  guint64 step = 1;

  while (step < base->last && step_of (base, step).span.end <= offset)
    step++;
  return step;
}

const LvStageClass lv_lexer_stage = { sizeof (Recording), record,      clear,
                                      describe,           is_landmark, step_at };
