/* A language's descriptor, which is all that the rest of Lavagna knows of it, and the registry. */
#pragma once

#include "engine/lv-program.h"
#include "syntax/lv-lexer.h"
#include "syntax/lv-parser.h"

/* A row of the reference card. */
typedef struct
{
  const char *code;    /* NULL makes the row a heading */
  const char *meaning; /* marked with N_ () */
} LvCardRow;

/* Two tokens that enclose something, as brackets do. */
typedef struct
{
  const char *opening;
  const char *closing;
} LvEnclosure;

/* A program of the gallery, in the language's folder of examples. The texts are marked with N_ ().
 */
typedef struct
{
  const char *filename;
  const char *title;
  const char *note; /* what to watch for */
  gboolean greets; /* a new user finds the first such one open, so it is short and needs no input */
} LvExample;

/* A set of the ways in which a run may end: well, or with an error of some phase. */
typedef guint LvEndings;
#define LV_ENDS_IN(phase) (1u << (phase))
#define LV_ENDS_IN_ANY_ERROR (LV_ENDS_IN (LV_PHASE_RUNTIME + 1) - 1)
#define LV_ENDS_WELL LV_ENDS_IN (LV_PHASE_RUNTIME + 1)

/* A test folder whose name says how all the programs in it end. */
typedef struct
{
  const char *suffix;          /* of its path */
  LvEndings endings;           /* 0 if the program is only tried with -ntc */
  LvEndings unchecked_endings; /* with -ntc; 0 if that is not tried */
  gboolean is_general;         /* it holds for any language, rather than just for its own family */
} LvFolderRule;

/* A program so simple that any interpreter which works at all gets it right. */
typedef struct
{
  const char *text;
  const char *output;
  const char *input; /* or NULL */
} LvTrivialProgram;

#define LV_N_TRIVIAL_PROGRAMS 2

/* A name that no prompt holds by chance, so that one which names its variable can be told. */
#define LV_TRIVIAL_VARIABLE "qzv"

typedef struct LvClue LvClue;
typedef struct LvOpenPoint LvOpenPoint;
typedef struct LvProduction LvProduction;
typedef struct LvProbe LvProbe;
typedef struct LvTypeLog LvTypeLog;

/* Tables end with an entry that is all zeros. */
typedef struct LvLanguage LvLanguage;

struct LvLanguage
{
  /* These come from the folder's meson.build and grammar.ebnf, as LV_FACTS. */
  const char *id;        /* for --lang; the editor's language is "lavagna-<id>" */
  const char *name;      /* as shown */
  const char *extension; /* with its dot */
  const char *grammar;   /* see lv-grammar.h */
  const char *folder;    /* below interpreter/languages */
  const char *family;    /* the name of what it is an edition of, or NULL: see lv-editions.h */

  const char *topic;     /* what an edition is about; marked with N_ () */
  LvTokenSet own_tokens; /* those that tell it from the other editions, in a text that parses */

  LvLexicon lexicon;
  LvLexFunc lex;
  LvParseFunc parse;
  const LvMistakes *mistakes;
  LvTraits traits;

  /* Reports the static errors of a tree that parsed without any, and may record its types. NULL
   * if the language has none. */
  void (*check) (const LvLanguage *language, const LvSource *source, LvTree *tree,
                 LvDiagnostics *diagnostics);
  gboolean check_is_optional; /* whether -ntc skips it */

  /* The same check, telling its judgements to a log (lv-type-log.h). NULL if it has no types. */
  void (*judge) (const LvLanguage *language, const LvSource *source, LvTree *tree,
                 LvDiagnostics *diagnostics, LvTypeLog *log);

  /* Given a text that does not parse, returns the new name of the course's older language that it
   * seems to be in, or NULL. May be NULL. */
  char *(*recognise_older) (const LvSource *source, const LvDiagnostic *error);

  /* Returns the course's new error line, without an ending. NULL gives the common form,
   * "Error: line 4: <message>". */
  char *(*error_line) (LvPhase phase, guint line, const char *message);
  /* How that line starts, by phase; NULL for a phase without errors, and for the common form. */
  const char *error_prefixes[LV_PHASE_RUNTIME + 1];

  /* For the editor. The first three are regular expressions for one line, or NULL. */
  const char *indents_after;     /* a line whose successor is indented further */
  const char *indents_one_after; /* one of those that indents just one statement */
  const char *outdents;          /* a line that is indented less than the one before it */
  const LvEnclosure *enclosures; /* keywords that line up as brackets do, or NULL */
  guint indent_width;
  const char *line_comment; /* what starts a comment, or NULL */
  const LvCardRow *card;
  const LvExample *examples; /* in teaching order */

  const LvClue *clues;           /* see lv-detect.h */
  const LvProduction *generator; /* see lv-generator.h */
  const LvProbe *const *probes;  /* tables of them, and then NULL: see lv-probes.h */

  /* How its course lays out tests, beyond what any folder of tests may do. */
  const LvFolderRule *test_folders; /* or NULL */
  gboolean has_token_files;         /* lists of tokens are compared as well as output */

  /* For trying someone's own interpreter. The programs differ in output and layout, so that one bug
   * is unlikely to spoil both. */
  LvTrivialProgram trivial_programs[LV_N_TRIVIAL_PROGRAMS];
  LvTrivialProgram trivial_reader; /* reads LV_TRIVIAL_VARIABLE and prints it; or all zeros */
  const char *program_option;      /* what the course puts before the program's path, or NULL */
  const LvOpenPoint *open_points;  /* see lv-open-points.h; or NULL */

  /* What only some languages have. */
  gboolean has_extensions;
  const char *saved_extension;         /* of its saved programs, with the dot; or NULL */
  const struct LvSemantics *semantics; /* its small-step machine, or NULL */
};

/* The languages, in the order in which they are shown, then NULL. All of them are static. One whose
 * traits the engine refuses ends the process, with the reason. */
const LvLanguage *const *lv_languages (void);

/* The language with this id, or NULL. */
const LvLanguage *lv_language_for_id (const char *id);

/* The language whose extension, in any letter case, ends `filename`; or NULL. */
const LvLanguage *lv_language_for_filename (const char *filename);

/* Returns the new line, without an ending, that a run writes for `error`. */
char *lv_language_error_line (const LvLanguage *language, const LvSource *source,
                              const LvDiagnostic *error);

/* How an error line of `phase` starts. It is static, and NULL if the language has no such error. */
const char *lv_language_error_prefix (const LvLanguage *language, LvPhase phase);
