/* The LISP-like language's descriptor: its tokens, its grammar rules and its reference card. */
#include <glib/gi18n-lib.h>

#include "languages/lisp/lv-lisp-private.h"

#define WORD(name, category) [TOKEN_##name] = { #name, #name, LV_CATEGORY_##category }

static const LvTokenInfo tokens[N_TOKENS] = {
  WORD (BLOCK, KEYWORD),
  WORD (SET, KEYWORD),
  WORD (PRINT, KEYWORD),
  WORD (INPUT, KEYWORD),
  WORD (IF, KEYWORD),
  WORD (WHILE, KEYWORD),
  WORD (ADD, OPERATOR),
  WORD (SUB, OPERATOR),
  WORD (MUL, OPERATOR),
  WORD (DIV, OPERATOR),
  WORD (LT, OPERATOR),
  WORD (GT, OPERATOR),
  WORD (EQ, OPERATOR),
  WORD (AND, OPERATOR),
  WORD (OR, OPERATOR),
  WORD (NOT, OPERATOR),
  WORD (TRUE, BOOLEAN),
  WORD (FALSE, BOOLEAN),
  [TOKEN_NUMBER] = { "NUMBER", NULL, LV_CATEGORY_NUMBER, N_ ("a number") },
  [TOKEN_VARIABLE] = { "VARIABLE", NULL, LV_CATEGORY_NAME, N_ ("a variable") },
  [TOKEN_LP] = { "LP", "(", LV_CATEGORY_PUNCTUATION },
  [TOKEN_RP] = { "RP", ")", LV_CATEGORY_PUNCTUATION },
};

static const LvRule rules[] = {
  { LV_NODE_PROGRAM, "program = block" },
  { LV_NODE_BLOCK, "block = \"(\" \"BLOCK\" statement {statement} \")\"" },
  { LV_NODE_ASSIGN, "statement = \"(\" \"SET\" variable num \")\"" },
  { LV_NODE_PRINT, "statement = \"(\" \"PRINT\" num \")\"" },
  { LV_NODE_INPUT, "statement = \"(\" \"INPUT\" variable \")\"" },
  { LV_NODE_IF, "statement = \"(\" \"IF\" bool block block \")\"" },
  { LV_NODE_WHILE, "statement = \"(\" \"WHILE\" bool block \")\"" },
  { LV_NODE_ADD, "num = \"(\" \"ADD\" num num \")\"" },
  { LV_NODE_SUBTRACT, "num = \"(\" \"SUB\" num num \")\"" },
  { LV_NODE_MULTIPLY, "num = \"(\" \"MUL\" num num \")\"" },
  { LV_NODE_DIVIDE, "num = \"(\" \"DIV\" num num \")\"" },
  { LV_NODE_LESS, "bool = \"(\" \"LT\" num num \")\"" },
  { LV_NODE_GREATER, "bool = \"(\" \"GT\" num num \")\"" },
  { LV_NODE_EQUAL, "bool = \"(\" \"EQ\" num num \")\"" },
  { LV_NODE_AND, "bool = \"(\" \"AND\" bool bool \")\"" },
  { LV_NODE_OR, "bool = \"(\" \"OR\" bool bool \")\"" },
  { LV_NODE_NOT, "bool = \"(\" \"NOT\" bool \")\"" },
  { LV_NODE_BOOLEAN, "bool = \"TRUE\" | \"FALSE\"" },
  { LV_NODE_VARIABLE, "variable = letter {letter}" },
  { LV_NODE_INTEGER, "number = [\"-\"] (\"0\" | nonzero {digit})" },
  { 0 },
};

static const LvCardRow card[] = {
  { NULL, N_ ("Statements") },
  { "(BLOCK\n  (SET x 1)\n  (PRINT x))",
    N_ ("Makes one statement of several. A whole program is one statement.") },
  { "(SET x 5)", N_ ("Gives a variable a value, creating it if need be.") },
  { "(PRINT x)", N_ ("Prints one value on a line of its own.") },
  { "(INPUT x)", N_ ("Reads the next integer of the input.") },
  { "(IF (LT x 0)\n  (PRINT 0)\n  (PRINT x))",
    N_ ("Runs the first branch if the condition is true, else the second. Both are required.") },
  { "(WHILE (GT x 0)\n  (SET x (SUB x 1)))",
    N_ ("Repeats the block as long as the condition is true.") },
  { NULL, N_ ("Numbers") },
  { "0   42   -7", N_ ("Integers of 64 bits, which wrap around.") },
  { "total", N_ ("A variable, whose name has only letters.") },
  { "(ADD a b)   (SUB a b)", N_ ("Sum and difference.") },
  { "(MUL a b)   (DIV a b)", N_ ("Product, and quotient without its decimals.") },
  { "(SUB a (MUL (DIV a b) b))", N_ ("The remainder, which has no operator of its own.") },
  { NULL, N_ ("Conditions") },
  { "TRUE   FALSE", N_ ("Booleans, which cannot be stored or printed.") },
  { "(LT a b)   (GT a b)   (EQ a b)", N_ ("Less than, greater than and equal to.") },
  { "(AND p q)", N_ ("Skips its right side when the left one is false.") },
  { "(OR p q)", N_ ("Skips its right side when the left one is true.") },
  { "(NOT p)", N_ ("The opposite of a condition.") },
  { 0 },
};

/* The course's grader looks for this form, with the space before its last parenthesis. */
static char *
error_line (LvPhase phase, guint line, const char *message)
{
  g_autofree char *placed = g_strdup_printf (_ ("line %u: %s"), line, message);

  return g_strconcat (lv_lisp.error_prefixes[phase], placed, " )", NULL);
}

const LvLanguage lv_lisp = {
  .id = "lisp",
  .name = "LISP-like",
  .extension = ".lisp",
  .lexicon = { tokens, N_TOKENS },
  .lex = lv_lisp_lex,
  .parse = lv_lisp_parse,
  .rules = rules,
  .traits = {
    .integer_bits = 64,
    .true_word = "TRUE",
    .false_word = "FALSE",
    .reads_integers = TRUE,
    .explain = lv_lisp_explain_fault,
  },
  .error_line = error_line,
  .error_prefixes = {
    [LV_PHASE_LEXICAL] = "(ERROR in tokenizer: ",
    [LV_PHASE_SYNTAX] = "(ERROR in parser: ",
    [LV_PHASE_RUNTIME] = "(ERROR in evaluator: ",
  },
  /* A line with a `(` that it does not close; the group matches a balanced form. */
  .indents_after = "^[^(]*(?:(\\((?:[^()]++|(?1))*+\\))[^(]*)*+\\(",
  .outdents = "^\\s*\\)",
  .indent_width = 2,
  .card = card,
};
