/* Errors and warnings about a program, and the list that an analysis collects them in. */
#pragma once

#include "text/lv-span.h"

typedef enum
{
  LV_PHASE_LEXICAL,
  LV_PHASE_SYNTAX,
  LV_PHASE_STATIC,
  LV_PHASE_RUNTIME,
} LvPhase;

typedef enum
{
  LV_SEVERITY_ERROR,
  LV_SEVERITY_WARNING,
} LvSeverity;

/* Ref-counted, and immutable once the phase that made it is over. Its texts are plain, one line
 * each, translated, and without the line number, which whoever shows them adds. */
typedef struct
{
  LvSeverity severity;
  LvPhase phase;
  LvSpan span;
  char *message;
  char *hint;        /* what to do about it, or NULL */
  char *replacement; /* the text that certainly mends it when put over `replaced`, or NULL */
  LvSpan replaced;
  LvSpan opener;         /* the bracket or keyword that was left open; empty if there is none */
  gboolean is_quoted;    /* the message is a course's own text, and its error line names no line */
  gboolean is_tolerated; /* it is about a tolerated form */
  const char *edition;   /* the id of a language in which the text seems to be written, or NULL */
} LvDiagnostic;

/* Makes an error, which takes `message`. The caller owns the result. */
LvDiagnostic *lv_diagnostic_new (LvPhase phase, LvSpan span, char *message);
LvDiagnostic *lv_diagnostic_ref (LvDiagnostic *diagnostic);
void lv_diagnostic_unref (LvDiagnostic *diagnostic);

/* These three replace what was set before. They do nothing if `diagnostic` is NULL, so that what
 * a reporting function returns can be passed on unchecked. */
void lv_diagnostic_reword (LvDiagnostic *diagnostic, const char *format, ...) G_GNUC_PRINTF (2, 3);
void lv_diagnostic_hint (LvDiagnostic *diagnostic, const char *format, ...) G_GNUC_PRINTF (2, 3);
void lv_diagnostic_mend (LvDiagnostic *diagnostic, LvSpan replaced, const char *replacement);

/* Puts a text that a course has fixed in place of the message, which becomes the hint unless there
 * is one. It does nothing if `diagnostic` is NULL. */
void lv_diagnostic_quote (LvDiagnostic *diagnostic, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* The fixed, untranslated names that JSON output uses. */
const char *lv_phase_name (LvPhase phase);
const char *lv_severity_name (LvSeverity severity);

typedef struct
{
  GPtrArray *items; /* of LvDiagnostic */
  gboolean strict;  /* whether tolerated forms are errors */
  guint limit;      /* for each phase and severity; LV_MAX_DIAGNOSTICS at first */
  guint counts[LV_PHASE_RUNTIME + 1][LV_SEVERITY_WARNING + 1];
} LvDiagnostics;

void lv_diagnostics_init (LvDiagnostics *list, gboolean strict);
void lv_diagnostics_clear (LvDiagnostics *list);

/* Adds a diagnostic and returns it, still owned by the list. Returns NULL instead when the phase
 * already has its limit of that severity. */
LvDiagnostic *lv_diagnostics_add (LvDiagnostics *list, LvSeverity severity, LvPhase phase,
                                  LvSpan span, const char *format, va_list arguments)
    G_GNUC_PRINTF (5, 0);

/* The same for an error; for a warning; and for a tolerated form, which is a warning unless the
 * list is strict. */
LvDiagnostic *lv_diagnostics_error (LvDiagnostics *list, LvPhase phase, LvSpan span,
                                    const char *format, ...) G_GNUC_PRINTF (4, 5);
LvDiagnostic *lv_diagnostics_warn (LvDiagnostics *list, LvPhase phase, LvSpan span,
                                   const char *format, ...) G_GNUC_PRINTF (4, 5);
LvDiagnostic *lv_diagnostics_tolerate (LvDiagnostics *list, LvPhase phase, LvSpan span,
                                       const char *format, ...) G_GNUC_PRINTF (4, 5);

/* Whether one more error of `phase` would be left out. */
static inline gboolean
lv_diagnostics_are_full (const LvDiagnostics *list, LvPhase phase)
{
  return list->counts[phase][LV_SEVERITY_ERROR] >= list->limit;
}

/* Orders the list by phase and then position, which puts the error that a run reports first. */
void lv_diagnostics_sort (LvDiagnostics *list);

/* The first error of the list, which keeps it, or NULL. */
LvDiagnostic *lv_diagnostics_first_error (const LvDiagnostics *list);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvDiagnostic, lv_diagnostic_unref)
