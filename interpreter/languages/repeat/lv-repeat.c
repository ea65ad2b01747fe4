#include "languages/repeat/lv-repeat.h"

#include <glib/gi18n-lib.h>

#include "languages/repeat/lv-repeat-private.h"
#include "languages/repeat/machine/lv-repeat-machine.h"

static const LvRule rules[] = {
  { LV_NODE_PROGRAM, "program = {declaration \";\"} {procedure [\";\"]} commands" },
  { LV_NODE_DECLARE, "declaration = \"int\" ID" },
  { LV_NODE_DECLARE_ARRAY, "declaration = \"array\" ID \"[\" NUM \"]\"" },
  { LV_NODE_PROCEDURE, "procedure = \"proc\" ID \"(\" parameter \")\" block" },
  { LV_NODE_VALUE_PARAMETER, "parameter = \"val\" ID" },
  { LV_NODE_REF_PARAMETER, "parameter = \"ref\" ID" },
  { LV_NODE_BLOCK, "commands = command {\";\" command}", "sequence" },
  { LV_NODE_BLOCK, "command = \"(\" commands \")\"", "( )" },
  { LV_NODE_BLOCK, "block = \"{\" {declaration \";\"} commands \"}\"" },
  { LV_NODE_SKIP, "command = \"skip\"" },
  { LV_NODE_BREAK, "command = \"break\"" },
  { LV_NODE_ASSIGN, "command = place \":=\" e" },
  { LV_NODE_CALL, "command = ID \"(\" e \")\"" },
  { LV_NODE_IF, "command = \"if\" e \"then\" commands \"else\" command" },
  { LV_NODE_LOOP, "command = \"repeat\" commands \"forever\"" },
  { LV_NODE_OR, "e = conjunction {\"or\" conjunction}" },
  { LV_NODE_AND, "conjunction = negation {\"and\" negation}" },
  { LV_NODE_NOT, "negation = \"not\" negation" },
  { LV_NODE_EQUAL, "comparison = sum {(\"=\" | \"<=\") sum}" },
  { LV_NODE_LESS_EQUAL, "comparison = sum {(\"=\" | \"<=\") sum}" },
  { LV_NODE_ADD, "sum = product {(\"+\" | \"-\") product}" },
  { LV_NODE_SUBTRACT, "sum = product {(\"+\" | \"-\") product}" },
  { LV_NODE_MULTIPLY, "product = atom {\"*\" atom}" },
  { LV_NODE_INDEX, "place = ID \"[\" e \"]\"" },
  { LV_NODE_BOOLEAN, "atom = \"true\" | \"false\"" },
  { LV_NODE_INTEGER, "NUM = digit {digit}" },
  { LV_NODE_VARIABLE, "ID = letter {letter | digit}" },
  { 0 },
};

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

static const LvEnclosure enclosures[] = { { "then", "else" }, { "repeat", "forever" }, { 0 } };

const LvLanguage lv_repeat = {
  .id = "repeat",
  .name = "Repeat",
  .extension = ".repeat",
  .lexicon = { lv_repeat_tokens, N_TOKENS },
  .lex = lv_repeat_lex,
  .parse = lv_repeat_parse,
  .rules = rules,
  .traits = {
    .integer_bits = 64,
    .scoping = LV_SCOPE_DYNAMIC,
    .equality = LV_EQUALITY_INTEGERS,
    .true_word = "true",
    .false_word = "false",
    .evaluates_both_sides = TRUE,
    .stores_only_integers = TRUE,
    .prints_variables = TRUE,
    .explain = lv_repeat_explain_fault,
  },
  .indents_after = "(\\b(then|else|repeat)|[{(])\\s*$",
  .indents_one_after = "\\belse\\s*$",
  .outdents = "^\\s*([})]|(else|forever)\\b)",
  .enclosures = enclosures,
  .indent_width = 2,
  .card = card,
  .semantics = &lv_repeat_semantics,
};
