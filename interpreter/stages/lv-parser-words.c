/* Puts a step of the parser into words. A step was a choice if the grammar allowed anything else
 * there, and the next token is what decided it. */
#include "stages/lv-parser-stage.h"

/* More than this many tokens that could come next are not worth reading. */
#define MOST_TOKENS_LISTED 16

static gboolean
is_choice (const LvParseEvent *event)
{
  LvPositionSet options = event->rule->positions[event->position].follow;

  return (options & (options - 1)) != 0
         || (options != 0 && (event->rule->ends & LV_POSITION_BIT (event->position)) != 0);
}

/* Whether several of the options start with the next token, so that the one after it decides. */
static gboolean
looks_further (const LvParseEvent *event)
{
  guint count = 0;

  LV_FOR_EACH_POSITION (option, event->rule->positions[event->position].follow)
  count += lv_token_is_any (event->token, event->rule->positions[option].starts);
  return count > 1 && event->token->kind != LV_TOKEN_END;
}

/* The first half of a sentence about a choice. */
static const char *
tell_cause (LvScene *scene, const LvParseEvent *event)
{
  const char *next = lv_scene_quote_token (scene, event->token);

  if (event->token->kind == LV_TOKEN_END)
    return _ ("No token is left");
  if (looks_further (event))
    return lv_scene_format (scene, _ ("The next tokens are `%s` and `%s`"), next,
                            lv_scene_quote_token (scene, event->token + 1));
  return lv_scene_format (scene, _ ("The next token is `%s`"), next);
}

static void
tell_enter (LvScene *scene, const LvParseEvent *event)
{
  const char *callee = event->entered->name;

  scene->action = g_strconcat ("enter ", callee, NULL);
  if (event->rule == NULL)
    lv_scene_say (scene, _ ("The parser starts with the rule `%s`."), callee);
  else if (is_choice (event))
    /* Translators: the first is a clause such as "The next token is `x`". */
    lv_scene_say (scene, _ ("%s, so `%s` calls `%s`."), tell_cause (scene, event),
                  event->rule->name, callee);
  else
    lv_scene_say (scene,
                  event->position == 0 ? _ ("`%s` starts by calling `%s`.")
                                       : _ ("`%s` goes on by calling `%s`."),
                  event->rule->name, callee);
}

static void
tell_leave (LvScene *scene, const LvParseEvent *event)
{
  scene->action = g_strconcat ("leave ", event->rule->name, NULL);
  if (is_choice (event))
    lv_scene_say (scene, _ ("%s, so `%s` cannot go on, and returns."), tell_cause (scene, event),
                  event->rule->name);
  else
    lv_scene_say (scene, _ ("`%s` is complete, and returns."), event->rule->name);
}

static gboolean
is_operation (const LvNode *node)
{
  return node != NULL && lv_node_is_expression (node) && node->first_child != NULL;
}

static void
tell_take (LvScene *scene, const LvParseEvent *event)
{
  const char *name = lv_tokens_name (&scene->analysis->tokens, event->token);
  const char *text = lv_scene_quote_token (scene, event->token);
  const char *rule = event->rule->name;
  gboolean has_text = event->token->span.start < event->token->span.end;

  scene->action = g_strjoin (" ", event->action == LV_PARSE_TAKE ? "take" : "tolerate", name,
                             has_text ? text : NULL, NULL);
  if (event->action == LV_PARSE_TOLERATE)
    lv_scene_say (scene, _ ("The grammar has no `%s` here, but it is tolerated."), text);
  else if (is_operation (event->wrapper) || event->token->category == LV_CATEGORY_COMMENT)
    lv_scene_say (scene, _ ("`%s` takes `%s`."), rule, text);
  else if (!is_choice (event))
    lv_scene_say (scene, _ ("`%s` expects `%s`, and takes it."), rule, text);
  else
    lv_scene_say (scene,
                  event->position == 0 ? _ ("%s, so `%s` chooses this alternative, and takes `%s`.")
                                       : _ ("%s, so `%s` goes on, and takes `%s`."),
                  tell_cause (scene, event), rule, text);
}

/* Recovery may since have dropped the node, or its children. */
static void
tell_wrap (LvScene *scene, const LvParseEvent *event)
{
  const LvNode *node = event->wrapper;

  scene->action = g_strdup ("wrap");
  if (node == NULL || node->first_child == NULL)
    lv_scene_say (scene, _ ("What has just been read becomes the first child of a new node."));
  else if (is_operation (node))
    lv_scene_say (scene, _ ("%s, so `%s` goes on: `%s` takes `%s` as its left operand."),
                  tell_cause (scene, event), event->rule->name, node->label,
                  lv_scene_quote (scene, node->first_child->span));
  else
    lv_scene_say (scene, _ ("`%s` becomes the first child of a new node, `%s`."),
                  lv_scene_quote (scene, node->first_child->span), node->label);
}

void
lv_parser_tell (LvScene *scene, const LvParseEvent *event)
{
  if (event->action == LV_PARSE_ENTER)
    tell_enter (scene, event);
  else if (event->action == LV_PARSE_LEAVE)
    tell_leave (scene, event);
  else if (event->action == LV_PARSE_WRAP)
    tell_wrap (scene, event);
  else if (event->action != LV_PARSE_EXCUSE)
    tell_take (scene, event);
  else
    {
      const char *name = lv_lexicon_info (scene->analysis->tokens.lexicon, event->excused)->name;

      scene->action = g_strconcat ("excuse ", name, NULL);
      lv_scene_say (scene, _ ("The grammar asks for `%s` here, but its lack is tolerated."), name);
    }
}

static const char *
list_tokens (LvScene *scene, LvTokenSet kinds)
{
  const LvLexicon *lexicon = scene->analysis->tokens.lexicon;
  g_autoptr (GString) list = g_string_new (NULL);
  guint count = 0;

  for (guint kind = LV_TOKEN_FIRST; kind < lexicon->n_kinds; kind++)
    if ((kinds & LV_TOKEN_BIT (kind)) != 0 && count++ < MOST_TOKENS_LISTED)
      g_string_append_printf (list, " `%s`",
                              lexicon->kinds[kind].spelling ?: lexicon->kinds[kind].name);
  if (count > MOST_TOKENS_LISTED)
    g_string_append (list, " …");
  if ((kinds & LV_AT_END) != 0)
    g_string_append_printf (list, "%s %s", count > 0 ? "," : "",
                            _ (lv_shared_kinds[LV_TOKEN_END].description));
  return lv_scene_format (scene, "%s", g_strchug (list->str));
}

/* A parser that chooses by two tokens can fail at a first one that is fine. */
void
lv_parser_tell_failure (LvScene *scene, const LvGrammarMap *grammar, const GArray *frames,
                        const LvToken *found)
{
  LvTokenSet next = 0, after = 0;
  gboolean can_end = TRUE;

  for (guint i = frames->len; i-- > 0 && can_end;)
    {
      const LvFrame *frame = &g_array_index (frames, LvFrame, i);
      const LvGrammarRule *rule = &grammar->rules[frame->rule];

      next |= lv_grammar_rule_next (rule, frame->position, &can_end);
      after |= lv_grammar_rule_after (rule, frame->position, found->kind);
    }
  next |= can_end ? LV_AT_END : 0;
  scene->action = g_strdup ("error");
  if (!lv_token_is_any (found, next))
    lv_scene_say (scene, _ ("What could come next: %s."), list_tokens (scene, next));
  else if (after != 0 && !lv_token_is_any (found + 1, after))
    lv_scene_say (scene, _ ("What could come after `%s`: %s."), lv_scene_quote_token (scene, found),
                  list_tokens (scene, after));
}
