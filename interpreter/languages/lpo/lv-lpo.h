/* The core that all editions of LPO share, and what an edition adds to it. */
#pragma once

#include "engine/lv-builtin.h"
#include "languages/lpo/lv-lpo-checker.h"
#include "languages/lpo/lv-lpo-tables.h"

/* clang-format off */
enum
{
  TOKEN_ASSIGN = LV_TOKEN_FIRST, TOKEN_MINUS, TOKEN_PLUS, TOKEN_TIMES, TOKEN_NOT, TOKEN_AND,
  TOKEN_EQ, TOKEN_SEPARATOR, TOKEN_PAIR_OP, TOKEN_OPEN_PAR, TOKEN_CLOSE_PAR, TOKEN_OPEN_BLOCK,
  TOKEN_CLOSE_BLOCK, TOKEN_PRINT, TOKEN_VAR, TOKEN_TRUE, TOKEN_FALSE, TOKEN_IF, TOKEN_ELSE,
  TOKEN_FST, TOKEN_SND, TOKEN_IDENT, TOKEN_NUM, TOKEN_EOF,
  LV_LPO_FIRST_OWN_TOKEN
};
/* clang-format on */

#define INTEGER_BITS 32

/* The texts that an edition's course fixes. They are never translated; one that is NULL is ours. */
typedef struct
{
  const char *unexpected; /* with the token's name and its text */
  const char *wrong_type; /* with the type found and the type expected */
  const char *undeclared; /* with the name */
  const char *redeclared;

  const char *any_collection;  /* what is expected where any collection would do */
  const char *collection_type; /* with its items' type, and perhaps its size */

  /* At run time: the names of an integer, a boolean, a pair and a collection; and the text for a
   * wrong one, with the kind expected, which the kind found comes before if `names_found`. */
  const char *kinds[4];
  const char *wrong_kind;
  gboolean names_found;
} LvLpoWords;

/* The two places where the core's parser calls an edition's. */
typedef struct
{
  LvParseFunc parse_statement; /* reads one of its own, or returns NULL having read nothing */
  LvParseFunc parse_equality;  /* reads `eq` */
} LvLpoSyntax;

/* An edition is the `dialect` of its language's traits. */
typedef struct LvLpoEdition
{
  const LvLpoSyntax *syntax;
  const LvLpoTypeRule *type_rules;
  gboolean allows_huge_types; /* a type may double on each line */

  /* May give a better hint to the error about an operand's type. May be NULL. */
  void (*explain_type_error) (const LvNode *operand, LvDiagnostic *error);
  LvLpoWords words;
} LvLpoEdition;

/* lv-lpo-lexer.c */
void lv_lpo_lex (LvLexer *lexer);

/* lv-lpo-parser.c */

/* Defines the `function` for `name = operand {operator operand}`. The rest are its LvOperator. */
#define LV_LPO_LEVEL(function, name, operand, ...)                                                 \
  static LvNode *function (LvParser *parser)                                                       \
  {                                                                                                \
    static const LvOperator operators[] = { __VA_ARGS__, { 0 } };                                  \
    LV_RULE (parser, name);                                                                        \
    return lv_parser_chain (parser, operators, operand);                                           \
  }

LvNode *lv_lpo_parse (LvParser *parser);
LvNode *lv_lpo_parse_block (LvParser *parser);
LvNode *lv_lpo_parse_expression (LvParser *parser);

/* Reads `("fst" | "snd" | "-" | "!") operand`, or returns NULL having read nothing. */
LvNode *lv_lpo_parse_prefixed (LvParser *parser, LvParseFunc operand);

/* Reads the current token as the operator of a builtin, and then its `operand`. */
LvNode *lv_lpo_parse_builtin (LvParser *parser, const LvBuiltin *builtin, LvParseFunc operand);

/* Reads `BOOL | NUM | IDENT | "(" exp ")"`. */
LvNode *lv_lpo_parse_simple_atom (LvParser *parser);

/* These add to `parent` what they read: `IDENT sign exp`, and `"(" exp ")"`. */
void lv_lpo_parse_binding (LvParser *parser, LvNode *parent, LvTokenKind sign);
void lv_lpo_parse_condition (LvParser *parser, LvNode *parent);

/* Read `"assert" exp`, and `"for" "(" "var" IDENT word exp ")" block`. */
LvNode *lv_lpo_parse_assert (LvParser *parser);
LvNode *lv_lpo_parse_for (LvParser *parser, LvTokenKind word);

/* lv-lpo-runtime.c */
extern const LvBuiltin lv_lpo_assert;
void lv_lpo_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error);
char *lv_lpo_error_line (LvPhase phase, guint line, const char *message);

/* Returns the new text of the edition for a value of the type `found`, where it needs others. */
char *lv_lpo_describe_wrong_kind (const LvLpoWords *words, LvType found, LvTypeSet expected);

/* lv-lpo-mistakes.c */
#define LV_LPO_DECLARE_IT N_ ("declare it first, in this block or one around it: `var %s = …`")
#define LV_LPO_COMMENTS N_ ("a comment starts with `//` and runs to the end of the line")
#define LV_LPO_NO_OR N_ ("there is no \"or\": write `!(!a && !b)`")
#define LV_LPO_BRACES N_ ("a block goes between `{` and `}`")
#define LV_LPO_IN_FULL N_ ("write the assignment in full, as in `x = x + 1`")
extern const LvMistakes lv_lpo_mistakes;
void lv_lpo_use_course_words (LvSite *site);
gboolean lv_lpo_resynchronise (LvParser *parser, LvSequence *sequence, gboolean goes_on);

/* Whether a type error is about a pair, in a program that has `a, b` straight inside the brackets
 * of `singleton`, where it was probably meant as two items. */
gboolean lv_lpo_lists_items (const LvNode *operand, const LvDiagnostic *error,
                             const LvBuiltin *singleton);

/* lv-lpo-years.c */
extern const LvFolderRule lv_lpo_test_folders[];
char *lv_lpo_recognise_older (const LvSource *source, const LvDiagnostic *error);

/* lv-lpo-open-points.c */
extern const LvOpenPoint lv_lpo_open_points[];

/* lv-lpo-probes.c */
extern const LvProbe lv_lpo_probes[];
