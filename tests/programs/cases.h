/* Reads the .cases files that README.md describes. */
#pragma once

#include "languages/lv-analysis.h"

/* An error or a warning that a case expects. */
typedef struct
{
  LvSeverity severity;
  char *phase; /* NULL for a warning */
  guint line;
  char *text;
  char *hint;      /* NULL if the case does not say */
  GString *mended; /* the same */
} Expectation;

typedef struct
{
  const LvLanguage *language;
  char *name;
  char *place; /* its file and line */
  LvAnalysisOptions options;
  char *example; /* the file that holds the program, or NULL */
  GString *program;
  GString *input;
  GString *output;
  GString *tokens; /* NULL if the case does not say */
  GString *tree;   /* the same */
  GPtrArray *expectations;
} Case;

/* Adds the cases of the file at `path` to `cases`, which frees them with case_free(). A file that
 * is malformed is fatal. */
void cases_read (GPtrArray *cases, const char *path, const LvLanguage *language);
void case_free (Case *self);

/* Drops the blank lines at the end of `text`, and returns its characters. */
const char *trim_blank_lines (GString *text);
