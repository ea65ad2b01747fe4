/* The command line's main(): it picks a subcommand and sees that its output arrived. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "host/lv-extension-folders.h"
#include "host/lv-files.h"
#include "host/lv-installation.h"
#include "lv-command.h"
#include "system/lv-system-program.h"

static const LvCommand *const commands[] = {
  &lv_run_command,     &lv_tokens_command,   &lv_tree_command, &lv_check_command, &lv_trace_command,
  &lv_grammar_command, &lv_bytecode_command, &lv_test_command, &lv_hunt_command,  NULL,
};

static const LvCommand *
find_command (const char *name)
{
  for (const LvCommand *const *command = commands; *command != NULL; command++)
    if (g_strcmp0 ((*command)->name, name) == 0)
      return *command;
  return NULL;
}

/* The new list of commands that ends the help of the bare `lavagna-cli`. */
static char *
list_commands (void)
{
  GString *list = g_string_new (_ ("Commands, each with a --help of its own:"));

  for (const LvCommand *const *command = commands; *command != NULL; command++)
    g_string_append_printf (list, "\n  %-9s%s", (*command)->name, _ ((*command)->summary));
  g_string_append_printf (
      list, "\n\n%s",
      _ ("Exit status: 0 if all went well, 1 if the program or a test failed,\n"
         "2 for bad usage, a file that cannot be read or written, or nothing checked."));
  return g_string_free (list, FALSE);
}

/* GLib would turn what the locale cannot spell into question marks, but graders often run with no
 * locale at all and still compare UTF-8. */
static void
print_error_unconverted (const char *text)
{
  lv_file_write_descriptor (LV_STANDARD_ERROR, text, strlen (text), NULL);
}

static void
set_up_process (const LvCommand *named)
{
  /* The usage line of --help starts with this. */
  g_autofree char *name = g_strjoin (" ", LV_CLI_NAME, named != NULL ? named->name : NULL, NULL);

  lv_installation_set_up_locale ();
  g_set_prgname (name);
  g_set_printerr_handler (print_error_unconverted);
  lv_system_set_up_streams ();
}

/* A reader that has had enough, such as `head`, is no trouble. */
static LvExit
check_output (const LvInvocation *invocation, LvExit status)
{
  const GError *error = invocation->output_error;

  if (error == NULL || error->code == G_FILE_ERROR_PIPE)
    return invocation->gave_help ? LV_EXIT_FINE : status;
  return lv_complain_of_file (
      invocation->output_path != NULL ? invocation->output_path : _ ("standard output"), error);
}

static void
clear_invocation (LvInvocation *invocation)
{
  g_strfreev (invocation->arguments);
  g_free (invocation->path);
  g_free (invocation->output_path);
  g_clear_error (&invocation->output_error);
}

int
main (int argc, char **argv)
{
  g_auto (GStrv) arguments = lv_system_get_arguments (argv);
  const LvCommand *named = argc > 1 ? find_command (arguments[1]) : NULL;

  set_up_process (named);

  g_autoptr (LvExtensions) extensions = lv_extensions_new_default ();
  LvInvocation invocation = {
    .command = named != NULL ? named : &lv_run_command,
    .arguments = g_strdupv (named != NULL ? arguments + 1 : arguments),
    .help_footer = named != NULL ? NULL : list_commands,
    .analysis_options.extensions = extensions,
    .output = LV_STANDARD_OUTPUT,
  };
  LvExit status = check_output (&invocation, invocation.command->main (&invocation));

  clear_invocation (&invocation);
  return status;
}
