/* Running someone's own interpreter on a program, and making out what it did. */
#pragma once

#include "host/grading/lv-behaviour.h"

/* What a command printed, as valid UTF-8 with LF endings, and how it ended. */
typedef struct
{
  GString *output;
  GString *errors;
  int status;   /* its exit status; as a shell would give it, if it has a mishap */
  char *mishap; /* why it did not exit of its own accord; or NULL */
} LvPrintout;

/* Splits a command into new words as lv_process_split_command() does. It fails if the first is
 * not a program that can be run. */
GStrv lv_split_command (const char *command, GError **error);

/* Compiles the user's pattern for what to ignore, in which ^ and $ hold at each line. The caller
 * owns the result. */
GRegex *lv_compile_ignore (const char *pattern, GError **error);

/* Runs `command` on the program at `path`, with -ntc if `skip_check` says so. Whatever the command
 * started is ended with it. The caller owns the result. */
LvPrintout *lv_printout_of_command (char *const *command, const char *path, gboolean skip_check,
                                    int input, gint64 timeout, const gint *stop);
void lv_printout_free (LvPrintout *printout);

/* Whether the interpreter itself was never reached, as when a file or a class is missing. */
gboolean lv_printout_never_began (const LvPrintout *printout);

/* Tells a success from a reported error and from a crash. The caller owns the result. */
LvBehaviour *lv_printout_interpret (const LvPrintout *printout, const LvLanguage *language);

/* Whether the line that starts at `line` plainly reports an error, in any wording. */
gboolean lv_is_error_line (const LvLanguage *language, const char *line);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvPrintout, lv_printout_free)
