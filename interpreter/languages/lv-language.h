/* A language's descriptor, which is all that the rest of Lavagna knows of it, and the registry. */
#pragma once

#include "engine/lv-program.h"
#include "syntax/lv-lexer.h"
#include "syntax/lv-parser.h"

/* The grammar rule that makes nodes of a kind; or, with a label, only those that have it. */
typedef struct
{
  LvNodeKind kind;
  const char *text;
  const char *label;
} LvRule;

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

/* Tables end with an entry that is all zeros. */
typedef struct
{
  const char *id;        /* for --lang; the editor's language is "lavagna-<id>" */
  const char *name;      /* as shown */
  const char *extension; /* with its dot */

  LvLexicon lexicon;
  LvLexFunc lex;
  LvParseFunc parse;
  const LvRule *rules;
  LvTraits traits;

  /* Reports the static errors of a tree that parsed without any, and may record its types. NULL
   * if the language has none. */
  void (*check) (const LvSource *source, LvTree *tree, LvDiagnostics *diagnostics);
  gboolean check_is_optional; /* whether -ntc skips it */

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

  /* What only some languages have. */
  gboolean has_extensions;
  const char *saved_extension;         /* of its saved programs, with the dot; or NULL */
  const struct LvSemantics *semantics; /* its small-step machine, or NULL */
} LvLanguage;

/* The languages, in the order in which they are shown, then NULL. All of them are static. */
const LvLanguage *const *lv_languages (void);

/* The language with this id, or NULL. */
const LvLanguage *lv_language_for_id (const char *id);

/* The language whose extension, in any letter case, ends `filename`; or NULL. */
const LvLanguage *lv_language_for_filename (const char *filename);

/* The grammar rule that made `node`, which is static, or NULL. */
const char *lv_language_rule_of (const LvLanguage *language, const LvNode *node);

/* Returns the new line, without an ending, that a run writes for `error`. */
char *lv_language_error_line (const LvLanguage *language, const LvSource *source,
                              const LvDiagnostic *error);

/* How an error line of `phase` starts. It is static, and NULL if the language has no such error. */
const char *lv_language_error_prefix (const LvLanguage *language, LvPhase phase);
