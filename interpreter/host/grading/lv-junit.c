#include "host/grading/lv-junit.h"

#include "text/lv-escape.h"

/* Whole numbers are printed, because a fraction would follow the locale's decimal mark. */
static void
write_time (GString *out, gint64 duration)
{
  g_string_append_printf (out, " time=\"%u.%03u\"", (guint)(duration / G_USEC_PER_SEC),
                          (guint)(duration / 1000 % 1000));
}

static void
write_attribute (GString *out, const char *name, const char *value)
{
  g_string_append_printf (out, " %s=\"", name);
  lv_escape_xml (out, value);
  g_string_append_c (out, '"');
}

static void
write_case (GString *out, const LvGrade *grade)
{
  const LvLanguage *language = grade->test->language;
  const char *reason = grade->comparison.reason;
  const char *element = grade->verdict == LV_VERDICT_FAILED ? "failure" : "skipped";
  g_autofree char *difference = lv_comparison_format (&grade->comparison);

  g_string_append (out, "  <testcase");
  write_attribute (out, "classname", language != NULL ? language->id : "unknown");
  write_attribute (out, "name", grade->test->name);
  write_time (out, grade->duration);
  if (grade->verdict == LV_VERDICT_PASSED)
    {
      g_string_append (out, "/>\n");
      return;
    }
  if (grade->verdict == LV_VERDICT_NOTED)
    {
      lv_escape_xml (g_string_append (out, ">\n    <system-out>"), reason);
      g_string_append (out, "</system-out>\n  </testcase>\n");
      return;
    }
  g_string_append_printf (out, ">\n    <%s", element);
  if (reason != NULL)
    write_attribute (out, "message", reason);
  lv_escape_xml (g_string_append_c (out, '>'), difference);
  g_string_append_printf (out, "</%s>\n  </testcase>\n", element);
}

GBytes *
lv_junit_report (const char *name, const GPtrArray *grades)
{
  GString *out = g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite");
  g_autoptr (GString) cases = g_string_new (NULL);
  guint counts[LV_N_VERDICTS] = { 0 };
  gint64 duration = 0;

  for (guint i = 0; i < grades->len; i++)
    {
      const LvGrade *grade = g_ptr_array_index (grades, i);

      counts[grade->verdict]++;
      duration += grade->duration;
      write_case (cases, grade);
    }
  write_attribute (out, "name", name);
  g_string_append_printf (out, " tests=\"%u\" failures=\"%u\" errors=\"0\" skipped=\"%u\"",
                          grades->len, counts[LV_VERDICT_FAILED],
                          counts[LV_VERDICT_SKIPPED] + counts[LV_VERDICT_RECORDED]);
  write_time (out, duration);
  g_string_append_printf (out, ">\n%s</testsuite>\n", cases->str);
  return g_string_free_to_bytes (out);
}
