/* How Repeat's parser finds its place again after a mistake. */
#include <glib/gi18n-lib.h>

#include "languages/repeat/lv-repeat-private.h"
#include "text/lv-limits.h"

/* The keywords that give a program its structure, which a slip must not be allowed to upset. */
#define STRUCTURE                                                                                  \
  (DECLARATION_KEYWORDS | COMMAND_KEYWORDS | ONE (THEN) | ONE (ELSE) | ONE (FOREVER))

/* What a name can be followed by in an assignment that is merely misspelt, like `x += 1`. */
#define OPERATORS (ONE (EQUAL) | ONE (LESS_EQUAL) | ONE (PLUS) | ONE (MINUS) | ONE (TIMES))

LvTokenKind
lv_repeat_meant (const LvParser *parser)
{
  if (!lv_parser_at (parser, TOKEN_ID)
      || (LV_TOKEN_BIT (parser->token[1].kind) & (AFTER_NAME | OPERATORS)) != 0)
    return parser->token->kind;

  /* Guessing is slow, and pointless once no more errors will be shown. */
  if (parser->diagnostics->counts[LV_PHASE_SYNTAX][LV_SEVERITY_ERROR] >= parser->diagnostics->limit)
    return TOKEN_ID;

  const char *word = lv_parser_text (parser, parser->token);
  const char *keyword = g_str_equal (word, "until")
                            ? lv_repeat_tokens[TOKEN_FOREVER].spelling
                            : lv_lexicon_nearest_keyword (parser->tokens->lexicon, word);

  for (guint kind = LV_TOKEN_FIRST; keyword != NULL && kind < N_TOKENS; kind++)
    if (lv_repeat_tokens[kind].spelling == keyword && (LV_TOKEN_BIT (kind) & STRUCTURE) != 0)
      return kind;
  return TOKEN_ID;
}

void
lv_repeat_report_slip (LvParser *parser)
{
  if (lv_repeat_meant (parser) == parser->token->kind)
    return;

  LvDiagnostic *error = lv_parser_error (parser, parser->token->span, _ ("`%s` is not a keyword"),
                                         lv_parser_text (parser, parser->token));

  lv_repeat_explain_word (parser, error, parser->token);
}

gboolean
lv_repeat_at_awaited (const LvParser *parser)
{
  const LvRepeatRecovery *recovery = parser->data;

  return (LV_TOKEN_BIT (lv_repeat_meant (parser)) & recovery->awaited) != 0;
}

/* Whether a command or a declaration seems to start here. A `then` counts, as what is left of an
 * `if` whose start was not recognised. */
static gboolean
starts_command (const LvParser *parser)
{
  const LvTokenSet keywords = DECLARATION_KEYWORDS | COMMAND_KEYWORDS | ONE (THEN);
  const LvTokenSet openers =
      ONE (SEMICOLON) | ONE (THEN) | ONE (ELSE) | ONE (REPEAT) | ONE (OPEN_BRACE);

  if (lv_parser_at_any (parser, keywords))
    return !lv_advice_sees (parser, -1, DECLARATION_KEYWORDS)
           && !lv_advice_sees (parser, 1, ONE (ASSIGN));
  if (!lv_parser_at_any (parser, ONE (ID) | ONE (OPEN_PARENTHESIS)))
    return lv_parser_at (parser, TOKEN_OPEN_BRACE);
  if (lv_advice_sees (parser, -1, openers) || lv_advice_sees (parser, 1, ONE (ASSIGN)))
    return TRUE;
  return lv_advice_starts_line (parser)
         && (lv_advice_sees (parser, 1, AFTER_NAME) || lv_repeat_meant (parser) != TOKEN_ID);
}

gboolean
lv_repeat_lacks_else (LvParser *parser)
{
  LvRepeatRecovery *recovery = parser->data;

  if (recovery->lone_ifs <= 0 || !(starts_command (parser) || lv_advice_starts_line (parser)))
    return FALSE;
  recovery->lone_ifs--;
  return TRUE;
}

/* A declaration or a `then` may look out of place only because of the mistake before it, so the
 * parser goes on recovering there. */
gboolean
lv_repeat_recover (LvParser *parser)
{
  if (!parser->recovering && !lv_parser_at (parser, LV_TOKEN_ERROR))
    return TRUE;
  parser->recovering = TRUE;
  while (!lv_repeat_at_awaited (parser))
    {
      if (starts_command (parser))
        {
          if (!lv_parser_at_any (parser, DECLARATION_KEYWORDS | ONE (THEN)))
            lv_parser_resume (parser);
          return TRUE;
        }
      if (lv_parser_advance (parser)->kind == TOKEN_OPEN_PARENTHESIS)
        lv_repeat_skip_enclosed (parser, TOKEN_CLOSE_PARENTHESIS);
    }
  return FALSE;
}

void
lv_repeat_skip_enclosed (LvParser *parser, LvTokenKind closing)
{
  const LvTokenSet stops = (CLOSERS & ~ONE (CLOSE_PARENTHESIS)) | COMMAND_KEYWORDS | ONE (THEN)
                           | ONE (SEMICOLON) | ONE (ASSIGN) | ONE (OPEN_BRACE);
  LvTokenKind opening =
      closing == TOKEN_CLOSE_BRACKET ? TOKEN_OPEN_BRACKET : TOKEN_OPEN_PARENTHESIS;

  for (int depth = 1;
       depth > 0 && !lv_parser_at_any (parser, stops) && !lv_advice_starts_line (parser);
       lv_parser_advance (parser))
    depth += lv_parser_at (parser, opening) - lv_parser_at (parser, closing);
}
