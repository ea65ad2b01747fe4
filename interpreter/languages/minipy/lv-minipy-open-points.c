/* What the course of Mini-Python leaves open. */
#include "languages/minipy/lv-minipy.h"

static gboolean
mixes_booleans_and_numbers (const LvAnalysis *analysis, const char *input,
                            const LvObservation *step)
{
  const LvFault *fault = step->fault;

  return fault != NULL && (fault->kind == LV_FAULT_WRONG_TYPE || fault->kind == LV_FAULT_MISMATCH)
         && (fault->found & LV_TYPES_SCALAR) && (fault->expected & LV_TYPES_SCALAR);
}

const LvOpenPoint lv_minipy_open_points[] = {
  LV_OPEN_OVERFLOW,
  LV_OPEN_ROUNDING,
  { N_ ("whether a boolean is a number"), .is_at_step = mixes_booleans_and_numbers },
  { N_ ("`break` or `continue` outside a loop"), .is_at_node = lv_is_stray_break },
  { N_ ("indenting with tabs"), "^ *\t\\h*\\S" },
  { N_ ("a `;` between two statements"), "^[^#\n]*;\\h*[^\\s#]" },
  { 0 },
};
