/* A test's grade or a hunt's finding, as an item of a list. Its properties, "name", "summary",
 * "icon-name", "style" and "ellipsize", are what a row shows. */
#pragma once

#include <glib-object.h>

#include "host/grading/lv-grade.h"
#include "host/hunt/lv-finding.h"

#define LV_TYPE_GRADE_ITEM (lv_grade_item_get_type ())
G_DECLARE_FINAL_TYPE (LvGradeItem, lv_grade_item, LV, GRADE_ITEM, GObject)

/* What the two have in common. The item owns all of it. */
typedef struct
{
  LvVerdict verdict;
  const char *name;
  char *summary; /* the reason for the verdict, in one line */
  const LvComparison *comparison;

  /* Just one of these is set. */
  LvGrade *grade;
  LvFinding *finding;
} LvResult;

/* The first takes `grade`, and keeps a reference to `tests`, one of which that is about. The second
 * keeps one to `finding`. */
LvGradeItem *lv_grade_item_new (LvGrade *grade, GPtrArray *tests);
LvGradeItem *lv_grade_item_new_for_finding (LvFinding *finding);

const LvResult *lv_grade_item_get_result (LvGradeItem *self);
