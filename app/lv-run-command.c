/* `lavagna-cli run`, the default command, runs a program or saves it ready to run. */
#include <errno.h>
#include <glib/gi18n-lib.h>

#include "host/lv-files.h"
#include "host/lv-line-reader.h"
#include "languages/lv-saved.h"
#include "lv-command.h"
#include "lv-config.h"

typedef struct
{
  LvInvocation *invocation;
  LvLineReader reader;
  gboolean prompts;
} Console;

static gboolean
write_output (gpointer data, const char *text, gsize length)
{
  Console *console = data;

  return lv_invocation_print (console->invocation, text, length);
}

static LvInputStatus
read_input (gpointer data, GString *line)
{
  Console *console = data;

  if (console->prompts)
    g_printerr ("> ");

  LvInputStatus status = lv_line_reader_read (&console->reader, line);

  if (console->prompts && status != LV_INPUT_LINE)
    g_printerr ("\n");
  return status;
}

static LvExit
run_program (LvInvocation *invocation, const LvAnalysis *analysis)
{
  Console console = { invocation, .prompts = lv_system_is_terminal (LV_STANDARD_INPUT)
                                             && lv_system_is_terminal (LV_STANDARD_ERROR) };
  LvHost host = { write_output, read_input, &console };
  LvProgram program = lv_analysis_program (analysis);
  LvRunOptions options = invocation->run_options;
  g_autoptr (LvDiagnostic) error = NULL;
  LvExit status = LV_EXIT_FINE;

  /* With one clock for both, a wait that is given up always finds the run timed out. */
  options.start = g_get_monotonic_time ();
  lv_line_reader_init (&console.reader, LV_STANDARD_INPUT,
                       options.timeout > 0 ? options.start + options.timeout : 0);
  lv_run (&program, &host, &options, &error);
  if (console.reader.error != NULL)
    status = lv_complain_of_file (_ ("standard input"), console.reader.error);
  else if (error != NULL)
    status = lv_report_error (analysis, error);
  lv_line_reader_clear (&console.reader);
  return status;
}

/* Files are compared rather than names, since a link is another name for the same text. */
static gboolean
refuse_to_overwrite_program (const LvInvocation *invocation, const char *target)
{
  LvFileFacts program, output;

  if (!lv_invocation_describe (invocation, &program) || !lv_system_describe_path (target, &output)
      || !output.is_regular || !lv_is_same_file (&program, &output))
    return FALSE;
  lv_complain (_ ("%s: it is the program's own file, which would be lost"), target);
  return TRUE;
}

static LvExit
report_or_run (LvInvocation *invocation, const LvAnalysis *analysis)
{
  if (lv_analysis_first_error (analysis) != NULL)
    return lv_report_error (analysis, lv_analysis_first_error (analysis));
  lv_report_warnings (analysis);
  return run_program (invocation, analysis);
}

/* The file is emptied even for a program that cannot run, lest an earlier run's output be taken
 * for this one's. */
static LvExit
run_into_file (LvInvocation *invocation, const LvAnalysis *analysis)
{
  LvExit status = LV_EXIT_TROUBLE;

  if (refuse_to_overwrite_program (invocation, invocation->output_path))
    return status;
  invocation->output = lv_file_open_output (invocation->output_path);
  if (invocation->output >= 0)
    status = report_or_run (invocation, analysis);
  if ((invocation->output < 0 || !g_close (invocation->output, NULL))
      && invocation->output_error == NULL)
    lv_file_fail (errno, &invocation->output_error);
  return status;
}

static LvExit
save_program (const LvInvocation *invocation, const LvAnalysis *analysis)
{
  const char *extension = analysis->language->saved_extension;

  if (extension == NULL)
    return lv_complain (_ ("%s programs have no saved form"), analysis->language->name);
  if (invocation->path == NULL && invocation->output_path == NULL)
    return lv_complain (_ ("`--save` needs a file to name its result after, or `-o`"));
  if (lv_analysis_first_error (analysis) != NULL)
    return lv_report_error (analysis, lv_analysis_first_error (analysis));

  g_autofree char *target = invocation->output_path != NULL
                                ? g_strdup (invocation->output_path)
                                : lv_file_with_extension (invocation->path, extension);
  g_autoptr (GBytes) contents = lv_saved_write (analysis);
  g_autoptr (GError) error = NULL;

  if (refuse_to_overwrite_program (invocation, target))
    return LV_EXIT_TROUBLE;
  lv_report_warnings (analysis);
  return lv_file_write_output (target, contents, &error) ? LV_EXIT_FINE
                                                         : lv_complain_of_file (target, error);
}

static LvExit
load_and_go (LvInvocation *invocation, gboolean save)
{
  g_autoptr (LvAnalysis) analysis = lv_invocation_load (invocation);

  if (analysis == NULL)
    return LV_EXIT_TROUBLE;
  if (save)
    return save_program (invocation, analysis);
  if (invocation->output_path != NULL)
    return run_into_file (invocation, analysis);
  return report_or_run (invocation, analysis);
}

static LvExit
run_main (LvInvocation *invocation)
{
  g_autofree char *program = NULL;
  gboolean save = FALSE;
  gboolean no_native = FALSE;
  gboolean version = FALSE;
  const GOptionEntry entries[] = {
    { "program", 'i', 0, G_OPTION_ARG_FILENAME, &program, N_ ("Another way to name the program"),
      N_ ("FILE") },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &invocation->output_path,
      N_ ("Write the output, but not errors, to a file"), N_ ("FILE") },
    { "save", 0, 0, G_OPTION_ARG_NONE, &save,
      N_ ("Write the parsed program beside its source, and run nothing") },
    { "no-native", 0, 0, G_OPTION_ARG_NONE, &no_native,
      N_ ("Interpret all of the program, making no machine code") },
    { "version", 0, 0, G_OPTION_ARG_NONE, &version, N_ ("Print the version") },
    G_OPTION_ENTRY_NULL,
  };

  if (!lv_invocation_parse (invocation, entries))
    return LV_EXIT_TROUBLE;
  if (version)
    {
      lv_invocation_print (invocation, LV_CLI_NAME " " LV_VERSION "\n", -1);
      return LV_EXIT_FINE;
    }
  if (program != NULL && invocation->path != NULL)
    return lv_complain (_ ("`-i` names the program, and so does `%s`; a program's input is read "
                           "from standard input"),
                        invocation->path);
  invocation->run_options.native = no_native ? LV_NATIVE_NEVER : LV_NATIVE_WHEN_HOT;
  invocation->path_is_option = program != NULL;
  if (program != NULL)
    invocation->path = g_steal_pointer (&program);
  return load_and_go (invocation, save);
}

const LvCommand lv_run_command = {
  .name = "run",
  .operand = N_ ("[FILE]"),
  .summary = N_ ("Run a program, from a file or else from standard input"),
  .shared_options = LV_OPTIONS_ANALYSIS | LV_OPTIONS_LIMITS,
  .main = run_main,
};
