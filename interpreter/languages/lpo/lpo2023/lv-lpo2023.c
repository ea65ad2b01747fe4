/* The descriptor of 2022-23, with its tables. Its id is plain `lpo`. */
#include "languages/lpo/lpo2023/lv-lpo2023.h"

#include "languages/lv-lpo-facts.h"

#define VECTORS N_ ("`[i;n]` has length `n` and a 1 at index `i`; add such vectors to make others")

static const LvLpoEdition edition = {
  .syntax = &lv_lpo2023_syntax,
  .type_rules = lv_lpo2023_type_rules,
  .allows_huge_types = TRUE,
  .words = { .unexpected = "Unexpected token %s('%s')", .wrong_type = "Found %s, expected %s" },
};

static const LvForeign foreign[] = {
  { "while for", N_ ("the only loop is `foreach x in v { … }`; `[0;n]` makes it run `n` times") },
  { 0 },
};

static const LvHint hints[] = {
  { "=", "• [", N_ ("a vector cannot be changed: make a new one, as in `v = v + [i;n]`") },
  { LV_ANYTHING, "foreach • (|var",
    N_ ("write `foreach x in v { … }`, without parentheses or `var`") },
  { LV_ANYTHING, "IDENT • [",
    N_ ("to read item `i` of a vector of length `n`, write `v * [i;n]`") },
  { ";", "• ]", VECTORS },
  { LV_ANYTHING, "[ • ]", VECTORS },
  { "]", "• ; ~var|print|if|foreach ~=", VECTORS },
  { 0 },
};

static const LvMistakes mistakes = { foreign, .hints = hints,
                                     LV_LPO_MISTAKES (ONE (FOREACH), ONE (CLOSE_VECT)) };

/* clang-format off */
static const LvProduction generator[] = {
  LV_LPO_PRODUCTIONS,
  { 'Z', 1, "[0;3]" }, { 'Z', 1, "[1;3]" }, { 'I', 2, "(@W) * (@W)" },
  { 'S', 1, "v = v + @W" }, { 'S', 2, "foreach @V in @W {@>\n@E@S;\n@S@<\n}" },
  { 'W', 2, "[@K;3]" }, { 'W', 2, "@W + @W" }, { 'W', 1, "(@I) * (@W)" }, { 'W', 1, "(@W) * (@I)" },
  { 'W', 0, "[0;@K]" },
  { 'K', 1, "0" }, { 'K', 1, "1" }, { 'K', 1, "2" }, { 'K', 0, "3" }, { 'K', 0, "-1" },
  { 0 },
};
/* clang-format on */

static const LvCardRow card[] = {
  LV_LPO_CARD_STATEMENTS,
  { "foreach x in v { … }", N_ ("Runs the block for each item of a vector") },
  LV_LPO_CARD_VALUES,
  { "[1;3]", N_ ("VECT: the vector of length 3 with a 1 at index 1, which prints as [0;1;0]") },
  LV_LPO_CARD_OPERATORS,
  LV_LPO_CARD_PREFIXES,
  { "a * b", N_ ("Product of integers, dot product of vectors, or a vector scaled") },
  { "a + b", N_ ("Sum of two integers or two vectors; subtract with a + -b") },
  LV_LPO_CARD_END,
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

const LvLanguage lv_lpo = {
  LV_LPO_LANGUAGE,
  .topic = N_ ("integer vectors"),
  .own_tokens = ONE (FOREACH),
  .lexicon = { lv_lpo2023_tokens, N_TOKENS },
  .mistakes = &mistakes,
  .traits = {
    LV_LPO_TRAITS (&edition),
    .kinds = (const LvKind *const[]){ &lv_lpo_vector_kind, NULL },
    .overloads = { [LV_NODE_ADD] = &lv_lpo_vector_sum, [LV_NODE_MULTIPLY] = &lv_lpo_vector_product },
  },
  .card = card,
  .examples = examples,
  .clues = lv_lpo_clues,
  .generator = generator,
  .probes = (const LvProbe *const[]){ lv_lpo_probes, lv_lpo2023_probes, NULL },
  .test_folders = lv_lpo_test_folders,
};
