#include "host/grading/lv-other-interpreter.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "host/grading/lv-expectation.h"
#include "system/lv-system-process.h"
#include "text/lv-encoding.h"
#include "text/lv-newlines.h"

#define PLACEHOLDER "{}"

typedef enum
{
  PATTERN_PLACEHOLDER,
  PATTERN_RUNTIME_BANNER,
  PATTERN_NO_START,
  PATTERN_CRASH,
  PATTERN_STACK_TRACE,
  PATTERN_PLAIN_ERROR,
  PATTERN_LOOSE_ERROR,
  PATTERN_ANY_LINE,
  N_PATTERNS
} Pattern;

static const char *const patterns[N_PATTERNS] = {
  /* The file's name goes only where it is an argument or an option's value. Inside a longer word,
   * such as the script of `sh -c`, a crafted name would be run as a command. */
  [PATTERN_PLACEHOLDER] = "\\A(-[-\\w]+=?)?\\{\\}\\z",
  [PATTERN_RUNTIME_BANNER] = "^(NOTE: )?Picked up \\w*(JAVA|JDK)\\w*:.*",
  /* What Java, Python and the system's loader say of an interpreter that they cannot find. */
  [PATTERN_NO_START] = "^(Error: (Could not find or load main|Unable to access jarfile)|"
                       "\\S+: (can't open file '|error while loading shared)).*",
  /* What the runtimes of Java, Python, C++, OCaml, .NET, Rust, Go and JavaScript, and the
   * sanitizers, print as a program dies. */
  [PATTERN_CRASH] = "^(Exception in thread |Traceback \\(most recent|terminate called |"
                    "libc\\+\\+abi.*terminating|Fatal error: exception|Unhandled exception[.:]|"
                    "thread '.*panicked at|goroutine \\d+ \\[|Node\\.js v\\d|==\\d+==ERROR).*",
  /* An exception that was caught only to be printed. */
  [PATTERN_STACK_TRACE] = "^.*(?=\\n\\s+at \\S+\\(.*\\)$)",
  /* An error in the student's own wording, which stands out from what a program might print. */
  [PATTERN_PLAIN_ERROR] = "^[^\\w\\n]*(\\w+ ?)?errore? ?(:|in |at |on |di )",
  [PATTERN_LOOSE_ERROR] = "^.*error(?![si]).*",
  [PATTERN_ANY_LINE] = "\\S.*",
};

/* They are compiled once, and then shared by all threads. */
static GRegex *
regex_for (Pattern pattern)
{
  static GRegex *compiled[N_PATTERNS];

  if (g_once_init_enter (&compiled[pattern]))
    g_once_init_leave (&compiled[pattern],
                       g_regex_new (patterns[pattern],
                                    G_REGEX_MULTILINE | G_REGEX_CASELESS | G_REGEX_RAW,
                                    G_REGEX_MATCH_NEWLINE_LF, NULL));
  return compiled[pattern];
}

GRegex *
lv_compile_ignore (const char *pattern, GError **error)
{
  g_autofree char *valid = g_utf8_make_valid (pattern, -1);

  return g_regex_new (valid, G_REGEX_MULTILINE, 0, error);
}

GStrv
lv_split_command (const char *command, GError **error)
{
  g_auto (GStrv) words = lv_process_split_command (command);

  if (words == NULL)
    {
      g_set_error_literal (error, G_SHELL_ERROR, G_SHELL_ERROR_FAILED,
                           _ ("the command is empty, or has a quote that is not closed"));
      return NULL;
    }

  g_autofree char *program = g_find_program_in_path (words[0]);
  g_autofree char *name = g_filename_display_name (words[0]);

  if (program != NULL)
    return g_steal_pointer (&words);
  g_set_error (error, G_SHELL_ERROR, G_SHELL_ERROR_FAILED,
               _ ("`%s` is not a program that can be run"), name);
  return NULL;
}

static GStrv
fill_in_command (char *const *command, const char *path, gboolean skip_check)
{
  g_autoptr (GStrvBuilder) words = g_strv_builder_new ();
  gboolean is_placed = FALSE;

  g_strv_builder_add (words, *command);
  while (*++command != NULL)
    {
      g_autoptr (GString) word = g_string_new (*command);

      if (g_regex_match (regex_for (PATTERN_PLACEHOLDER), word->str, 0, NULL))
        is_placed = g_string_replace (word, PLACEHOLDER, path, 1);
      g_strv_builder_add (words, word->str);
    }
  if (!is_placed)
    g_strv_builder_add (words, path);
  if (skip_check)
    g_strv_builder_add (words, "-ntc");
  return g_strv_builder_end (words);
}

static GString *
decode (const GByteArray *bytes)
{
  GString *text = g_string_new (NULL);
  gsize mark_length = 0;
  LvEncoding encoding = lv_encoding_sniff (bytes->data, bytes->len, &mark_length);

  lv_decode_piece (bytes->data + mark_length, bytes->len - mark_length, encoding, text);
  lv_unify_line_endings (text);
  lv_remove_matches (text, regex_for (PATTERN_RUNTIME_BANNER));
  return text;
}

static char *
describe_crash (const char *cause)
{
  return g_strdup_printf (_ ("it crashed: %s"), cause);
}

static char *
describe_no_start (const char *cause)
{
  return g_strdup_printf (_ ("it could not be started: %.*s"), (int)strcspn (cause, "\n"), cause);
}

static char *
find_mishap (const LvProcess *process, gint64 timeout)
{
  if (process->flooded)
    return lv_describe_flood ();
  if (process->timed_out)
    return lv_describe_time_out (timeout);
  return process->crash != NULL ? describe_crash (process->crash) : NULL;
}

LvPrintout *
lv_printout_of_command (char *const *command, const char *path, gboolean skip_check, int input,
                        gint64 timeout, const gint *stop)
{
  LvPrintout *printout = g_new0 (LvPrintout, 1);
  g_auto (GStrv) words = fill_in_command (command, path, skip_check);
  g_autoptr (GError) error = NULL;
  LvProcessLimits limits = { timeout, LV_MAX_TEST_OUTPUT, stop };
  g_autoptr (LvProcess) process = lv_process_run (words, input, &limits, &error);

  if (process == NULL)
    *printout = (LvPrintout){ g_string_new (NULL), g_string_new (NULL), lv_process_no_start_status,
                              describe_no_start (error->message) };
  else
    *printout = (LvPrintout){ decode (process->output), decode (process->errors), process->status,
                              find_mishap (process, timeout) };
  return printout;
}

void
lv_printout_free (LvPrintout *printout)
{
  g_string_free (printout->output, TRUE);
  g_string_free (printout->errors, TRUE);
  g_free (printout->mishap);
  g_free (printout);
}

/* The new text of the first match in `text` of a pattern for a line, or NULL. */
static char *
find_line (Pattern pattern, const GString *text)
{
  g_autoptr (GMatchInfo) match = NULL;

  return g_regex_match (regex_for (pattern), text->str, 0, &match) ? g_match_info_fetch (match, 0)
                                                                   : NULL;
}

/* A wrapper may have joined the streams. Only a failure makes that likelier than a program that
 * prints such a line itself. */
static char *
find_last_words (Pattern pattern, const LvPrintout *printout)
{
  char *line = find_line (pattern, printout->errors);

  return line == NULL && printout->status != 0 ? find_line (pattern, printout->output) : line;
}

gboolean
lv_printout_never_began (const LvPrintout *printout)
{
  g_autofree char *line = find_last_words (PATTERN_NO_START, printout);

  return line != NULL || lv_process_status_is_no_start (printout->status);
}

gboolean
lv_is_error_line (const LvLanguage *language, const char *line)
{
  return lv_endings_of_line (language, line) != 0
         || g_regex_match_full (regex_for (PATTERN_PLAIN_ERROR), line, strcspn (line, "\n"), 0, 0,
                                NULL, NULL);
}

/* Where the last line that plainly reports an error starts, or NULL. */
static const char *
find_error_line (const GString *text, const LvLanguage *language)
{
  for (gsize end = text->len, start = end; end > 0; end = start > 0 ? start - 1 : 0)
    {
      const char *ending = lv_find_last_newline (text->str, end);

      start = ending != NULL ? ending + 1 - text->str : 0;
      if (lv_is_error_line (language, text->str + start))
        return text->str + start;
    }
  return NULL;
}

/* Returns the new error line of either stream, or NULL. One on standard output is taken out of
 * `output`, with what follows it. */
static char *
take_error_line (GString *output, const GString *errors, const LvLanguage *language)
{
  const char *line = find_error_line (errors, language);

  if (line != NULL)
    return g_strndup (line, strcspn (line, "\n"));
  line = find_error_line (output, language);
  if (line == NULL)
    return NULL;

  char *error = g_strchomp (g_strdup (line));

  g_string_truncate (output, line - output->str);
  return error;
}

/* Returns the new reason why the run came to no proper end, or NULL. After a proper error line the
 * status may be one of the student's choosing, and a stack trace may be part of the report. */
static char *
find_breakdown (const LvPrintout *printout, gboolean has_error_line)
{
  g_autofree char *no_start = find_last_words (PATTERN_NO_START, printout);
  g_autofree char *crash = find_last_words (PATTERN_CRASH, printout);
  const char *passed_on = lv_process_crash_of_status (printout->status);

  if (no_start != NULL)
    return describe_no_start (no_start);
  if (crash == NULL && !has_error_line)
    crash = find_last_words (PATTERN_STACK_TRACE, printout);
  if (crash != NULL)
    return describe_crash (crash);
  if (has_error_line)
    return NULL;
  if (passed_on != NULL)
    return describe_crash (passed_on);
  return lv_process_status_is_no_start (printout->status)
             ? describe_no_start (printout->errors->str)
             : NULL;
}

/* Students report errors on either stream and with any status, so each sign is tried in turn. */
static void
read_ending (const LvPrintout *printout, const LvLanguage *language, LvBehaviour *behaviour)
{
  g_autofree char *line = take_error_line (behaviour->output, printout->errors, language);

  behaviour->remark = find_breakdown (printout, line != NULL);
  if (behaviour->remark != NULL)
    return;
  if (line == NULL)
    line = find_line (PATTERN_LOOSE_ERROR, printout->errors);
  if (line == NULL && printout->status != 0)
    line = find_line (PATTERN_ANY_LINE, printout->errors);
  behaviour->lacks_error_line = line == NULL && printout->status != 0;
  if (behaviour->lacks_error_line)
    line = g_strdup_printf (_ ("(exit status %d)"), printout->status);
  behaviour->endings =
      line != NULL ? lv_endings_of_line (language, line) ?: LV_ENDS_IN_ANY_ERROR : LV_ENDS_WELL;
  behaviour->remark = g_steal_pointer (&line);
}

LvBehaviour *
lv_printout_interpret (const LvPrintout *printout, const LvLanguage *language)
{
  LvBehaviour *behaviour = lv_behaviour_new ();

  g_string_assign (behaviour->output, printout->output->str);
  if (printout->mishap != NULL)
    behaviour->remark = g_strdup (printout->mishap);
  else
    read_ending (printout, language, behaviour);
  return behaviour;
}
