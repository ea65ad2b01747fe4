/* The descriptor of 2023-24, with its tables. */
#include "languages/lpo/lpo2024/lv-lpo2024.h"

#include "languages/lv-lpo2024-facts.h"

#define THE_LOOP N_ ("the only loop is `for (var p of d) { … }`")

static const LvLpoEdition edition = {
  .syntax = &lv_lpo2024_syntax,
  .type_rules = lv_lpo2024_type_rules,
  .words = {
    .unexpected = "Unexpected token %s('%s')",
    .wrong_type = "Found %s, expected %s",
    .undeclared = "Undeclared variable %s",
    .redeclared = "Variable %s already declared",
    .any_collection = "DICT",
    .collection_type = "%s DICT",
    .kinds = { "an integer", "a boolean", "a pair", "a dictionary" },
    .wrong_kind = "Expecting %s",
  },
};

static const LvForeign foreign[] = { { "while foreach", THE_LOOP }, { 0 } };

static const LvHint hints[] = {
  { LV_ANYTHING, "[ • ]", N_ ("an empty dictionary comes only from removing a key: `[0:0][0:]`") },
  { "]", "• :", N_ ("give each entry brackets of its own: `[1:2][3:4]`") },
  { "=", "• [", N_ ("a dictionary cannot be changed: make a new one, as in `d = d[k:v]`") },
  { "=", "• « : = »", NULL, "=" },
  { "{", "• :", LV_LPO_BRACES },
  { "(", "for • _", THE_LOOP },
  { "var", "• « » IDENT of|IDENT", N_ ("the loop declares its variable, with `var`"), "var " },
  { "of", "• 'in'", NULL, "of" },
  { 0 },
};

static const LvMistakes mistakes = { foreign, .hints = hints,
                                     LV_LPO_MISTAKES (ONE (FOR), ONE (CLOSE_DICT)) };

static const LvClue clues[] = {
  { LV_CLUE_STRONG, "for ( var <word> of" },
  { LV_CLUE_FAIR, "print|=|(|fst|snd [ <word>|<number>|- ... :" },
  { 0 },
};

/* clang-format off */
static const LvProduction generator[] = {
  LV_LPO_PRODUCTIONS,
  { 'Z', 1, "[1:@N]" }, { 'Z', 1, "[1:@N][@K:@N]" }, { 'I', 2, "@W[1]" }, { 'I', 0, "@W[@K]" },
  { 'S', 1, "v = v[@I:@I]" }, { 'S', 2, "for (var e of @W) {@>\n@E@V = @V + snd e;\n@S@<\n}" },
  { 'W', 2, "[1:@I]" }, { 'W', 2, "@W[@K:@I]" }, { 'W', 1, "@W[2:0][2:]" }, { 'W', 0, "@W[@X:@X]" },
  { 'X', 1, "[@I:@X]" }, { 'K', 1, "0" }, { 'K', 1, "2" }, { 'K', 1, "-1" },
  { 0 },
};
/* clang-format on */

static const LvCardRow card[] = {
  LV_LPO_CARD_STATEMENTS,
  { "for (var p of d) { … }", N_ ("Runs the block for each pair (key, value), by ascending key") },
  LV_LPO_CARD_VALUES,
  { "[1:true]", N_ ("BOOL DICT: a dictionary of one entry; keys are integers") },
  LV_LPO_CARD_OPERATORS,
  { "d[k]", N_ ("The value at a key") },
  { "d[k:v]  d[k:]", N_ ("A new dictionary with that entry, and one without that key") },
  LV_LPO_CARD_PREFIXES,
  LV_LPO_CARD_ARITHMETIC,
  LV_LPO_CARD_END,
};

static const LvExample examples[] = {
  { "dictionaries.lpo", N_ ("Dictionaries"),
    N_ ("Brackets look up, add, replace and remove. Each gives a new dictionary.") },
  { "entries.lpo", N_ ("A loop over entries"),
    N_ ("The loop takes each entry as a pair, by ascending key.") },
  { "factorial.lpo", N_ ("Factorial"),
    N_ ("The same algorithm again. The only loop goes over a dictionary, whose keys count.") },
  { "nested.lpo", N_ ("Dictionaries of dictionaries"),
    N_ ("The tree shows the type INT DICT DICT, and two pairs of brackets reach a cell.") },
  { "static-mistake.lpo", N_ ("Find the mistake: a static error"),
    N_ ("All the values of a dictionary have one type. Turn the check off, and they need not.") },
  { "dynamic-mistake.lpo", N_ ("Find the mistake: a dynamic error"),
    N_ ("Types say nothing of keys, so this passes the check and fails only as it runs.") },
  { 0 },
};

const LvLanguage lv_lpo2024 = {
  LV_LPO_LANGUAGE,
  .topic = N_ ("dictionaries"),
  .own_tokens = ONE (OF) | ONE (DICT_OP),
  .lexicon = { lv_lpo2024_tokens, N_TOKENS },
  .mistakes = &mistakes,
  .traits = {
    LV_LPO_TRAITS (&edition),
    .kinds = (const LvKind *const[]){ &lv_lpo2024_kind, NULL },
  },
  .card = card,
  .examples = examples,
  .clues = clues,
  .generator = generator,
  .probes = (const LvProbe *const[]){ lv_lpo_probes, lv_lpo2024_probes, NULL },
};
