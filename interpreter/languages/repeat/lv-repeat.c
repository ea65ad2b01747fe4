/* Repeat's descriptor, with its reference card and the list of its examples. */
#include "languages/repeat/lv-repeat.h"

#include "languages/lv-repeat-facts.h"
#include "languages/repeat/machine/lv-repeat-machine.h"

static const LvCardRow card[] = {
  { NULL, N_ ("Declarations, which come first") },
  { "int x;", N_ ("A 64-bit integer variable, at first unassigned") },
  { "array a[10];", N_ ("Ten unassigned cells, indexed from 0") },
  { "proc f(val x) { … }", N_ ("A procedure that gets a copy, and sees its caller's variables") },
  { "proc f(ref x) { … }", N_ ("A procedure that gets a variable, a cell or an array itself") },
  { NULL, N_ ("Commands") },
  { "x := 1; a[0] := x", N_ ("Assigns; a semicolon goes between commands") },
  { "if x = 0 then … else …", N_ ("Chooses; the else is required, and takes one command") },
  { "repeat … forever", N_ ("Loops until a break") },
  { "break", N_ ("Ends the innermost running loop, even from inside a call") },
  { "skip", N_ ("Does nothing") },
  { "f(x)", N_ ("Calls a procedure") },
  { "{ int y; … }", N_ ("A block, with variables of its own") },
  { "( … )", N_ ("Makes one command of several") },
  { NULL, N_ ("Operators, tightest first") },
  { "a * b", N_ ("Product; there is no division") },
  { "a + b  a - b", N_ ("Sum and difference; for -1 write 0 - 1") },
  { "a = b  a <= b", N_ ("The only comparisons, of integers") },
  { "not a", N_ ("True if a is false") },
  { "a and b", N_ ("True if both are; both are always evaluated") },
  { "a or b", N_ ("True if either is; both are always evaluated") },
  { 0 },
};

static const LvExample examples[] = {
  { "swap.repeat", N_ ("Names and locations"),
    N_ ("There is no print: the result is what the variables hold at the end.") },
  { "factorial.repeat", N_ ("Factorial"),
    N_ ("The same algorithm again. The loop has no condition, and only break ends it.") },
  { "blocks.repeat", N_ ("A block and its locations"),
    N_ ("Follow the small steps: the inner x gets a location of its own, which is then dropped.") },
  { "val-and-ref.repeat", N_ ("By value and by reference"),
    N_ ("Two procedures have the same body, but only the one with ref changes its argument.") },
  { "dynamic-scope.repeat", N_ ("Dynamic scope"),
    N_ ("The same call gives two results, because the procedure sees its caller’s x.") },
  { "recursion.repeat", N_ ("Recursion"),
    N_ ("Watch the calls pile up, each with its own n, and the array fill as they return.") },
  { "no-short-circuit.repeat", N_ ("Find the mistake: no short circuit"),
    N_ ("Here both sides of a condition are always evaluated, so the guard protects nothing.") },
  { 0 },
};

static const LvEnclosure enclosures[] = { { "then", "else" }, { "repeat", "forever" }, { 0 } };

const LvLanguage lv_repeat = {
  LV_FACTS,
  .lexicon = { lv_repeat_tokens, N_TOKENS },
  .lex = lv_repeat_lex,
  .parse = lv_repeat_parse,
  .mistakes = &lv_repeat_mistakes,
  .traits = {
    .integer_bits = INTEGER_BITS,
    .scoping = LV_SCOPE_DYNAMIC,
    .equality = LV_EQUALITY_INTEGERS,
    .true_word = "true",
    .false_word = "false",
    .evaluates_both_sides = TRUE,
    .stores_only_integers = TRUE,
    .has_procedures = TRUE,
    .prints_variables = TRUE,
    .explain = lv_repeat_explain_fault,
  },
  .indents_after = "(\\b(then|else|repeat)|[{(])\\s*$",
  .indents_one_after = "\\belse\\s*$",
  .outdents = "^\\s*([})]|(else|forever)\\b)",
  .enclosures = enclosures,
  .indent_width = 2,
  .card = card,
  .examples = examples,
  .clues = lv_repeat_clues,
  .trivial_programs = { { "int x;\nx := 7\n", "x = 7\n" }, { "int y; y := 42", "y = 42\n" } },
  .generator = lv_repeat_generator,
  .open_points = lv_repeat_open_points,
  .probes = (const LvProbe *const[]){ lv_repeat_probes, NULL },
  .semantics = &lv_repeat_semantics,
};
