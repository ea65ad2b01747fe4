/* A page of a program's small steps. It is made by running the machine from the start, so nothing
 * but the page on show takes memory, however long the program runs. */
#pragma once

#include <gio/gio.h>

#include "languages/lv-analysis.h"
#include "languages/lv-semantics.h"

#define LV_STEPS_PER_PAGE 100

typedef struct
{
  LvAnalysis *analysis;
  guint64 first;             /* the number of its first step */
  GPtrArray *configurations; /* empty only if the program cannot even start */
  gboolean is_last;
  LvDiagnostic *error; /* why no rule applies to the last configuration, or NULL */
} LvTracePage;

/* Makes, on a worker thread, the page that holds `step`, or the last page if the trace is shorter.
 * The analysis must be free of errors, and its language must have a machine. */
void lv_trace_page_load (LvAnalysis *analysis, guint64 step, GCancellable *cancellable,
                         GAsyncReadyCallback callback, gpointer data);

/* Returns that page, which the caller owns; or NULL if it was cancelled. */
LvTracePage *lv_trace_page_load_finish (GAsyncResult *result);

/* The number of the last step of a page that has any. */
guint64 lv_trace_page_last (const LvTracePage *page);

void lv_trace_page_free (LvTracePage *page);
