/* What commands write: their output, complaints about their use, and a program's diagnostics. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "host/lv-excerpt.h"
#include "host/lv-files.h"
#include "lv-command.h"
#include "text/lv-escape.h"

gboolean
lv_invocation_print (LvInvocation *invocation, const char *text, gssize length)
{
  return invocation->output_error == NULL
         && lv_file_write_descriptor (invocation->output, text,
                                      length < 0 ? strlen (text) : (gsize)length,
                                      &invocation->output_error);
}

LvExit
lv_complain (const char *format, ...)
{
  g_autoptr (GString) line = g_string_new (LV_CLI_NAME ": ");
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  /* It may quote an argument, which can hold any bytes. */
  g_autofree char *valid = g_utf8_make_valid (message, -1);

  lv_escape_controls (line, valid);
  g_printerr ("%s\n", line->str);
  return LV_EXIT_TROUBLE;
}

LvExit
lv_complain_of_file (const char *path, const GError *error)
{
  return lv_complain ("%s: %s", path, error->message);
}

static void
report_at_length (const char *headline, const LvSource *source, const LvDiagnostic *diagnostic)
{
  g_autoptr (GString) out = g_string_new (NULL);
  g_autofree char *excerpt = lv_excerpt_format (source, diagnostic);

  lv_escape_controls (out, headline);
  g_printerr ("%s\n%s", out->str, excerpt);
}

LvExit
lv_report_error (const LvAnalysis *analysis, const LvDiagnostic *error)
{
  g_autofree char *line = lv_language_error_line (analysis->language, analysis->source, error);

  if (lv_system_is_terminal (LV_STANDARD_ERROR))
    report_at_length (line, analysis->source, error);
  else
    g_printerr ("%s\n", line);
  return LV_EXIT_FAILED;
}

void
lv_report_warnings (const LvAnalysis *analysis)
{
  const GPtrArray *items = analysis->diagnostics.items;

  for (guint i = 0; i < items->len && lv_system_is_terminal (LV_STANDARD_ERROR); i++)
    {
      const LvDiagnostic *item = g_ptr_array_index (items, i);
      g_autofree char *headline =
          g_strdup_printf (_ ("Warning: line %u: %s"),
                           lv_source_line_at (analysis->source, item->span.start), item->message);

      if (item->severity == LV_SEVERITY_WARNING)
        report_at_length (headline, analysis->source, item);
    }
}
