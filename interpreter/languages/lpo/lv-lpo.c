#include "languages/lpo/lv-lpo.h"

#include <glib/gi18n-lib.h>

#include "languages/lpo/lv-lpo-private.h"

static const LvRule rules[] = {
  { LV_NODE_PROGRAM, "program = statement {\";\" statement} EOF" },
  { LV_NODE_BLOCK, "block = \"{\" statement {\";\" statement} \"}\"" },
  { LV_NODE_DECLARE, "statement = \"var\" IDENT \"=\" exp" },
  { LV_NODE_ASSIGN, "statement = IDENT \"=\" exp" },
  { LV_NODE_PRINT, "statement = \"print\" exp" },
  { LV_NODE_IF, "statement = \"if\" \"(\" exp \")\" block [\"else\" block]" },
  { LV_NODE_FOREACH, "statement = \"foreach\" IDENT \"in\" exp block" },
  { LV_NODE_PAIR, "exp = and {\",\" and}" },
  { LV_NODE_AND, "and = eq {\"&&\" eq}" },
  { LV_NODE_EQUAL, "eq = add {\"==\" add}" },
  { LV_NODE_ADD, "add = mul {\"+\" mul}" },
  { LV_NODE_MULTIPLY, "mul = atom {\"*\" atom}" },
  { LV_NODE_FIRST, "atom = \"fst\" atom" },
  { LV_NODE_SECOND, "atom = \"snd\" atom" },
  { LV_NODE_NEGATE, "atom = \"-\" atom" },
  { LV_NODE_NOT, "atom = \"!\" atom" },
  { LV_NODE_BUILTIN, "atom = \"[\" exp \";\" exp \"]\"" },
  { LV_NODE_BOOLEAN, "BOOL = \"true\" | \"false\"" },
  { LV_NODE_INTEGER, "NUM = \"0\" | nonzero {digit}" },
  { LV_NODE_VARIABLE, "IDENT = letter {letter | digit | \"_\"}" },
  { 0 },
};

static const LvCardRow card[] = {
  { NULL, N_ ("Statements") },
  { "var x = 1", N_ ("Declares a variable in this block; it keeps its type") },
  { "x = x + 1", N_ ("Assigns to the nearest declaration") },
  { "print x", N_ ("Prints a value on a line of its own") },
  { "if (x == 1) { … } else { … }", N_ ("Chooses a block; the else part is optional") },
  { "foreach x in v { … }", N_ ("Runs the block for each item of a vector") },
  { "print 1; print 2", N_ ("A semicolon goes between statements, never after the last") },
  { "// …", N_ ("A comment, to the end of the line") },
  { NULL, N_ ("Values") },
  { "42", N_ ("INT: a 32-bit integer") },
  { "true  false", N_ ("BOOL: a boolean") },
  { "1, true", N_ ("(INT*BOOL): a pair") },
  { "[1;3]", N_ ("VECT: the vector of length 3 with a 1 at index 1, which prints as [0;1;0]") },
  { NULL, N_ ("Operators, tightest first") },
  { "-x  !b  fst p  snd p", N_ ("Negation, not, and the two parts of a pair") },
  { "a * b", N_ ("Product of integers, dot product of vectors, or a vector scaled") },
  { "a + b", N_ ("Sum of two integers or two vectors; subtract with a + -b") },
  { "a == b", N_ ("Whether two values of one type are equal") },
  { "a && b", N_ ("And; b is evaluated only if a is true") },
  { "a, b", N_ ("Makes a pair") },
  { 0 },
};

/* The texts that the course's tests quote have no line number, except for syntax errors. */
static char *
error_line (LvPhase phase, guint line, const char *message)
{
  const char *prefix = lv_lpo.error_prefixes[phase];

  if (g_str_has_prefix (message, LV_LPO_WRONG_TYPE)
      || g_str_equal (message, LV_LPO_UNEQUAL_LENGTHS))
    return g_strconcat (prefix, message, NULL);
  return g_strdup_printf ("%son line %u: %s", prefix, line, message);
}

static const LvKind *const kinds[] = { &lv_lpo_vector_kind, NULL };

const LvLanguage lv_lpo = {
  .id = "lpo",
  .name = "LPO",
  .extension = ".lpo",
  .lexicon = { lv_lpo_tokens, N_TOKENS },
  .lex = lv_lpo_lex,
  .parse = lv_lpo_parse,
  .rules = rules,
  .traits = {
    .integer_bits = 32,
    .scoping = LV_SCOPE_LEXICAL,
    .equality = LV_EQUALITY_ANY,
    .true_word = "true",
    .false_word = "false",
    .kinds = kinds,
    .overloads = { [LV_NODE_ADD] = &lv_lpo_vector_sum, [LV_NODE_MULTIPLY] = &lv_lpo_vector_product },
    .explain = lv_lpo_explain_fault,
  },
  .check = lv_lpo_check,
  .check_is_optional = TRUE,
  .error_line = error_line,
  .error_prefixes = {
    [LV_PHASE_LEXICAL] = "Syntax error: ",
    [LV_PHASE_SYNTAX] = "Syntax error: ",
    [LV_PHASE_STATIC] = "Static error: ",
    [LV_PHASE_RUNTIME] = "Dynamic error: ",
  },
  .indents_after = "\\{\\s*(//.*)?$",
  .outdents = "^\\s*\\}",
  .indent_width = 4,
  .line_comment = "//",
  .card = card,
};
