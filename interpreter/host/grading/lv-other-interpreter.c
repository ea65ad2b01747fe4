#include "host/grading/lv-other-interpreter.h"

#include <glib/gi18n-lib.h>
#include <string.h>
#include <sys/wait.h>

#include "host/grading/lv-process.h"
#include "text/lv-encoding.h"

#define PLACEHOLDER "{}"

/* The file's name goes only where it is an argument or an option's value. Inside a longer word,
 * such as the script of `sh -c`, a crafted name would be run as a command. */
#define WORD_WITH_PLACEHOLDER "^(-[-\\w]+=?)?\\{\\}$"

/* What the runtimes of Java, Python and C++, and the sanitizers, print as a program dies. */
#define CRASH_LINE                                                                                 \
  "^(Exception in thread |Traceback \\(most recent|terminate called |==\\d+==ERROR|Fatal error: "  \
  "exception).*"

/* An error in the student's own wording. On standard output it has to stand out from what the
 * program itself might print. */
#define LOOSE_ERROR_LINE "^.*error(?![si]).*"
#define LOOSE_OUTPUT_ERROR_LINE "^\\W*(\\w+ ?)?errore? ?(:|in |at |on )"

/* A shell exits with this plus the number of a signal that killed its command, and with the two
 * statuses below it if the command could not be started. */
#define SHELL_SIGNAL_BASE 128
#define SHELL_CANNOT_START 126

GStrv
lv_split_command (const char *command, GError **error)
{
  g_auto (GStrv) words = NULL;

  if (!g_shell_parse_argv (command, NULL, &words, NULL))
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

      if (g_regex_match_simple (WORD_WITH_PLACEHOLDER, word->str, G_REGEX_RAW, 0))
        is_placed = g_string_replace (word, PLACEHOLDER, path, 1);
      g_strv_builder_add (words, word->str);
    }
  if (!is_placed)
    g_strv_builder_add (words, path);
  if (skip_check)
    g_strv_builder_add (words, "-ntc");
  return g_strv_builder_end (words);
}

/* The new text of the first match in `text` of a pattern for a line, or NULL. */
static char *
find_line (const char *pattern, const char *text)
{
  g_autoptr (GRegex) regex = g_regex_new (pattern, G_REGEX_MULTILINE | G_REGEX_CASELESS, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;

  return g_regex_match (regex, text, 0, &match) ? g_match_info_fetch (match, 0) : NULL;
}

static void
note_no_start (LvBehaviour *behaviour, const char *cause)
{
  behaviour->remark =
      g_strdup_printf (_ ("it could not be started: %.*s"), (int)strcspn (cause, "\n"), cause);
}

static gboolean
note_crash (LvBehaviour *behaviour, int status, const char *errors)
{
  int code = WIFEXITED (status) ? WEXITSTATUS (status) : SHELL_SIGNAL_BASE + WTERMSIG (status);
  int number = code - SHELL_SIGNAL_BASE;
  g_autofree char *line = find_line (CRASH_LINE, errors);

  if (WIFSIGNALED (status) || (number > 0 && number <= SIGTERM))
    behaviour->remark = g_strdup_printf (_ ("it crashed: %s"), g_strsignal (number));
  else if (line != NULL)
    behaviour->remark = g_strdup_printf (_ ("it crashed: %s"), line);
  else if (code >= SHELL_CANNOT_START && code < SHELL_SIGNAL_BASE)
    note_no_start (behaviour, errors);
  return behaviour->remark != NULL;
}

/* Takes the last error line, and what follows it, out of the output. Returns it new, or NULL. */
static char *
take_error_from_output (GString *output, const LvLanguage *language)
{
  g_autoptr (GRegex) loose =
      g_regex_new (LOOSE_OUTPUT_ERROR_LINE, G_REGEX_CASELESS | G_REGEX_RAW, 0, NULL);

  for (gsize end = output->len, start = end; end > 0; end = start > 0 ? start - 1 : 0)
    {
      const char *ending = memrchr (output->str, '\n', end);

      start = ending != NULL ? ending + 1 - output->str : 0;
      if (lv_endings_of_line (language, output->str + start) != 0
          || g_regex_match_full (loose, output->str + start, end - start, 0, 0, NULL, NULL))
        {
          char *error = g_strchomp (g_strdup (output->str + start));

          g_string_truncate (output, start);
          return error;
        }
    }
  return NULL;
}

/* Students report errors on either stream and with any status, so each sign is tried in turn. */
static char *
find_reported_error (GString *output, const LvLanguage *language, int code, const char *errors)
{
  char *line = find_line (LOOSE_ERROR_LINE, errors);

  if (line == NULL)
    line = take_error_from_output (output, language);
  if (line == NULL && code != 0)
    line = find_line ("\\S.*", errors);
  if (line == NULL && code != 0)
    line = g_strdup_printf (_ ("(exit status %d)"), code);
  return line;
}

static void
interpret (const LvProcess *process, const LvLanguage *language, gint64 timeout,
           LvBehaviour *behaviour)
{
  g_autoptr (GString) errors = g_string_new (NULL);

  lv_decode_piece (process->output->data, process->output->len, LV_ENCODING_UTF8,
                   behaviour->output);
  lv_decode_piece (process->errors->data, process->errors->len, LV_ENCODING_UTF8, errors);
  if (process->flooded)
    lv_behaviour_flood (behaviour);
  else if (process->timed_out)
    lv_behaviour_time_out (behaviour, timeout);
  else if (!note_crash (behaviour, process->status, errors->str))
    {
      char *line = find_reported_error (behaviour->output, language, WEXITSTATUS (process->status),
                                        errors->str);
      LvEndings told = line != NULL ? lv_endings_of_line (language, line) : LV_ENDS_WELL;

      behaviour->remark = line;
      behaviour->endings = told != 0 ? told : LV_ENDS_IN_ANY_ERROR;
    }
}

LvBehaviour *
lv_behaviour_of_command (char *const *command, const LvTest *test, gboolean skip_check, int input,
                         gint64 timeout, const gint *stop)
{
  LvBehaviour *behaviour = lv_behaviour_new ();
  g_auto (GStrv) words = fill_in_command (command, test->path, skip_check);
  g_autoptr (GError) error = NULL;
  LvProcessLimits limits = { timeout, LV_MAX_TEST_OUTPUT, stop };
  g_autoptr (LvProcess) process = lv_process_run (words, input, &limits, &error);

  if (process != NULL)
    interpret (process, test->language, timeout, behaviour);
  else
    note_no_start (behaviour, error->message);
  return behaviour;
}
