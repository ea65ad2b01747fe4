/* Tally's descriptor. The language is so small that its tables stand here too. */
#include "languages/tally/lv-tally.h"

#include "languages/lv-probes.h"
#include "languages/lv-tally-facts.h"

static const LvForeign foreign[] = {
  { "print", NULL, "show" },
  { "*", "there is no product: add in a loop" },
  { 0 },
};

static const LvHint hints[] = {
  { "=", "« <foreign> » • _", .blame = LV_NO_KEYWORD },
  { "=", "« ≈ » • _", .blame = LV_NO_KEYWORD },
  { "<phrase>", "« ; » • }|<end>", "no statement follows this `%s`", "" },
  { 0 },
};

static const LvMistakes mistakes = {
  .foreign = foreign,
  .hints = hints,
  .before_statement = ONE (THEN) | ONE (BEGIN),
  .keywords = ONE (LET) | ONE (SHOW) | ONE (FOR) | ONE (DEFINE) | ONE (CALL),
  .assignment = TOKEN_IS,
  .after_name = ONE (IS),
  .sought = ONE (BEGIN) | ONE (CLOSE),
  .stops = ONE (THEN) | ONE (FINISH),
  .opening = TOKEN_BEGIN,
  .closing = TOKEN_FINISH,
};

static const LvClue clues[] = {
  { LV_CLUE_STRONG, "let <word> =" },
  { LV_CLUE_STRONG, "define <word> <word> {" },
  { LV_CLUE_FAIR, "^ show|call <word>|<number>" },
  { 0 },
};

/* clang-format off */
static const LvProduction generator[] = {
  { 'P', 1, "let a = @N; let b = 7; let c = @N;\ndefine f n {@>\nlet b = n;\n@V = @I@<\n};\n@L;\nshow a" },
  { 'L', 1, "@S" }, { 'L', 3, "@S;\n@L" },
  { 'S', 4, "@V = @I" }, { 'S', 2, "show @I" }, { 'S', 2, "call f @I" },
  { 'S', 1, "let i@# = 0; for i@# = 1 upto 3 {@>\nlet a = i@#;\n@L@<\n}" }, { 'S', 0, "call a 1" },
  { 'I', 5, "@V" }, { 'I', 3, "@N" }, { 'I', 2, "@I + @I" }, { 'I', 2, "@I - @I" },
  { 'I', 1, "(@I) / 3" }, { 'I', 0, "u" }, { 'I', 0, "f" }, { 'I', 0, "@V / 0" },
  { 'V', 1, "a" }, { 'V', 1, "b" }, { 'V', 1, "c" },
  LV_SMALL_NUMBERS, { 0 },
};

static const LvProbe probes[] = {
  { LV_ON_PRINTING, LV_VALID ("show «7¦0»") },
  { LV_ON_VARIABLES, LV_VALID ("let x = 1; «¦x = 2; »show x") },
  { LV_ON_ARITHMETIC, LV_VALID ("show 7 «+¦-¦/» «2¦(3 - 1)»") },
  { "Counting", "A loop takes in both of its ends.",
    LV_VALID ("let i = 0; for i = 1 upto «1¦3» { show i }") },
  { "Procedures", "A procedure sees the names around its definition.",
    LV_VALID ("let x = 1; define f n { show x + n }; call f 2") },
  { LV_ON_ZERO_DIVISOR, LV_WRONG ("show 1 / 0") },
  { 0 },
};
/* clang-format on */

static const LvCardRow card[] = { { "show x", "Prints a value" }, { 0 } };

static const LvExample examples[] = {
  { "scope.tally", "Lexical scope", "The procedure sees the outer x, not that of its caller." },
  { 0 },
};

const LvLanguage lv_tally = {
  LV_FACTS,
  .lexicon = { lv_tally_tokens, N_TOKENS },
  .lex = lv_tally_lex,
  .parse = lv_tally_parse,
  .mistakes = &mistakes,
  .traits = {
    .integer_bits = 64,
    .scoping = LV_SCOPE_LEXICAL,
    .true_word = "yes",
    .false_word = "no",
    .floors_division = TRUE,
    .has_procedures = TRUE,
  },
  .indents_after = "\\{\\s*$",
  .outdents = "^\\s*\\}",
  .indent_width = 2,
  .card = card,
  .examples = examples,
  .clues = clues,
  .generator = generator,
  .probes = (const LvProbe *const[]){ probes, NULL },
  .trivial_programs = { { "show 7\n", "7\n" }, { "let x = 42; show x", "42\n" } },
};
