/* The LISP-like language's descriptor, with its reference card and the list of its examples. */
#include "languages/lisp/lv-lisp.h"

#include "languages/lv-lisp-facts.h"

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

static const LvExample examples[] = {
  { "prefix.lisp", N_ ("The operator comes first"),
    N_ ("There is no precedence to learn: the parentheses already are the tree.") },
  { "factorial.lisp", N_ ("Factorial"),
    N_ ("The same algorithm again. A loop holds one statement, so two need a BLOCK.") },
  { "larger.lisp", N_ ("The larger of two"),
    N_ ("Type two numbers, and see which of the two branches of IF runs.") },
  { "euclid.lisp", N_ ("Euclid’s algorithm"),
    N_ ("Watch the two variables shrink until they meet at their greatest common divisor.") },
  { "short-circuit.lisp", N_ ("Short circuit"),
    N_ ("On the last pass the left side of AND is false, so the division by zero is skipped.") },
  { "reverse-digits.lisp", N_ ("Digits in reverse"),
    N_ ("There is no remainder operator: see how DIV, MUL and SUB make one.") },
  { "parenthesis-mistake.lisp", N_ ("Find the mistake: a lost parenthesis"),
    N_ ("The tree is still drawn, and the error is on the line that has to change.") },
  { 0 },
};

/* The course's grader looks for this form, with the space before its last parenthesis. */
static char *
error_line (LvPhase phase, guint line, const char *message)
{
  g_autofree char *placed = g_strdup_printf (_ ("line %u: %s"), line, message);

  return g_strconcat (lv_lisp.error_prefixes[phase], placed, " )", NULL);
}

static char *
recognise_older (const LvSource *source, const LvDiagnostic *error)
{
  return strstr (lv_source_text (source), "(GET ") != NULL
             ? g_strdup (_ ("the course’s earlier language, with `GET` in place of `PRINT`"))
             : NULL;
}

const LvLanguage lv_lisp = {
  LV_FACTS,
  .lexicon = { lv_lisp_tokens, N_TOKENS },
  .lex = lv_lisp_lex,
  .parse = lv_lisp_parse,
  .mistakes = &lv_lisp_mistakes,
  .traits = {
    .integer_bits = INTEGER_BITS,
    .true_word = "TRUE",
    .false_word = "FALSE",
    .reads_integers = TRUE,
    .explain = lv_lisp_explain_fault,
  },
  .recognise_older = recognise_older,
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
  .examples = examples,
  .clues = lv_lisp_clues,
  .trivial_programs = { { "(PRINT 7)\n", "7\n" }, { "(BLOCK (PRINT 42))", "42\n" } },
  .trivial_reader = { "(BLOCK (INPUT " LV_TRIVIAL_VARIABLE ") (PRINT " LV_TRIVIAL_VARIABLE "))\n", "583\n", "583\n" },
  .generator = lv_lisp_generator,
  .open_points = lv_lisp_open_points,
  .probes = (const LvProbe *const[]){ lv_lisp_probes, NULL },
};
