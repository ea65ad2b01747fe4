/* The words that are not keywords. Each is an extension's name or else a mistake: a variable
 * without its `$`, a misspelling, or a keyword of another language. */

#include <glib/gi18n-lib.h>
#include <string.h>

#include "languages/sapy/lv-sapy-parser.h"
#include "text/lv-limits.h"
#include "text/lv-spelling.h"

typedef struct
{
  const char *word;
  const char *ours; /* what takes its place, where that is certain */
  const char *hint; /* what to do otherwise */
} ForeignWord;

#define NEST_IF N_ ("write `ELSE IF`, and close each `IF` with its own `ENDIF`")
#define USE_GOTO N_ ("leave a loop, or skip to its `NEXT`, with `GOTO` and a label")
#define USE_GOSUB N_ ("a subroutine is a label that `GOSUB` calls, and ends with `RETURN`")
#define USE_WHILE N_ ("write the loop as `WHILE condition DO … NEXT`")
#define USE_FOR N_ ("write the loop as `FOR $i = 1 TO 10 DO … NEXT`")
#define JUST_ASSIGN N_ ("assigning makes a variable: write just `$x = 1`")

static const ForeignWord foreign_words[] = {
  { "WEND", "NEXT" },
  { "ENDWHILE", "NEXT" },
  { "ENDFOR", "NEXT" },
  { "LOOP", "NEXT" },
  { "DONE", "NEXT" },
  { "FI", "ENDIF" },
  { "MOD", "%" },
  { "DIV", "/" },
  { "DOWNTO", "TO" },
  { "STOP", "END" },
  { "ECHO", "PRINT" },
  { "WRITE", "PRINT" },
  { "PRINTLN", "PRINT" },
  { "READ", "INPUT" },
  { "XOR", NULL, N_ ("two booleans differ when `(…) <> (…)` holds") },
  { "GO", NULL, N_ ("`GOTO` and `GOSUB` are one word each") },
  { "ELSEIF", NULL, NEST_IF },
  { "ELSIF", NULL, NEST_IF },
  { "ELIF", NULL, NEST_IF },
  { "BREAK", NULL, USE_GOTO },
  { "CONTINUE", NULL, USE_GOTO },
  { "EXIT", NULL, USE_GOTO },
  { "SUB", NULL, USE_GOSUB },
  { "DEF", NULL, USE_GOSUB },
  { "FUNCTION", NULL, USE_GOSUB },
  { "CALL", NULL, USE_GOSUB },
  { "REPEAT", NULL, USE_WHILE },
  { "UNTIL", NULL, USE_WHILE },
  { "IN", NULL, USE_FOR },
  { "FOREACH", NULL, USE_FOR },
  { "LET", NULL, JUST_ASSIGN },
  { "VAR", NULL, JUST_ASSIGN },
};

static const char *
current_word (const LvParser *parser)
{
  return lv_parser_text (parser, parser->token);
}

static const LavagnaExtension *
find_extension (const LvParser *parser, GError **error)
{
  if (!lv_parser_at (parser, TOKEN_FUNZIONE) || parser->extensions == NULL)
    return NULL;
  return lv_extensions_find (parser->extensions, current_word (parser), error);
}

static GStrv
list_extensions (const LvParser *parser)
{
  return parser->extensions != NULL ? lv_extensions_list (parser->extensions) : g_new0 (char *, 1);
}

LvNode *
lv_sapy_open_extension (LvParser *parser, LvNodeKind kind)
{
  const LavagnaExtension *extension = find_extension (parser, NULL);
  LvSpan span = parser->token->span;

  if (extension == NULL || (extension->kind == LAVAGNA_STATEMENT) != (kind == LV_NODE_COMMAND))
    return NULL;
  if (strcmp (current_word (parser), extension->name) != 0)
    lv_sapy_suggest (lv_diagnostics_tolerate (parser->diagnostics, LV_PHASE_SYNTAX, span,
                                              _ ("`%s` is written `%s` in this language"),
                                              current_word (parser), extension->name),
                     span, extension->name);

  LvNode *node = lv_parser_open (parser, kind);

  node->label = extension->name;
  node->extension = extension;
  return node;
}

static const ForeignWord *
find_foreign (const char *word)
{
  for (gsize i = 0; i < G_N_ELEMENTS (foreign_words); i++)
    if (g_ascii_strcasecmp (foreign_words[i].word, word) == 0)
      return &foreign_words[i];
  return NULL;
}

/* The keyword or sign that the current word stands for, or NULL. */
static const char *
spelling_meant (const LvParser *parser)
{
  const ForeignWord *foreign = find_foreign (current_word (parser));

  return foreign != NULL
             ? foreign->ours
             : lv_lexicon_nearest_keyword (parser->tokens->lexicon, current_word (parser));
}

/* Whether the current word stands where a value belongs, and so where no keyword does. */
static gboolean
in_place_of_value (const LvParser *parser)
{
  LvTokenSet others = STATEMENT_ENDS | BODY_OPENERS | OPERAND_ENDS | ONLY (END) | ONLY (RETURN);

  return !lv_sapy_is_one_of (lv_parser_peek (parser, -1), others);
}

LvTokenKind
lv_sapy_closer_meant (const LvParser *parser)
{
  const LvToken *next = lv_parser_peek (parser, 1);

  if (lv_parser_at (parser, TOKEN_END) && next->kind == TOKEN_IF)
    return TOKEN_ENDIF;
  if (lv_parser_at (parser, TOKEN_END) && lv_sapy_is_one_of (next, ONLY (FOR) | ONLY (WHILE)))
    return TOKEN_NEXT;

  /* Past the limit nothing is reported, and guessing would only make a file of garbage slow. */
  if (!lv_parser_at (parser, TOKEN_FUNZIONE) || !lv_sapy_is_one_of (next, STATEMENT_ENDS)
      || in_place_of_value (parser)
      || parser->diagnostics->counts[LV_PHASE_SYNTAX][LV_SEVERITY_ERROR]
             >= parser->diagnostics->limit
      || find_extension (parser, NULL) != NULL)
    return 0;

  const char *meant = spelling_meant (parser);
  LvTokenKind kind = meant != NULL ? lv_sapy_keyword (meant, strlen (meant)) : 0;

  return kind == TOKEN_ENDIF || kind == TOKEN_NEXT ? kind : 0;
}

static gboolean
program_mentions (const LvParser *parser, const char *name)
{
  const LvSymbols *symbols = parser->tokens->symbols;

  for (LvSymbol symbol = 0; symbol < lv_symbols_count (symbols); symbol++)
    if (strcmp (lv_symbols_text (symbols, symbol), name) == 0)
      return TRUE;
  return FALSE;
}

/* `x = 1`: the word stands where only a variable can, or has its `$` elsewhere. */
static gboolean
explain_missing_dollar (const LvParser *parser, LvDiagnostic *error)
{
  g_autofree char *name = g_strconcat ("$", current_word (parser), NULL);
  g_autofree char *quoted = lv_abbreviate (name, LV_QUOTED_CHARACTERS);

  if (!lv_sapy_is_one_of (lv_parser_peek (parser, 1), COMPARISONS)
      && !lv_sapy_is_one_of (lv_parser_peek (parser, -1), ONLY (FOR) | ONLY (INPUT) | ONLY (DIM))
      && !program_mentions (parser, name))
    return FALSE;
  lv_diagnostic_hint (error, _ ("variables start with `$`: write `%s`"), quoted);
  lv_diagnostic_mend (error, parser->token->span, name);
  return TRUE;
}

/* `GOTO10` */
static gboolean
explain_missing_space (const LvParser *parser, LvDiagnostic *error)
{
  const char *word = current_word (parser);
  gsize letters = strspn (word, G_CSET_A_2_Z G_CSET_a_2_z);
  LvTokenKind keyword = lv_sapy_keyword (word, letters);

  if (keyword == TOKEN_FUNZIONE || !g_ascii_isdigit (word[letters]))
    return FALSE;

  g_autofree char *clean =
      g_strconcat (lv_sapy_tokens[keyword].spelling, " ", word + letters, NULL);

  lv_sapy_suggest (error, parser->token->span, clean);
  return TRUE;
}

static gboolean
explain_foreign (const LvParser *parser, LvDiagnostic *error)
{
  const ForeignWord *foreign = find_foreign (current_word (parser));
  const LvToken *word = parser->token;

  if (foreign == NULL || in_place_of_value (parser))
    return FALSE;
  if (foreign->ours != NULL)
    lv_sapy_suggest (error, word->span, foreign->ours);
  else
    lv_diagnostic_hint (error, "%s", _ (foreign->hint));
  if (g_strcmp0 (foreign->hint, JUST_ASSIGN) == 0 && word[1].kind == TOKEN_VARIABILE)
    lv_diagnostic_mend (error, (LvSpan){ word->span.start, word[1].span.start }, "");
  return TRUE;
}

/* `PRNIT`, `TURE`, `ASB` */
static gboolean
explain_misspelling (const LvParser *parser, LvDiagnostic *error)
{
  g_auto (GStrv) names = list_extensions (parser);
  const char *keyword = in_place_of_value (parser) ? "NOT" : spelling_meant (parser);
  LvNearest nearest = { .word = current_word (parser) };

  if (keyword != NULL)
    lv_nearest_consider (&nearest, keyword);
  lv_nearest_consider (&nearest, "TRUE");
  lv_nearest_consider (&nearest, "FALSE");
  for (GStrv name = names; *name != NULL; name++)
    lv_nearest_consider (&nearest, *name);
  if (nearest.best == NULL)
    return FALSE;
  lv_diagnostic_hint (error, _ ("did you mean `%s`? If it is a variable, it starts with `$`"),
                      nearest.best);
  /* A short word is a letter away from too many others for the guess to be certain. */
  if (strlen (nearest.best) > 3
      || lv_sapy_is_one_of (lv_parser_peek (parser, 1), OPERAND_STARTS & ~ONLY (MENO)))
    lv_diagnostic_mend (error, parser->token->span, nearest.best);
  return TRUE;
}

/* `SQR(2)` and `CLS`: the word is used as a function or as a statement. */
static gboolean
explain_missing_extension (const LvParser *parser, LvDiagnostic *error)
{
  gboolean is_statement = parser->token == lv_sapy_state (parser)->statement;
  LvTokenSet followers = is_statement ? (OPERAND_STARTS | STATEMENT_ENDS) & ~ONLY (LEFT_PAR)
                                      : OPERAND_STARTS & ~ONLY (MENO);
  g_auto (GStrv) names = list_extensions (parser);

  if (!lv_sapy_is_one_of (lv_parser_peek (parser, 1), followers) || names[0] == NULL)
    return FALSE;

  g_autofree char *list = g_strjoinv ("`, `", names);

  lv_diagnostic_hint (error, _ ("the extensions installed are `%s`; a variable starts with `$`"),
                      list);
  return TRUE;
}

static void
explain_misplaced (const LavagnaExtension *extension, LvDiagnostic *error)
{
  if (extension->kind == LAVAGNA_FUNCTION)
    lv_diagnostic_hint (error, _ ("`%s` is a function: use its value, as in `$x = %s $y`"),
                        extension->name, extension->name);
  else
    lv_diagnostic_hint (error, _ ("`%s` is a statement, and has no value: give it its own line"),
                        extension->name);
}

/* Explains a word that nothing defines. */
static void
explain_unknown (const LvParser *parser, LvDiagnostic *error, LvTokenKind expected)
{
  g_autofree char *quoted = lv_abbreviate (current_word (parser), LV_QUOTED_CHARACTERS);
  gboolean takes_variable = expected == LV_TOKEN_ERROR;

  if (takes_variable)
    lv_diagnostic_reword (error, _ ("`%s` is not a keyword, and no extension defines it"), quoted);
  if ((takes_variable && explain_missing_dollar (parser, error))
      || explain_missing_space (parser, error) || explain_foreign (parser, error)
      || explain_misspelling (parser, error)
      || (takes_variable && explain_missing_extension (parser, error)))
    return;
  lv_diagnostic_hint (error, _ ("variables start with `$`, as in `$%s`, and text goes in quotes"),
                      quoted);
}

gboolean
lv_sapy_explain_word (LvParser *parser, LvDiagnostic *error, LvTokenKind expected)
{
  g_autoptr (GError) failure = NULL;
  const LavagnaExtension *extension = find_extension (parser, &failure);

  if (!lv_parser_at (parser, TOKEN_FUNZIONE) || (extension != NULL && expected != LV_TOKEN_ERROR))
    return FALSE;
  if (extension != NULL)
    explain_misplaced (extension, error);
  else if (failure == NULL)
    explain_unknown (parser, error, expected);
  else
    {
      lv_diagnostic_reword (error, "%s", failure->message);
      lv_diagnostic_hint (error, _ ("build that module again, or remove it"));
    }
  return TRUE;
}
