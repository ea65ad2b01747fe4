/* `lavagna-cli test` grades the programs of a course's test folder. */
#include <glib/gi18n-lib.h>

#include "host/grading/lv-examiner.h"
#include "host/grading/lv-junit.h"
#include "host/grading/lv-test-finder.h"
#include "host/grading/lv-test-votes.h"
#include "host/lv-files.h"
#include "lv-checking.h"
#include "text/lv-escape.h"

static void
print_grade (LvInvocation *invocation, const LvGrade *grade)
{
  static const char *const words[LV_N_VERDICTS] = {
    [LV_VERDICT_FAILED] = "FAIL", [LV_VERDICT_NOTED] = "NOTE", [LV_VERDICT_SKIPPED] = "SKIP"
  };
  g_autoptr (GString) out = g_string_new (NULL);
  g_autofree char *difference = lv_comparison_format (&grade->comparison);

  if (grade->n_recorded > 0)
    g_string_append_printf (out, "RECORDED %s\n", grade->test->name);
  if (grade->comparison.reason != NULL)
    {
      g_string_append_printf (out, "%s %s: ", words[grade->verdict], grade->test->name);
      lv_escape_controls (out, grade->comparison.reason);
      g_string_append_printf (out, "\n%s", difference);
    }
  lv_invocation_print (invocation, out->str, out->len);
}

static LvGrade *
grade_with_progress (const GPtrArray *tests, guint index, const LvExaminer *examiner)
{
  const LvTest *test = g_ptr_array_index (tests, index);
  g_autofree char *progress = g_strdup_printf ("[%u/%u] %s", index + 1, tests->len, test->name);

  lv_show_progress (progress);

  LvGrade *grade = lv_examiner_grade (examiner, test);

  lv_show_progress ("");
  return grade;
}

static GPtrArray *
grade_all (LvInvocation *invocation, const GPtrArray *tests, LvGradingOptions options)
{
  GPtrArray *grades = g_ptr_array_new_with_free_func ((GDestroyNotify)lv_grade_free);

  options.stop = lv_system_defer_interruptions ();

  g_autoptr (LvExaminer) examiner = lv_examiner_new (tests, &options);

  if (*options.stop == 0)
    lv_report_first_impressions (lv_examiner_get_trouble (examiner),
                                 lv_examiner_get_lessons (examiner));
  for (guint i = 0; i < tests->len && *options.stop == 0; i++)
    {
      g_ptr_array_add (grades, grade_with_progress (tests, i, examiner));
      if (*options.stop == 0)
        print_grade (invocation, g_ptr_array_index (grades, i));
    }
  lv_system_allow_interruptions ();
  lv_system_obey_interruption ();
  return grades;
}

/* Scripts read these lines, so they are not translated. */
static LvExit
print_summary (LvInvocation *invocation, const GPtrArray *grades, gboolean records)
{
  g_autoptr (GString) out = g_string_new (NULL);
  guint counts[LV_N_VERDICTS] = { 0 };

  for (guint i = 0; i < grades->len; i++)
    counts[((const LvGrade *)g_ptr_array_index (grades, i))->verdict]++;
  if (counts[LV_VERDICT_RECORDED] > 0)
    g_string_append_printf (out, "%u recorded\n", counts[LV_VERDICT_RECORDED]);
  if (counts[LV_VERDICT_SKIPPED] > 0)
    g_string_append_printf (out, "%u skipped\n", counts[LV_VERDICT_SKIPPED]);
  if (counts[LV_VERDICT_NOTED] > 0)
    g_string_append_printf (out, "%u noted\n", counts[LV_VERDICT_NOTED]);
  g_string_append_printf (out, "%u passed, %u failed\n",
                          counts[LV_VERDICT_PASSED] + counts[LV_VERDICT_NOTED],
                          counts[LV_VERDICT_FAILED]);
  lv_invocation_print (invocation, out->str, out->len);
  if (lv_nothing_was_checked (counts) && !records)
    return lv_complain (_ ("every program was skipped, so nothing was checked"));
  return counts[LV_VERDICT_FAILED] > 0 ? LV_EXIT_FAILED : LV_EXIT_FINE;
}

static gboolean
write_report (const char *path, const char *folder, const GPtrArray *grades, GError **error)
{
  g_autofree char *name = g_filename_display_name (folder);
  g_autoptr (GBytes) report = lv_junit_report (name, grades);

  return lv_file_write_output (path, report, error);
}

static LvExit
grade_folder (LvInvocation *invocation, const LvGradingOptions *options, const char *junit)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) tests =
      lv_find_tests (invocation->path, invocation->language, &(gint){ 0 }, &error);

  if (tests == NULL)
    return lv_complain ("%s", error->message);

  g_autofree char *editions =
      lv_describe_editions (tests, lv_system_is_terminal (LV_STANDARD_ERROR));

  if (editions != NULL && invocation->language == NULL)
    g_printerr (_ ("The programs are taken to be in %s.\n"), editions);

  g_autoptr (GPtrArray) grades = grade_all (invocation, tests, *options);
  LvExit status = print_summary (invocation, grades, options->record);

  if (junit != NULL && !write_report (junit, invocation->path, grades, &error))
    return lv_complain_of_file (junit, error);
  return status;
}

static LvExit
test_main (LvInvocation *invocation)
{
  g_auto (LvAgainst) theirs = { 0 };
  g_autofree char *junit = NULL;
  gboolean record = FALSE;
  gboolean tokens = FALSE;
  const GOptionEntry entries[] = {
    LV_AGAINST_ENTRIES (&theirs),
    { "tokens", 0, 0, G_OPTION_ARG_NONE, &tokens,
      N_ ("Grade a lexer, which prints the names of the tokens") },
    { "record", 0, 0, G_OPTION_ARG_NONE, &record,
      N_ ("Write the expected files that are missing") },
    { "junit", 0, 0, G_OPTION_ARG_FILENAME, &junit, N_ ("Write a JUnit XML report"), N_ ("FILE") },
    G_OPTION_ENTRY_NULL,
  };

  if (!lv_invocation_parse (invocation, entries))
    return LV_EXIT_TROUBLE;
  if (invocation->path == NULL)
    return lv_complain (_ ("`test` needs a folder of programs"));
  if (record && theirs.against != NULL)
    return lv_complain (
        _ ("`--record` writes Lavagna's results, so `--against` cannot go with it"));
  if (!lv_against_read (&theirs))
    return LV_EXIT_TROUBLE;

  LvGradingOptions options = { invocation->analysis_options,
                               invocation->run_options,
                               theirs.command,
                               theirs.ignore,
                               tokens,
                               record };

  return grade_folder (invocation, &options, junit);
}

const LvCommand lv_test_command = {
  .name = "test",
  .operand = N_ ("FOLDER"),
  .summary = N_ ("Run a folder of test programs, with Lavagna or with your own interpreter"),
  .shared_options = LV_OPTIONS_ANALYSIS | LV_OPTIONS_LIMITS,
  .main = test_main,
};
