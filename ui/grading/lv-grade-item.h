/* A grade as an item of a list. Its properties, "name", "summary", "icon-name" and "style", are
 * what a row shows. */
#pragma once

#include <glib-object.h>

#include "host/grading/lv-grade.h"

#define LV_TYPE_GRADE_ITEM (lv_grade_item_get_type ())
G_DECLARE_FINAL_TYPE (LvGradeItem, lv_grade_item, LV, GRADE_ITEM, GObject)

/* It takes `grade`, and keeps a reference to `tests`, one of which that is about. */
LvGradeItem *lv_grade_item_new (LvGrade *grade, GPtrArray *tests);

/* The item owns both: the grade, and the verdict with its reason in one line. */
const LvGrade *lv_grade_item_get_grade (LvGradeItem *self);
const char *lv_grade_item_get_summary (LvGradeItem *self);
