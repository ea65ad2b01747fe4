/* What the files of Sapy share. */
#pragma once

#include "languages/lv-extensions.h"
#include "languages/lv-front-end.h"

/* The tokens go by the Italian names that the course grades. */
/* clang-format off */
enum
{
  TOKEN_INTERO = LV_TOKEN_FIRST, TOKEN_STRINGA, TOKEN_BOOLEANO, TOKEN_VARIABILE, TOKEN_FUNZIONE,
  TOKEN_EOL, TOKEN_UGUALE, TOKEN_DIVERSO, TOKEN_MINORE, TOKEN_MAGGIORE, TOKEN_MINOREUGUALE,
  TOKEN_MAGGIOREUGUALE, TOKEN_PIU, TOKEN_MENO, TOKEN_PER, TOKEN_DIVISO, TOKEN_MODULO,
  TOKEN_LEFT_PAR, TOKEN_RIGHT_PAR, TOKEN_DUEPUNTI,
  TOKEN_AND, TOKEN_OR, TOKEN_NOT, TOKEN_REM, TOKEN_IF, TOKEN_THEN, TOKEN_ELSE, TOKEN_ENDIF,
  TOKEN_FOR, TOKEN_TO, TOKEN_STEP, TOKEN_DO, TOKEN_NEXT, TOKEN_WHILE, TOKEN_END, TOKEN_GOTO,
  TOKEN_GOSUB, TOKEN_RETURN, TOKEN_PRINT, TOKEN_INPUT, TOKEN_DIM,
  N_TOKENS
};
/* clang-format on */

#define INTEGER_BITS 32

#define OPERAND_ENDS (RANGE (INTERO, VARIABILE) | ONE (RIGHT_PAR))
#define SEPARATORS (ONE (EOL) | ONE (DUEPUNTI))
#define CLOSERS (ONE (ELSE) | ONE (ENDIF) | ONE (NEXT))
#define STATEMENT_ENDS (SEPARATORS | CLOSERS | LV_AT_END)

extern const LvLanguage lv_sapy;
extern const LvClue lv_sapy_clues[];
extern const LvProduction lv_sapy_generator[];

/* lv-sapy-lexer.c */
#define LV_SAPY_PLAIN_QUOTES N_ ("a string goes between plain double quotes: `\"…\"`")
extern const LvTokenInfo lv_sapy_tokens[N_TOKENS];
void lv_sapy_lex (LvLexer *lexer);

/* The keyword that `length` bytes of `word` spell in any letter case, or else TOKEN_FUNZIONE. */
LvTokenKind lv_sapy_keyword (const char *word, gsize length);

/* lv-sapy-expressions.c */
LvNode *lv_sapy_parse_expression (LvParser *parser);
LvNode *lv_sapy_parse_place (LvParser *parser);
LvNode *lv_sapy_parse_variable (LvParser *parser);

/* The extension that the current token names, or NULL; and the opening of its node, if it makes a
 * `kind`, which is LV_NODE_FUNCTION or LV_NODE_COMMAND, or else NULL. */
const LavagnaExtension *lv_sapy_find_extension (const LvParser *parser, GError **error);
LvNode *lv_sapy_open_extension (LvParser *parser, LvNodeKind kind);

/* lv-sapy-parser.c */
LvNode *lv_sapy_parse (LvParser *parser);

/* lv-sapy-labels.c. It reports repeated labels and jumps into a FOR, and warns of jumps to a label
 * that is missing. */
void lv_sapy_check_labels (const LvLanguage *language, const LvSource *source, LvTree *tree,
                           LvDiagnostics *diagnostics);

/* lv-sapy-strays.c, lv-sapy-mistakes.c and lv-sapy-faults.c */
#define LV_SAPY_ARRAYS N_ ("`DIM $a(10)` makes an array, and `$a(1)` is its first cell")
gboolean lv_sapy_read_stray (LvLexer *lexer);
extern const LvMistakes lv_sapy_mistakes;
void lv_sapy_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error);

/* lv-sapy-open-points.c */
extern const LvOpenPoint lv_sapy_open_points[];

/* lv-sapy-probes.c */
extern const LvProbe lv_sapy_probes[];
