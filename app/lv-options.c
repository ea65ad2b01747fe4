/* The options that subcommands share, and the checking of their values. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "lv-command.h"

/* Each is far more than anyone means, and keeps the arithmetic on it from overflowing. */
#define MOST_SECONDS 1e9
#define MOST_MEBIBYTES (1 << 30)

static gboolean
refuse_value (GError **error, const char *option, const char *value, const char *wanted)
{
  g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, _ ("`%s` takes %s, not `%s`"),
               option, wanted, value);
  return FALSE;
}

static gboolean
refuse_choice (GError **error, const char *option, const char *value, const char *const *choices)
{
  g_autofree char *list = g_strjoinv (", ", (char **)choices);
  g_autofree char *wanted = g_strdup_printf (_ ("one of %s"), list);

  return refuse_value (error, option, value, wanted);
}

static gboolean
take_format (const char *option, const char *value, gpointer data, GError **error)
{
  LvInvocation *invocation = data;
  const char *const *formats = invocation->command->formats;

  for (invocation->format = 0; formats[invocation->format] != NULL; invocation->format++)
    if (strcmp (formats[invocation->format], value) == 0)
      return TRUE;
  return refuse_choice (error, option, value, formats);
}

static GStrv
list_language_ids (void)
{
  g_autoptr (GStrvBuilder) ids = g_strv_builder_new ();

  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    g_strv_builder_add (ids, (*language)->id);
  return g_strv_builder_end (ids);
}

static gboolean
take_language (const char *option, const char *value, gpointer data, GError **error)
{
  LvInvocation *invocation = data;
  g_auto (GStrv) ids = list_language_ids ();

  invocation->language = lv_language_for_id (value);
  return invocation->language != NULL
         || refuse_choice (error, option, value, (const char *const *)ids);
}

static gboolean
take_timeout (const char *option, const char *value, gpointer data, GError **error)
{
  LvInvocation *invocation = data;
  char *end;
  double seconds = g_ascii_strtod (value, &end);

  if (*end != '\0' || !(seconds > 0 && seconds <= MOST_SECONDS))
    return refuse_value (error, option, value, _ ("a positive number of seconds"));
  invocation->run_options.timeout = MAX (1, seconds * G_USEC_PER_SEC + 0.5);
  return TRUE;
}

static gboolean
take_max_memory (const char *option, const char *value, gpointer data, GError **error)
{
  LvInvocation *invocation = data;
  guint64 mebibytes;

  if (!g_ascii_string_to_unsigned (value, 10, 1, MOST_MEBIBYTES, &mebibytes, NULL))
    return refuse_value (error, option, value, _ ("a positive whole number of MiB"));
  invocation->run_options.max_memory = mebibytes << 20;
  return TRUE;
}

static void
add_shared_entries (GOptionGroup *group, LvInvocation *invocation)
{
  LvAnalysisOptions *options = &invocation->analysis_options;
  const GOptionEntry format[] = {
    { "format", 0, 0, G_OPTION_ARG_CALLBACK, take_format,
      N_ ("One of the formats below; the first is the default"), N_ ("FORMAT") },
    G_OPTION_ENTRY_NULL,
  };
  const GOptionEntry analysis[] = {
    { "ntc", 0, 0, G_OPTION_ARG_NONE, &options->skip_check,
      N_ ("Skip the type check; also written -ntc") },
    { "strict", 0, 0, G_OPTION_ARG_NONE, &options->strict, N_ ("Take tolerated forms as errors") },
    G_OPTION_ENTRY_NULL,
  };
  const GOptionEntry limits[] = {
    { "timeout", 0, 0, G_OPTION_ARG_CALLBACK, take_timeout,
      N_ ("End a run that takes longer than this"), N_ ("SECONDS") },
    { "max-memory", 0, 0, G_OPTION_ARG_CALLBACK, take_max_memory,
      N_ ("End a run whose data outgrows this (default: 1024)"), "MIB" },
    G_OPTION_ENTRY_NULL,
  };

  if (invocation->command->formats != NULL)
    g_option_group_add_entries (group, format);
  if (invocation->command->shared_options & LV_OPTIONS_ANALYSIS)
    g_option_group_add_entries (group, analysis);
  if (invocation->command->shared_options & LV_OPTIONS_LIMITS)
    g_option_group_add_entries (group, limits);
}

static void
list_choices (GString *out, const char *heading, const char *const *choices)
{
  g_autofree char *list = g_strjoinv (", ", (char **)choices);

  g_string_append_printf (out, "%s %s\n", heading, list);
}

/* The new text that follows the options in --help. */
static char *
describe_choices (const LvInvocation *invocation)
{
  GString *out = g_string_new (NULL);
  g_auto (GStrv) ids = list_language_ids ();
  g_autofree char *footer = invocation->help_footer != NULL ? invocation->help_footer () : NULL;

  if (invocation->command->formats != NULL)
    list_choices (out, _ ("Formats:"), invocation->command->formats);
  list_choices (out, _ ("Languages:"), (const char *const *)ids);
  if (footer != NULL)
    g_string_append_printf (out, "\n%s", footer);
  return g_string_free (out, FALSE);
}

static GOptionContext *
new_context (LvInvocation *invocation, const GOptionEntry *entries)
{
  GOptionContext *context = g_option_context_new (invocation->command->operand);
  GOptionGroup *group = g_option_group_new (NULL, NULL, NULL, invocation, NULL);

  g_option_group_set_translation_domain (group, GETTEXT_PACKAGE);
  if (entries != NULL)
    g_option_group_add_entries (group, entries);
  add_shared_entries (group, invocation);
  g_option_context_set_main_group (context, group);
  /* GLib's own --help exits, without noticing whether its text could be written. */
  g_option_context_set_help_enabled (context, FALSE);
  return context;
}

/* GLib would read a long option with one dash as three short ones. */
static void
respell_course_options (GStrv arguments)
{
  for (; *arguments != NULL && strcmp (*arguments, "--") != 0; arguments++)
    if (strcmp (*arguments, "-ntc") == 0)
      {
        g_free (*arguments);
        *arguments = g_strdup ("--ntc");
      }
}

static gboolean
take_operand (LvInvocation *invocation, GStrv operands, GError **error)
{
  if (operands == NULL)
    return TRUE;
  if (operands[1] != NULL)
    {
      g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                   _ ("only one file can be given, but there are `%s` and `%s`"), operands[0],
                   operands[1]);
      return FALSE;
    }
  invocation->path = strcmp (operands[0], "-") != 0 ? g_strdup (operands[0]) : NULL;
  return TRUE;
}

static void
print_help (LvInvocation *invocation, GOptionContext *context)
{
  g_autofree char *description = describe_choices (invocation);

  g_option_context_set_translation_domain (context, GETTEXT_PACKAGE);
  g_option_context_set_summary (context, invocation->command->summary);
  g_option_context_set_description (context, description);

  g_autofree char *text = g_option_context_get_help (context, TRUE, NULL);

  lv_invocation_print (invocation, text, -1);
  invocation->gave_help = TRUE;
}

gboolean
lv_invocation_parse (LvInvocation *invocation, const GOptionEntry *entries)
{
  g_autoptr (GOptionContext) context = new_context (invocation, entries);
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) operands = NULL;
  gboolean help = FALSE;
  const GOptionEntry common[] = {
    { "lang", 0, G_OPTION_FLAG_FILENAME, G_OPTION_ARG_CALLBACK, take_language,
      N_ ("The language, in place of the one that the name or the text suggests"), "ID" },
    { "help", 'h', 0, G_OPTION_ARG_NONE, &help, N_ ("Print this help") },
    { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &operands },
    G_OPTION_ENTRY_NULL,
  };

  g_option_context_add_main_entries (context, common, GETTEXT_PACKAGE);
  respell_course_options (invocation->arguments);
  if (!g_option_context_parse_strv (context, &invocation->arguments, &error)
      || !take_operand (invocation, operands, &error))
    lv_complain (_ ("%s; see `%s --help`"), error->message, g_get_prgname ());
  else if (help)
    print_help (invocation, context);
  return error == NULL && !help;
}
