/* A run's breakpoints, which one thread sets while another runs. */
#pragma once

#include "engine/compiler/lv-code.h"

typedef struct
{
  GMutex lock;
  GArray *requested; /* of guint: lines that the run has not taken yet, or NULL */

  /* The rest belongs to the running thread. Both tables are indexed by line. */
  guint n_lines;
  guint8 *has_statement;
  guint8 *active; /* NULL while there are none */
} LvBreakpoints;

/* `code` is the program's code for stepping. */
void lv_breakpoints_init (LvBreakpoints *self, const LvCode *code, const LvSource *source);
void lv_breakpoints_clear (LvBreakpoints *self);

/* Replaces them. Any thread may call it. */
void lv_breakpoints_set (LvBreakpoints *self, const guint *lines, guint n_lines);

/* The up-to-date table for LvWatch, which holds until the next call. A breakpoint on a line where
 * no statement starts counts for the next line where one does. */
const guint8 *lv_breakpoints_table (LvBreakpoints *self);
