/* What the course of the LISP-like language leaves open. */
#include "languages/lisp/lv-lisp.h"

static gboolean
reads_odd_lines (const LvAnalysis *analysis, const char *input, const LvObservation *step)
{
  return step->node->kind == LV_NODE_INPUT
         && g_regex_match_simple ("^\\h*\n|\\S\\h+\\S", input, G_REGEX_MULTILINE, 0);
}

const LvOpenPoint lv_lisp_open_points[] = {
  LV_OPEN_OVERFLOW,
  LV_OPEN_ROUNDING,
  LV_OPEN_END_OF_INPUT,
  { N_ ("whether `INPUT` reads a line or a word"), .is_at_step = reads_odd_lines },
  { N_ ("a number and a word with no space between them"), "[A-Za-z](?=-?\\d)|\\d(?=[A-Za-z]|-\\d)",
    .replacement = "\\0 " },
  { 0 },
};
