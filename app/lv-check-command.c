/* `lavagna-cli check` lists all of a program's errors and warnings, and runs nothing. */
#include <glib/gi18n-lib.h>

#include "host/lv-excerpt.h"
#include "lv-command.h"
#include "syntax/lv-export.h"
#include "text/lv-escape.h"

static void
write_json (GString *out, const LvAnalysis *analysis)
{
  const GPtrArray *items = analysis->diagnostics.items;

  g_string_append_printf (out, "{\"language\": \"%s\", \"diagnostics\": [", analysis->language->id);
  for (guint i = 0; i < items->len; i++)
    {
      const LvDiagnostic *item = g_ptr_array_index (items, i);

      g_string_append_printf (out, "%s\n  {\"severity\": \"%s\", \"phase\": \"%s\", ",
                              i > 0 ? "," : "", lv_severity_name (item->severity),
                              lv_phase_name (item->phase));
      lv_export_span (out, analysis->source, item->span);
      lv_escape_json (g_string_append (out, ", \"message\": "), item->message);
      lv_escape_json (g_string_append (out, ", \"hint\": "), item->hint);
      g_string_append_c (out, '}');
    }
  g_string_append (out, "]}\n");
}

/* The form is that of compilers, whose lines editors can follow to their place. */
static void
write_text (GString *out, const LvAnalysis *analysis, const char *name, gboolean at_length)
{
  const GPtrArray *items = analysis->diagnostics.items;

  for (guint i = 0; i < items->len; i++)
    {
      const LvDiagnostic *item = g_ptr_array_index (items, i);
      LvPosition position = lv_source_locate (analysis->source, item->span.start);
      g_autofree char *excerpt = lv_excerpt_format (analysis->source, item);

      lv_escape_controls (out, name);
      g_string_append_printf (out, ":%u:%u: %s: ", position.line, position.column,
                              lv_severity_name (item->severity));
      lv_escape_controls (out, item->message);
      g_string_append_printf (out, "\n%s", at_length ? excerpt : "");
    }
  if (items->len == 0 && at_length)
    g_string_append_printf (out, _ ("No problems in this %s program.\n"), analysis->language->name);
}

static LvExit
check_main (LvInvocation *invocation)
{
  gboolean json = FALSE;
  const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, N_ ("Print them as JSON") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (LvAnalysis) analysis =
      lv_invocation_parse (invocation, entries) ? lv_invocation_load (invocation) : NULL;
  g_autofree char *name = lv_invocation_program_name (invocation);
  g_autoptr (GString) out = g_string_new (NULL);

  if (analysis == NULL)
    return LV_EXIT_TROUBLE;
  if (json)
    write_json (out, analysis);
  else
    write_text (out, analysis, name, lv_system_is_terminal (invocation->output));
  lv_invocation_print (invocation, out->str, out->len);
  return lv_analysis_first_error (analysis) != NULL ? LV_EXIT_FAILED : LV_EXIT_FINE;
}

const LvCommand lv_check_command = {
  .name = "check",
  .operand = N_ ("[FILE]"),
  .summary = N_ ("List a program's errors and warnings, without running it"),
  .shared_options = LV_OPTIONS_ANALYSIS,
  .main = check_main,
};
