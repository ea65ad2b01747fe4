/* The rows that the tables of every edition of LPO start with. */
#pragma once

#include "languages/lv-front-end.h"

/* clang-format off */

/* The course has renamed `;`. */
#define LV_LPO_TOKENS(separator_name)                                                              \
  SPELT (ASSIGN, "=", OPERATOR), SPELT (MINUS, "-", OPERATOR), SPELT (PLUS, "+", OPERATOR),        \
  SPELT (TIMES, "*", OPERATOR), SPELT (NOT, "!", OPERATOR), SPELT (AND, "&&", OPERATOR),           \
  SPELT (EQ, "==", OPERATOR), SPELT (PAIR_OP, ",", OPERATOR),                                      \
  [TOKEN_SEPARATOR] = { separator_name, ";", LV_CATEGORY_PUNCTUATION },                            \
  SPELT (OPEN_PAR, "(", PUNCTUATION), SPELT (CLOSE_PAR, ")", PUNCTUATION),                         \
  SPELT (OPEN_BLOCK, "{", PUNCTUATION), SPELT (CLOSE_BLOCK, "}", PUNCTUATION),                     \
  SPELT (PRINT, "print", KEYWORD), SPELT (VAR, "var", KEYWORD),                                    \
  SPELT (IF, "if", KEYWORD), SPELT (ELSE, "else", KEYWORD),                                        \
  SPELT (FST, "fst", OPERATOR), SPELT (SND, "snd", OPERATOR),                                      \
  [TOKEN_TRUE] = { "BOOL", "true", LV_CATEGORY_BOOLEAN },                                          \
  [TOKEN_FALSE] = { "BOOL", "false", LV_CATEGORY_BOOLEAN },                                        \
  DESCRIBED (IDENT, N_ ("a name"), NAME), DESCRIBED (NUM, N_ ("a number"), NUMBER),                \
  DESCRIBED (EOF, N_ ("the end of the file"), LAYOUT)

/* Of an LvMistakes, given the edition's own keywords that start a statement, and its own closing
 * brackets. */
#define LV_LPO_MISTAKES(own_keywords, own_brackets)                                                \
  .base = &lv_lpo_mistakes,                                                                        \
  .reword = lv_lpo_use_course_words,                                                               \
  .before_statement = ONE (SEPARATOR) | ONE (OPEN_BLOCK),                                          \
  .starts = ONE (IDENT),                                                                           \
  .keywords = ONE (VAR) | ONE (PRINT) | ONE (IF) | (own_keywords),                                 \
  .assignment = TOKEN_ASSIGN,                                                                      \
  .after_name = ONE (ASSIGN),                                                                      \
  .sought = ONE (OPEN_BLOCK) | ONE (CLOSE_PAR) | (own_brackets),                                   \
  .stops = ONE (SEPARATOR) | ONE (CLOSE_BLOCK) | ONE (ELSE),                                       \
  .opening = TOKEN_OPEN_BLOCK,                                                                     \
  .closing = TOKEN_CLOSE_BLOCK,                                                                    \
  .resynchronise = lv_lpo_resynchronise

/* The reference card has three parts, and an edition's own rows go after each. */
#define LV_LPO_CARD_STATEMENTS                                                                     \
  { NULL, N_ ("Statements") },                                                                     \
  { "var x = 1", N_ ("Declares a variable in this block; it keeps its type") },                    \
  { "x = x + 1", N_ ("Assigns to the nearest declaration") },                                      \
  { "print x", N_ ("Prints a value on a line of its own") },                                       \
  { "print 1; print 2", N_ ("A semicolon goes between statements, never after the last") },        \
  { "// …", N_ ("A comment, to the end of the line") },                                            \
  { "if (x == 1) { … } else { … }", N_ ("Chooses a block; the else part is optional") }

#define LV_LPO_CARD_VALUES                                                                         \
  { NULL, N_ ("Values") },                                                                         \
  { "42", N_ ("INT: a 32-bit integer") },                                                          \
  { "true  false", N_ ("BOOL: a boolean") },                                                       \
  { "1, true", N_ ("(INT*BOOL): a pair") }

#define LV_LPO_CARD_OPERATORS { NULL, N_ ("Operators, tightest first") }

#define LV_LPO_CARD_PREFIXES                                                                       \
  { "-x  !b  fst p  snd p", N_ ("Negation, not, and the two parts of a pair") }

#define LV_LPO_CARD_ARITHMETIC                                                                     \
  { "a * b", N_ ("Product of two integers") },                                                     \
  { "a + b", N_ ("Sum of two integers; subtract with a + -b") }

/* The operators that bind more loosely than any edition's own, and the end of the card. */
#define LV_LPO_CARD_END                                                                            \
  { "a == b", N_ ("Whether two values of one type are equal") },                                   \
  { "a && b", N_ ("And; b is evaluated only if a is true") },                                      \
  { "a, b", N_ ("Makes a pair") },                                                                 \
  { 0 }

/* An edition adds W, a collection; Z, one that is written out; and its loops. Q is a pair of an
 * integer and a W. */
#define LV_LPO_PRODUCTIONS                                                                         \
  { 'P', 1, "var a = @N; var b = -7; var c = @N; var p = true; var v = @Z; var w = @Z;\n"          \
            "var q = (1, v);\n@L;\n@L;\nprint (a, b, v, w, q)" },                                  \
  { 'L', 1, "@S" }, { 'L', 3, "@S;\n@L" },                                                         \
  { 'S', 5, "@V = @I" }, { 'S', 4, "print @X" }, { 'S', 1, "p = @B" }, { 'S', 2, "v = @W" },       \
  { 'S', 2, "w = @W" }, { 'S', 1, "q = @Q" }, { 'S', 1, "var x@# = @X" },                          \
  { 'S', 2, "if (@B) {@>\n@E@L@<\n}" }, { 'S', 1, "if (@B) {@>\n@E@L@<\n} else {@>\n@L@<\n}" },    \
  { 'S', 0, "@V = @X" }, { 'S', 0, "v = @X" }, { 'S', 0, "u = 1" }, { 'S', 0, "var @V = @X" },     \
  { 'E', 2, "" }, { 'E', 1, "var @V = @I;\n" }, { 'E', 1, "var v = @W;\n" },                       \
  { 'I', 8, "@V" }, { 'I', 5, "@N" }, { 'I', 2, "@I + @I" }, { 'I', 2, "(@I) * (@I)" },            \
  { 'I', 1, "-(@I)" }, { 'I', 1, "fst @Q" }, { 'I', 0, "(@X)" }, { 'I', 0, "u" },                  \
  { 'W', 3, "v" }, { 'W', 3, "w" }, { 'W', 1, "(snd @Q)" }, { 'W', 0, "(@X)" },                    \
  { 'Q', 1, "q" }, { 'Q', 1, "(@I, @W)" }, { 'Q', 0, "(@X)" },                                     \
  { 'B', 3, "p" }, { 'B', 2, "true" }, { 'B', 1, "false" }, { 'B', 2, "@I == @I" },                \
  { 'B', 1, "@W == @W" }, { 'B', 1, "@Q == @Q" }, { 'B', 2, "@B && @B" }, { 'B', 3, "!(@B)" },     \
  { 'B', 0, "(@X) == (@X)" }, { 'B', 0, "(@X)" },                                                  \
  { 'X', 3, "@I" }, { 'X', 1, "@B" }, { 'X', 2, "@W" }, { 'X', 1, "@Q" }, { 'X', 1, "(@X, @X)" },  \
  { 'V', 1, "a" }, { 'V', 1, "b" }, { 'V', 1, "c" },                                               \
  LV_SMALL_NUMBERS

/* The titles and rules of probes that several editions have. */
#define LV_LPO_ON_LOOPS                                                                            \
  N_ ("Going through a vector"), N_ ("A loop makes one pass for each item, in order.")
#define LV_LPO_ON_LOOP_VARIABLES                                                                   \
  N_ ("The variable of a loop"),                                                                   \
  N_ ("The collection is computed once, and the loop’s variable has a scope of its own, around a " \
      "fresh one for each pass.")
#define LV_LPO_ON_LOOP_TYPES                                                                       \
  N_ ("What a loop takes"), N_ ("A loop needs a collection, and its variable ends with it.")
#define LV_LPO_ON_SHARING                                                                          \
  N_ ("Values never change"),                                                                      \
  N_ ("An operation on a collection makes a new one, and leaves its operands as they were.")
#define LV_LPO_ON_ASSERT                                                                           \
  N_ ("Assertions"), N_ ("`assert` takes a boolean, and ends the run only if that is false.")

/* Of an edition's LvTraits, and of its LvLanguage. */
#define LV_LPO_TRAITS(edition)                                                                     \
  .integer_bits = INTEGER_BITS, .scoping = LV_SCOPE_LEXICAL, .equality = LV_EQUALITY_ANY,          \
  .true_word = "true", .false_word = "false", .explain = lv_lpo_explain_fault, .dialect = (edition)

#define LV_LPO_LANGUAGE                                                                            \
  LV_FACTS,                                                                                        \
  .lex = lv_lpo_lex, .parse = lv_lpo_parse, .check = lv_lpo_check, .check_is_optional = TRUE,      \
  .judge = lv_lpo_judge, .error_line = lv_lpo_error_line,                                          \
  .error_prefixes = { "Syntax error: ", "Syntax error: ", "Static error: ", "Dynamic error: " },   \
  .recognise_older = lv_lpo_recognise_older,                                                       \
  .indents_after = "\\{\\s*(//.*)?$", .outdents = "^\\s*\\}", .indent_width = 4,                   \
  .trivial_programs = { { "print 7\n", "7\n" }, { "var x = 42; print x", "42\n" } },               \
  .program_option = "-i", .open_points = lv_lpo_open_points,                                       \
  .line_comment = "//"

/* clang-format on */
