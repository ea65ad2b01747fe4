/* A document's breakpoints, in a form that outlasts its text. Each notes what its line says, so it
 * finds the line again in a file that another program has changed. */
#pragma once

#include "document/lv-document.h"

typedef struct
{
  guint line; /* from 1 */
  char *text; /* without the blanks around it; NULL if it is not known */
} LvBreakpoint;

/* Both return a new array of LvBreakpoint, which owns their texts. */
GArray *lv_breakpoint_list_new (void);
GArray *lv_breakpoint_list_from_document (LvDocument *document);

/* Sets each breakpoint, in a document that has none, on the nearest line with its text. If no line
 * has it, the line was probably edited, so the number stands. */
void lv_breakpoint_list_apply (const GArray *list, LvDocument *document);
