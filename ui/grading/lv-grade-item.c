#include "grading/lv-grade-item.h"

#include <glib/gi18n-lib.h>

struct _LvGradeItem
{
  GObject parent_instance;
  LvGrade *grade;
  GPtrArray *tests;
  char *summary;
};

G_DEFINE_FINAL_TYPE (LvGradeItem, lv_grade_item, G_TYPE_OBJECT)

enum
{
  PROP_NAME = 1,
  PROP_SUMMARY,
  PROP_ICON_NAME,
  PROP_STYLE,
};

static const struct
{
  const char *word;
  const char *icon_name;
  const char *style;
} looks[LV_N_VERDICTS] = {
  [LV_VERDICT_FAILED] = { N_ ("Failed"), "dialog-error-symbolic", "error" },
  [LV_VERDICT_NOTED] = { N_ ("Note"), "dialog-information-symbolic", "accent" },
  [LV_VERDICT_SKIPPED] = { N_ ("Skipped"), "action-unavailable-symbolic", "dim-label" },
  [LV_VERDICT_RECORDED] = { N_ ("Recorded"), "document-save-symbolic", "dim-label" },
  [LV_VERDICT_PASSED] = { N_ ("Passed"), "object-select-symbolic", "success" },
};

LvGradeItem *
lv_grade_item_new (LvGrade *grade, GPtrArray *tests)
{
  LvGradeItem *self = g_object_new (LV_TYPE_GRADE_ITEM, NULL);

  self->grade = grade;
  self->tests = g_ptr_array_ref (tests);
  self->summary = g_strjoin (": ", _ (looks[grade->verdict].word), grade->comparison.reason, NULL);
  return self;
}

const LvGrade *
lv_grade_item_get_grade (LvGradeItem *self)
{
  return self->grade;
}

const char *
lv_grade_item_get_summary (LvGradeItem *self)
{
  return self->summary;
}

static void
get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  LvGradeItem *self = LV_GRADE_ITEM (object);

  if (id == PROP_NAME)
    g_value_set_string (value, self->grade->test->name);
  else if (id == PROP_SUMMARY)
    g_value_set_string (value, self->summary);
  else if (id == PROP_ICON_NAME)
    g_value_set_string (value, looks[self->grade->verdict].icon_name);
  else
    g_value_set_boxed (value, (const char *[]){ looks[self->grade->verdict].style, NULL });
}

static void
finalize (GObject *object)
{
  LvGradeItem *self = LV_GRADE_ITEM (object);

  lv_grade_free (self->grade);
  g_ptr_array_unref (self->tests);
  g_free (self->summary);
  G_OBJECT_CLASS (lv_grade_item_parent_class)->finalize (object);
}

static void
lv_grade_item_class_init (LvGradeItemClass *class)
{
  GObjectClass *object_class = G_OBJECT_CLASS (class);
  GParamFlags flags = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;
  GParamSpec *properties[] = {
    [PROP_NAME] = g_param_spec_string ("name", NULL, NULL, NULL, flags),
    [PROP_SUMMARY] = g_param_spec_string ("summary", NULL, NULL, NULL, flags),
    [PROP_ICON_NAME] = g_param_spec_string ("icon-name", NULL, NULL, NULL, flags),
    [PROP_STYLE] = g_param_spec_boxed ("style", NULL, NULL, G_TYPE_STRV, flags),
  };

  object_class->get_property = get_property;
  object_class->finalize = finalize;
  for (guint id = PROP_NAME; id < G_N_ELEMENTS (properties); id++)
    g_object_class_install_property (object_class, id, properties[id]);
}

static void
lv_grade_item_init (LvGradeItem *self)
{
}
