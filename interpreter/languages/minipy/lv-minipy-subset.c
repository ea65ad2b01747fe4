/* What people bring from real Python, and what to write instead. Any phase may trip on these. */
#include <glib/gi18n-lib.h>

#include "languages/minipy/lv-minipy-private.h"

static const struct
{
  const char *texts[10];
  const char *hint;
} missing[] = {
  { { "%" },
    /* xgettext:no-c-format */
    N_ ("`%` is not in this subset of Python; for `a % b` write `a - a // b * b`") },
  { { "^", "**", "pow" },
    N_ ("powers are not in this subset of Python; multiply instead, as in `x * x`") },
  { { "\"", "'", "“", "‘", "str" },
    N_ ("strings are not in this subset of Python; use integers and booleans") },
  { { "," },
    N_ ("commas are not in this subset of Python; print, assign or append one value at a time") },
  { { "[" },
    N_ ("`[…]` is not in this subset of Python; write `v = list()`, then `v.append(…)` for each "
        "item") },
  { { "{", "}" },
    N_ ("braces are not in this subset of Python; for a block, end the line with `:` and indent "
        "what follows") },
  { { "~", "<<", ">>" },
    N_ ("operations on bits are not in this subset of Python; use `*`, `//` and `-`") },
  { { "\\" }, N_ ("continued lines are not in this subset of Python; write it all on one line") },
  { { ".", "float" },
    N_ ("numbers with a decimal point are not in this subset of Python; use integers") },
  { { "def", "return", "lambda", "class", "global", "nonlocal", "yield" },
    N_ ("functions and classes are not in this subset of Python; write the statements where they "
        "are needed") },
  { { "for", "range" },
    N_ ("`for` and `range` are not in this subset of Python; write `i = 0`, then `while i < n:`, "
        "and end the block with `i = i + 1`") },
  { { "import", "from" }, N_ ("modules are not in this subset of Python; remove this line") },
  { { "try", "except", "finally", "raise", "assert" },
    N_ ("exceptions are not in this subset of Python; test with `if` instead") },
  { { "del", "with" }, N_ ("this statement is not in this subset of Python; remove it") },
  { { "pass" },
    N_ ("`pass` is not in this subset of Python; write a statement that changes nothing, such as "
        "`x = x`") },
  { { "len" },
    N_ ("`len` is not in this subset of Python; count the items in a variable as you append "
        "them") },
  { { "input" },
    N_ ("`input` is not in this subset of Python; put the value in the program, as in `n = 10`") },
  { { "abs" },
    N_ ("`abs` is not in this subset of Python; write `if x < 0:` and below it `x = -x`") },
  { { "in", "min", "max", "sum", "sorted" },
    N_ ("searching, adding up and sorting are not in this subset of Python; go through the items "
        "with `while`") },
  { { "is" }, N_ ("`is` is not in this subset of Python; write `==`") },
  { { "None" }, N_ ("`None` is not in this subset of Python; use an integer or a boolean") },
};

gboolean
lv_minipy_is_builtin (const char *word)
{
  static const char *const builtins[] = { "abs", "float", "input",  "len", "max", "min",
                                          "pow", "range", "sorted", "str", "sum", NULL };

  return g_strv_contains (builtins, word);
}

const char *
lv_minipy_subset_hint (const char *text)
{
  for (guint i = 0; i < G_N_ELEMENTS (missing); i++)
    if (g_strv_contains (missing[i].texts, text))
      return _ (missing[i].hint);
  return NULL;
}
