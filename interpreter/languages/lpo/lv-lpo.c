/* LPO's descriptor, with its reference card and the list of its examples. */
#include "languages/lpo/lv-lpo.h"

#include "languages/lv-lpo-facts.h"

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

static const LvExample examples[] = {
  { "pairs.lpo", N_ ("Pairs and their types"),
    N_ ("The tree shows the type of each expression before anything runs.") },
  { "vectors.lpo", N_ ("Vectors"),
    N_ ("Every vector is a sum of unit vectors, and * can scale one or multiply two.") },
  { "factorial.lpo", N_ ("Factorial"),
    N_ ("The same algorithm again. The only loop is foreach, so a vector counts the passes.") },
  { "scopes.lpo", N_ ("Nested scopes"),
    N_ ("The inner x hides the outer one, which the Variables pane dims until the block ends.") },
  { "short-circuit.lpo", N_ ("Short circuit"),
    N_ ("The left side of && is false, so the impossible vector on the right is never built.") },
  { "static-mistake.lpo", N_ ("Find the mistake: a static error"),
    N_ ("The check rejects a branch that would never run. Turn the check off, and the program "
        "works.") },
  { "dynamic-mistake.lpo", N_ ("Find the mistake: a dynamic error"),
    N_ ("Types say nothing of lengths, so this passes the check and fails only as it runs.") },
  { 0 },
};

static const LvFolderRule test_folders[] = {
  { "/success", LV_ENDS_WELL },
  { "/failure/syntax", LV_ENDS_IN (LV_PHASE_LEXICAL) | LV_ENDS_IN (LV_PHASE_SYNTAX) },
  { "/failure/static-semantics", LV_ENDS_IN (LV_PHASE_STATIC), LV_ENDS_IN (LV_PHASE_RUNTIME) },
  { "/failure/static-semantics-only", LV_ENDS_IN (LV_PHASE_STATIC), LV_ENDS_WELL },
  { "/failure/dynamic-semantics", LV_ENDS_IN (LV_PHASE_RUNTIME) },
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
  LV_FACTS,
  .lexicon = { lv_lpo_tokens, N_TOKENS },
  .lex = lv_lpo_lex,
  .parse = lv_lpo_parse,
  .mistakes = &lv_lpo_mistakes,
  .traits = {
    .integer_bits = INTEGER_BITS,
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
  .examples = examples,
  .clues = lv_lpo_clues,
  .generator = lv_lpo_generator,
  .test_folders = test_folders,
};
