/* Small programs that each test one rule of a language, for trying someone's own interpreter on.
 * What they should do is not written down, since Lavagna can run them.
 *
 * A failure is put down to the first probe that uses what the failing program uses. So each probe
 * should bring in one thing, and otherwise lean only on those before it. */
#pragma once

#include "languages/lv-language.h"

/* Tables end with an entry that is all zeros. */
struct LvProbe
{
  const char *title; /* this and the rule are marked with N_ () */
  const char *rule;  /* one sentence */
  gboolean is_wrong; /* its programs end with an error; any that does otherwise is left out */

  /* In these `«a¦b»` stands for each choice in turn. A line end is added, unless `␄` is last. */
  const char *const *templates;
  const char *input; /* or NULL */
};

#define LV_VALID(...)                                                                              \
  FALSE, (const char *const[]) { __VA_ARGS__, NULL }
#define LV_WRONG(...)                                                                              \
  TRUE, (const char *const[]) { __VA_ARGS__, NULL }

/* Returns the new programs that a template stands for. */
GStrv lv_probe_expand (const char *template);

/* The titles and rules that several languages have. */
/* clang-format off */
#define LV_ON_PRINTING N_ ("Printing"), N_ ("Each value is printed on a line of its own.")
#define LV_ON_SEQUENCES N_ ("Several statements"), N_ ("Statements run once each, in order.")
#define LV_ON_LAST_LINE N_ ("The last line"), N_ ("The last line of a program needs no line end.")
#define LV_ON_SPACING N_ ("Spaces and blank lines"), N_ ("Blank lines mean nothing, and spaces are needed only between two words.")
#define LV_ON_VARIABLES N_ ("Variables"), N_ ("A variable holds the value that it was last given.")
#define LV_ON_NAMES N_ ("Names"), N_ ("A name may be long, and capital letters make it a different one.")
#define LV_ON_LONGEST_MATCH N_ ("Names that hold a keyword"), N_ ("A word is read to its end before it is looked up among the keywords.")
#define LV_ON_BOOLEANS N_ ("Booleans"), N_ ("A boolean is a value of its own kind, and prints as a word.")
#define LV_ON_ARITHMETIC N_ ("Arithmetic"), N_ ("Each operator works on its left operand and then its right, in that order.")
#define LV_ON_DIVISION N_ ("Division"), N_ ("Division gives a whole number, and drops what is left over.")
#define LV_ON_MINUS N_ ("Negative numbers"), N_ ("A minus before an operand negates just that operand.")
#define LV_ON_PARENTHESES N_ ("Parentheses"), N_ ("What is in parentheses is computed first, at any depth.")
#define LV_ON_GROUPING N_ ("Grouping"), N_ ("Operators of one level group to the left.")
#define LV_ON_PRECEDENCE N_ ("Precedence in arithmetic"), N_ ("Multiplying binds tighter than adding.")
#define LV_ON_COMPARISONS N_ ("Comparisons"), N_ ("A comparison must be right for smaller, equal and larger operands alike.")
#define LV_ON_COMPARING_SUMS N_ ("Precedence of comparisons"), N_ ("Arithmetic binds tighter than a comparison, and that tighter than “and” and “or”.")
#define LV_ON_NOT N_ ("Negation"), N_ ("“Not” turns each boolean into the other.")
#define LV_ON_AND N_ ("And"), N_ ("“And” is true only if both sides are.")
#define LV_ON_OR N_ ("Or"), N_ ("“Or” is true if either side is, or both.")
#define LV_ON_LOGIC_LEVELS N_ ("Precedence in logic"), N_ ("“Not” binds tighter than “and”, and that tighter than “or”.")
#define LV_ON_SHORT_CIRCUITS N_ ("Short circuits"), N_ ("The right side is not evaluated when the left one decides.")
#define LV_ON_IF N_ ("Choosing a branch"), N_ ("Only the branch that the condition picks is run, and then what follows.")
#define LV_ON_NESTED_IF N_ ("Nested choices"), N_ ("Each branch belongs to its own choice, however they nest.")
#define LV_ON_WHILE N_ ("Loops"), N_ ("The condition is tested before each pass, the first one too.")
#define LV_ON_NESTED_LOOPS N_ ("Nested loops"), N_ ("An inner loop starts afresh on each pass of the outer one.")
#define LV_ON_BREAK N_ ("Leaving a loop"), N_ ("`break` ends the innermost loop at once, and no other.")
#define LV_ON_64_BITS N_ ("Large integers"), N_ ("Integers have 64 bits.")
#define LV_ON_32_BITS N_ ("Large integers"), N_ ("Integers have 32 bits.")
#define LV_ON_UNASSIGNED N_ ("A variable without a value"), N_ ("Reading a variable before it has a value is an error.")
#define LV_ON_ZERO_DIVISOR N_ ("Division by zero"), N_ ("Dividing by zero is an error, which comes after all that was printed before it.")
#define LV_ON_UNREACHED N_ ("Faults that are not reached"), N_ ("A runtime error happens only if the run gets to it.")
#define LV_ON_NUMBER_TYPES N_ ("Types in arithmetic"), N_ ("Arithmetic takes numbers, on either side.")
#define LV_ON_COMPARED_TYPES N_ ("Types in comparisons"), N_ ("Only integers can be ordered, and only values of one type compared.")
#define LV_ON_LOGIC_TYPES N_ ("Types in logic"), N_ ("“Not”, “and” and “or” take booleans.")
#define LV_ON_CONDITION_TYPES N_ ("The type of a condition"), N_ ("A condition must be a boolean.")
#define LV_ON_ARRAYS N_ ("Arrays"), N_ ("Each cell of an array, the first and the last too, holds a value of its own.")
#define LV_ON_BOUNDS N_ ("Indexes out of range"), N_ ("An index before the first cell or past the last is an error.")
#define LV_ON_ARRAY_TYPES N_ ("Cells and single values"), N_ ("Only what has cells can be indexed, by an integer, and it is no value as a whole.")
#define LV_ON_STRAYS N_ ("Stray characters"), N_ ("A character that is in no token is an error.")
#define LV_ON_LEADING_ZEROS N_ ("Leading zeros"), N_ ("No number starts with a zero, but for 0 itself.")
#define LV_ON_KEYWORDS N_ ("Keywords as names"), N_ ("A keyword cannot be the name of a variable.")
#define LV_ON_MISSING_PARTS N_ ("Missing parts"), N_ ("A statement or an expression that lacks a part is a syntax error.")
#define LV_ON_LEFTOVERS N_ ("Text left over"), N_ ("Nothing may follow a statement but what separates it from the next.")
#define LV_ON_CHAINED N_ ("Chained comparisons"), N_ ("One comparison cannot follow another without parentheses.")
/* clang-format on */
