#include "languages/sapy/lv-sapy.h"

#include <glib/gi18n-lib.h>

#include "languages/sapy/lv-sapy-faults.h"
#include "languages/sapy/lv-sapy-labels.h"
#include "languages/sapy/lv-sapy-parser.h"

#define BODY "body = [label] [statement] {\":\" [statement] | EOL [label] [statement]}"
#define PLACE "place = VARIABILE [\"(\" expr \")\"]"
#define COMPARISON "negation = sum (\"=\" | \"<>\" | \"<\" | \"<=\" | \">\" | \">=\") sum"
#define SUM "sum = product {(\"+\" | \"-\") product}"
#define PRODUCT "product = unary {(\"*\" | \"/\" | \"%\") unary}"

/* A saved program may hold just these kinds of node. */
static const LvRule rules[] = {
  { LV_NODE_PROGRAM, "program = body" },
  { LV_NODE_BLOCK, BODY },
  { LV_NODE_LABEL, "label = INTERO" },
  { LV_NODE_ASSIGN, "statement = place \"=\" expr" },
  { LV_NODE_PRINT, "statement = \"PRINT\" expr" },
  { LV_NODE_INPUT, "statement = \"INPUT\" place" },
  { LV_NODE_NEW_ARRAY, "statement = \"DIM\" VARIABILE \"(\" expr \")\"" },
  { LV_NODE_IF, "statement = \"IF\" expr \"THEN\" body [\"ELSE\" body] \"ENDIF\"" },
  { LV_NODE_FOR,
    "statement = \"FOR\" VARIABILE \"=\" expr \"TO\" expr [\"STEP\" expr] \"DO\" body \"NEXT\"" },
  { LV_NODE_WHILE, "statement = \"WHILE\" expr \"DO\" body \"NEXT\"" },
  { LV_NODE_GOTO, "statement = \"GOTO\" INTERO" },
  { LV_NODE_GOSUB, "statement = \"GOSUB\" INTERO" },
  { LV_NODE_RETURN, "statement = \"RETURN\"" },
  { LV_NODE_END, "statement = \"END\"" },
  { LV_NODE_COMMENT, "statement = \"REM\" rest-of-line" },
  { LV_NODE_COMMAND, "statement = FUNZIONE [expr]" },
  { LV_NODE_OR, "expr = conjunction {\"OR\" conjunction}" },
  { LV_NODE_AND, "conjunction = negation {\"AND\" negation}" },
  { LV_NODE_NOT, "negation = \"NOT\" negation" },
  { LV_NODE_EQUAL, COMPARISON },
  { LV_NODE_NOT_EQUAL, COMPARISON },
  { LV_NODE_LESS, COMPARISON },
  { LV_NODE_LESS_EQUAL, COMPARISON },
  { LV_NODE_GREATER, COMPARISON },
  { LV_NODE_GREATER_EQUAL, COMPARISON },
  { LV_NODE_ADD, SUM },
  { LV_NODE_SUBTRACT, SUM },
  { LV_NODE_MULTIPLY, PRODUCT },
  { LV_NODE_DIVIDE, PRODUCT },
  { LV_NODE_MODULO, PRODUCT },
  { LV_NODE_NEGATE, "unary = \"-\" unary" },
  { LV_NODE_FUNCTION, "unary = FUNZIONE unary" },
  { LV_NODE_INTEGER, "unary = INTERO" },
  { LV_NODE_STRING, "unary = STRINGA" },
  { LV_NODE_BOOLEAN, "unary = BOOLEANO" },
  { LV_NODE_VARIABLE, PLACE },
  { LV_NODE_INDEX, PLACE },
  { 0 },
};

static const LvCardRow card[] = {
  { NULL, N_ ("Statements") },
  { "$x = 5", N_ ("Assigns to a variable, whose name starts with $") },
  { "PRINT $x", N_ ("Prints one value on a line") },
  { "INPUT $x", N_ ("Reads a line, as a string") },
  { "DIM $a(10)", N_ ("Makes an array of zeros, from $a(1) to $a(10)") },
  { "$x = 1 : $y = 2", N_ ("Two statements on one line") },
  { "REM …", N_ ("A comment, to the end of the line") },
  { NULL, N_ ("Choices and loops") },
  { "IF $x > 0 THEN … ELSE … ENDIF", N_ ("Chooses a body; the ELSE is optional") },
  { "FOR $i = 1 TO 10 DO … NEXT", N_ ("Counts up or down, both ends included") },
  { "FOR $i = 0 TO 10 STEP 2 DO … NEXT", N_ ("Counts by a given step") },
  { "WHILE $x > 0 DO … NEXT", N_ ("Repeats while the condition holds") },
  { NULL, N_ ("Jumps") },
  { "100 PRINT $x", N_ ("A number that starts a line is its label") },
  { "GOTO 100", N_ ("Goes on from a label") },
  { "GOSUB 100", N_ ("Calls the subroutine at a label") },
  { "RETURN", N_ ("Goes back to just after the latest GOSUB") },
  { "END", N_ ("Ends the program") },
  { NULL, N_ ("Expressions, tightest first") },
  { "42  \"ciao\"  TRUE  FALSE", N_ ("32-bit integers, strings and booleans") },
  { "INT $x", N_ ("The integer for a string of digits or a boolean") },
  { "-$x  ABS $x", N_ ("The opposite and the absolute value") },
  { "*  /  %", N_ ("Product, quotient toward zero, and remainder") },
  { "+  -", N_ ("Sum and difference") },
  { "=  <>  <  <=  >  >=", N_ ("Comparisons; only integers have an order") },
  { "NOT  AND  OR", N_ ("Logic; the right side runs only if it is needed") },
  { 0 },
};

const LvLanguage lv_sapy = {
  .id = "sapy",
  .name = "Sapy",
  .extension = ".sapy",
  .lexicon = { lv_sapy_tokens, N_TOKENS },
  .lex = lv_sapy_lex,
  .parse = lv_sapy_parse_program,
  .rules = rules,
  .traits = {
    .integer_bits = INTEGER_BITS,
    .scoping = LV_SCOPE_GLOBAL,
    .equality = LV_EQUALITY_SAME_TYPE,
    .first_index = 1,
    .true_word = "true",
    .false_word = "false",
    .explain = lv_sapy_explain_fault,
  },
  .check = lv_sapy_check_labels,
  .indents_after = "(?i)^(?!.*(?<![$\\w])REM\\b).*(?<![$\\w])(THEN|ELSE|DO)\\s*$",
  .outdents = "(?i)^\\s*(\\d+\\s*)?(ELSE|ENDIF|NEXT)\\b",
  .indent_width = 2,
  .line_comment = "REM",
  .card = card,
  .has_extensions = TRUE,
  .saved_extension = ".sapycode",
};
