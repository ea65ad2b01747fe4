/* The subcommands of lavagna-cli, and what they share: their options, the program that they are
 * given, their output and their complaints. */
#pragma once

#include "engine/lv-run.h"
#include "languages/lv-analysis.h"
#include "system/lv-system-files.h"
#include "system/lv-system-terminal.h"

#define LV_CLI_NAME "lavagna-cli"

typedef enum
{
  LV_EXIT_FINE,
  LV_EXIT_FAILED,  /* the program, or a test, failed */
  LV_EXIT_TROUBLE, /* bad usage, or a file that cannot be read or written */
} LvExit;

typedef struct LvInvocation LvInvocation;

/* The groups of options that several commands take. All of them take --lang and --help. */
typedef enum
{
  LV_OPTIONS_ANALYSIS = 1 << 0, /* -ntc and --strict */
  LV_OPTIONS_LIMITS = 1 << 1,   /* --timeout and --max-memory */
} LvSharedOptions;

typedef struct
{
  const char *name;
  const char *operand; /* for the usage line; marked with N_ () */
  const char *summary; /* the same */
  LvSharedOptions shared_options;
  const char *const *formats; /* what --format takes, the default first, then NULL; or NULL */
  LvExit (*main) (LvInvocation *invocation);
} LvCommand;

extern const LvCommand lv_run_command;
extern const LvCommand lv_tokens_command;
extern const LvCommand lv_tree_command;
extern const LvCommand lv_check_command;
extern const LvCommand lv_trace_command;
extern const LvCommand lv_grammar_command;
extern const LvCommand lv_bytecode_command;
extern const LvCommand lv_test_command;
extern const LvCommand lv_hunt_command;

/* One use of a command. It owns all that it holds. */
struct LvInvocation
{
  const LvCommand *command;
  GStrv arguments;
  char *(*help_footer) (void); /* returns the new text that ends --help; may be NULL */

  /* What lv_invocation_parse() finds. */
  char *path;                 /* the operand; NULL for standard input */
  const LvLanguage *language; /* from --lang; else NULL */
  LvAnalysisOptions analysis_options;
  LvRunOptions run_options;
  guint format;            /* an index into the command's */
  gboolean path_is_option; /* whether the program was named by -i instead */
  gboolean gave_help;      /* whether --help was all there was to do */

  int output;           /* a descriptor */
  char *output_path;    /* NULL for standard output */
  GError *output_error; /* why it takes no more; main() reports it */
};

/* lv-options.c */

/* Reads the shared options, the command's own `entries`, if any, and the operand. If they are
 * wrong, it complains and returns FALSE. It does so too, without complaint, after answering --help.
 */
gboolean lv_invocation_parse (LvInvocation *invocation, const GOptionEntry *entries);

/* lv-loading.c */

/* Reads and analyses the program, or loads a saved one. The caller owns the result, which may have
 * errors. If there is no program to analyse, it complains and returns NULL. */
LvAnalysis *lv_invocation_load (LvInvocation *invocation);

/* Returns the new name by which messages call the program. */
char *lv_invocation_program_name (const LvInvocation *invocation);

/* Describes the program's file, or returns FALSE if there is none. */
gboolean lv_invocation_describe (const LvInvocation *invocation, LvFileFacts *file);

/* lv-printing.c */

/* Writes to the output, unbuffered; a negative `length` means up to the terminator. It returns
 * FALSE once the output takes no more, and the command should then just end. */
gboolean lv_invocation_print (LvInvocation *invocation, const char *text, gssize length);

/* These write one line to standard error behind the program's name, the second about a file that
 * `error` does not name. They return LV_EXIT_TROUBLE. */
LvExit lv_complain (const char *format, ...) G_GNUC_PRINTF (1, 2);
LvExit lv_complain_of_file (const char *path, const GError *error);

/* Writes the course's error line to standard error, and on a terminal the place and the hint. It
 * returns LV_EXIT_FAILED. */
LvExit lv_report_error (const LvAnalysis *analysis, const LvDiagnostic *error);

/* Writes the warnings to standard error, if that is a terminal. */
void lv_report_warnings (const LvAnalysis *analysis);
