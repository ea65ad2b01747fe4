#include "text/lv-diagnostic.h"

#include "text/lv-limits.h"

LvDiagnostic *
lv_diagnostic_new (LvPhase phase, LvSpan span, char *message)
{
  LvDiagnostic *diagnostic = g_atomic_rc_box_new0 (LvDiagnostic);

  diagnostic->phase = phase;
  diagnostic->span = span;
  diagnostic->message = message;
  return diagnostic;
}

LvDiagnostic *
lv_diagnostic_ref (LvDiagnostic *diagnostic)
{
  return g_atomic_rc_box_acquire (diagnostic);
}

static void
clear_diagnostic (gpointer data)
{
  LvDiagnostic *diagnostic = data;

  g_free (diagnostic->message);
  g_free (diagnostic->hint);
  g_free (diagnostic->replacement);
}

void
lv_diagnostic_unref (LvDiagnostic *diagnostic)
{
  g_atomic_rc_box_release_full (diagnostic, clear_diagnostic);
}

static void
replace_text (char **field, char *text)
{
  g_free (*field);
  *field = text;
}

void
lv_diagnostic_reword (LvDiagnostic *diagnostic, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  if (diagnostic != NULL)
    replace_text (&diagnostic->message, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

void
lv_diagnostic_hint (LvDiagnostic *diagnostic, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  if (diagnostic != NULL)
    replace_text (&diagnostic->hint, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

void
lv_diagnostic_quote (LvDiagnostic *diagnostic, const char *format, ...)
{
  va_list arguments;

  if (diagnostic == NULL)
    return;
  if (diagnostic->hint == NULL)
    diagnostic->hint = g_steal_pointer (&diagnostic->message);
  diagnostic->is_quoted = TRUE;
  va_start (arguments, format);
  replace_text (&diagnostic->message, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

void
lv_diagnostic_mend (LvDiagnostic *diagnostic, LvSpan replaced, const char *replacement)
{
  if (diagnostic == NULL)
    return;
  diagnostic->replaced = replaced;
  replace_text (&diagnostic->replacement, g_strdup (replacement));
}

const char *
lv_phase_name (LvPhase phase)
{
  static const char *const names[] = { "lexical", "syntax", "static", "runtime" };

  return names[phase];
}

const char *
lv_severity_name (LvSeverity severity)
{
  return severity == LV_SEVERITY_ERROR ? "error" : "warning";
}

void
lv_diagnostics_init (LvDiagnostics *list, gboolean strict)
{
  *list = (LvDiagnostics){
    .items = g_ptr_array_new_with_free_func ((GDestroyNotify)lv_diagnostic_unref),
    .strict = strict,
    .limit = LV_MAX_DIAGNOSTICS,
  };
}

void
lv_diagnostics_clear (LvDiagnostics *list)
{
  g_clear_pointer (&list->items, g_ptr_array_unref);
}

LvDiagnostic *
lv_diagnostics_add (LvDiagnostics *list, LvSeverity severity, LvPhase phase, LvSpan span,
                    const char *format, va_list arguments)
{
  if (list->counts[phase][severity]++ >= list->limit)
    return NULL;

  LvDiagnostic *diagnostic = lv_diagnostic_new (phase, span, g_strdup_vprintf (format, arguments));

  diagnostic->severity = severity;
  g_ptr_array_add (list->items, diagnostic);
  return diagnostic;
}

/* C cannot forward variable arguments, so the three reporting functions share their body. */
#define DEFINE_REPORTER(name, severity, tolerates)                                                 \
  LvDiagnostic *name (LvDiagnostics *list, LvPhase phase, LvSpan span, const char *format, ...)    \
  {                                                                                                \
    va_list arguments;                                                                             \
    va_start (arguments, format);                                                                  \
    LvDiagnostic *added = lv_diagnostics_add (list, severity, phase, span, format, arguments);     \
    va_end (arguments);                                                                            \
    if (added != NULL)                                                                             \
      added->is_tolerated = tolerates;                                                             \
    return added;                                                                                  \
  }

DEFINE_REPORTER (lv_diagnostics_error, LV_SEVERITY_ERROR, FALSE)
DEFINE_REPORTER (lv_diagnostics_warn, LV_SEVERITY_WARNING, FALSE)
DEFINE_REPORTER (lv_diagnostics_tolerate, list->strict ? LV_SEVERITY_ERROR : LV_SEVERITY_WARNING,
                 TRUE)

static int
compare_diagnostics (gconstpointer left, gconstpointer right)
{
  const LvDiagnostic *first = *(LvDiagnostic *const *)left;
  const LvDiagnostic *second = *(LvDiagnostic *const *)right;

  if (first->phase != second->phase)
    return (int)first->phase - (int)second->phase;
  return (int)first->span.start - (int)second->span.start;
}

void
lv_diagnostics_sort (LvDiagnostics *list)
{
  g_ptr_array_sort (list->items, compare_diagnostics);
}

LvDiagnostic *
lv_diagnostics_first_error (const LvDiagnostics *list)
{
  for (guint i = 0; i < list->items->len; i++)
    {
      LvDiagnostic *diagnostic = g_ptr_array_index (list->items, i);

      if (diagnostic->severity == LV_SEVERITY_ERROR)
        return diagnostic;
    }
  return NULL;
}
