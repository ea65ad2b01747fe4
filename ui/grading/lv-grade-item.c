#include "grading/lv-grade-item.h"

#include <glib/gi18n-lib.h>
#include <pango/pango.h>

struct _LvGradeItem
{
  GObject parent_instance;
  LvResult result;
  GPtrArray *tests; /* or NULL */
};

G_DEFINE_FINAL_TYPE (LvGradeItem, lv_grade_item, G_TYPE_OBJECT)

enum
{
  PROP_NAME = 1,
  PROP_SUMMARY,
  PROP_ICON_NAME,
  PROP_STYLE,
  PROP_ELLIPSIZE,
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

  self->tests = g_ptr_array_ref (tests);
  self->result = (LvResult){
    .verdict = grade->verdict,
    .name = grade->test->name,
    .summary = g_strjoin (": ", _ (looks[grade->verdict].word), grade->comparison.reason, NULL),
    .comparison = &grade->comparison,
    .grade = grade,
  };
  return self;
}

LvGradeItem *
lv_grade_item_new_for_finding (LvFinding *finding)
{
  LvGradeItem *self = g_object_new (LV_TYPE_GRADE_ITEM, NULL);

  self->result = (LvResult){
    .verdict = finding->is_open ? LV_VERDICT_NOTED : LV_VERDICT_FAILED,
    .name = finding->title,
    .summary = g_strdup (finding->rule),
    .comparison = &finding->comparison,
    .finding = lv_finding_ref (finding),
  };
  return self;
}

const LvResult *
lv_grade_item_get_result (LvGradeItem *self)
{
  return &self->result;
}

static void
get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  const LvResult *result = &LV_GRADE_ITEM (object)->result;

  if (id == PROP_NAME)
    g_value_set_string (value, result->name);
  else if (id == PROP_SUMMARY)
    g_value_set_string (value, result->summary);
  else if (id == PROP_ICON_NAME)
    g_value_set_string (value, looks[result->verdict].icon_name);
  else if (id == PROP_ELLIPSIZE) /* A path tells most at its end, and a title at its start. */
    g_value_set_enum (value, result->grade != NULL ? PANGO_ELLIPSIZE_START : PANGO_ELLIPSIZE_END);
  else
    g_value_set_boxed (value, (const char *[]){ looks[result->verdict].style, NULL });
}

static void
finalize (GObject *object)
{
  LvGradeItem *self = LV_GRADE_ITEM (object);

  g_clear_pointer (&self->result.grade, lv_grade_free);
  g_clear_pointer (&self->result.finding, lv_finding_unref);
  g_clear_pointer (&self->tests, g_ptr_array_unref);
  g_free (self->result.summary);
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
    [PROP_ELLIPSIZE] = g_param_spec_enum ("ellipsize", NULL, NULL, PANGO_TYPE_ELLIPSIZE_MODE,
                                          PANGO_ELLIPSIZE_END, flags),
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
