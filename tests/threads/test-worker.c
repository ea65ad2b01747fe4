/* The hand-over between the main thread and a run's, with no window. */
#include "lv-run-threads.h"
#include "run/lv-worker.h"

#define ENDLESS_LOOP "PRINT 7\n$i = 0\nWHILE true DO\n$i = $i + 1\nNEXT\n"
#define ENDLESS_PRINTING "WHILE true DO\nPRINT \"more\"\nNEXT\n"
#define ENDLESS_ECHO "WHILE true DO\nINPUT $line\nPRINT $line\nNEXT\n"
#define COUNTING "FOR $i = 1 TO 100 DO\nPRINT $i * 2\nNEXT\n"

typedef struct
{
  LvAnalysis *analysis;
  LvWorker *worker;
  LvWorkerReport report;
} Run;

static void
keep_report (gpointer data, const LvWorkerReport *report)
{
  Run *run = data;

  g_clear_pointer (&run->report.moment, lv_moment_unref);
  run->report = *report;
  if (report->moment != NULL)
    lv_moment_ref (report->moment);
}

static Run *
run_new_in (const char *language, const char *text)
{
  g_autoptr (LvSource) source = lv_source_new (text, -1);
  Run *run = g_new0 (Run, 1);

  run->analysis = lv_analyse (lv_language_for_id (language), source, &(LvAnalysisOptions){ 0 });
  g_assert_null (lv_analysis_first_error (run->analysis));
  run->worker = lv_worker_new (run->analysis, keep_report, run);
  return run;
}

static Run *
run_new (const char *text)
{
  return run_new_in ("sapy", text);
}

static void
run_free (Run *run)
{
  g_clear_pointer (&run->report.moment, lv_moment_unref);
  lv_analysis_unref (run->analysis);
  lv_worker_dismiss (run->worker);
  g_free (run);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Run, run_free)

/* Waits for a report that the run is at rest, or wants input. */
static const LvMoment *
settle (Run *run)
{
  run->report.busy = TRUE;
  run->report.reading = NULL;
  while (run->report.busy && run->report.reading == NULL)
    g_main_context_iteration (NULL, TRUE);
  return run->report.moment;
}

static const LvMoment *
move (Run *run, LvMove kind)
{
  lv_worker_move (run->worker, kind, 0);
  return settle (run);
}

static char *
read_all (Run *run)
{
  g_auto (LvTranscriptUpdate) update = { 0 };

  lv_worker_read_transcript (run->worker, &(LvTranscriptCursor){ 0 }, &update);
  return g_strdup (update.text != NULL ? update.text : "");
}

static void
assert_transcript (Run *run, const char *expected)
{
  g_autofree char *text = read_all (run);

  g_assert_cmpstr (text, ==, expected);
}

static void
test_input_has_any_line_ends (void)
{
  g_autoptr (Run) run = run_new (ENDLESS_ECHO);

  lv_worker_give_input (run->worker, "a\r\nb\rc\n");
  move (run, LV_MOVE_CONTINUE);
  g_assert_cmpint (run->report.reading->kind, ==, LV_NODE_INPUT);
  lv_worker_give_input (run->worker, "");
  lv_worker_give_input (run->worker, "è");
  lv_worker_end_input (run->worker);
  g_assert_cmpint (settle (run)->kind, ==, LV_MOMENT_FAILED);
  assert_transcript (run, "> a\na\n> b\nb\n> c\nc\n> \n\n> è\nè\n");
}

static void
test_stop (gconstpointer program)
{
  g_autoptr (Run) run = run_new (program);
  g_autofree char *text = NULL;

  lv_worker_give_input (run->worker, "first");
  lv_worker_move (run->worker, LV_MOVE_CONTINUE, 0);
  while (text == NULL || *text == '\0')
    {
      g_free (text);
      g_usleep (1000);
      text = read_all (run);
    }
  lv_worker_stop (run->worker);
  g_assert_null (settle (run));
  g_assert_false (run->report.busy);

  g_autofree char *kept = read_all (run);

  g_assert_true (g_str_has_prefix (kept, text));
}

static void
test_pause_is_never_missed (void)
{
  g_autoptr (Run) run = run_new (ENDLESS_LOOP);

  for (guint i = 0; i < 200; i++)
    {
      lv_worker_move (run->worker, LV_MOVE_CONTINUE, 0);
      g_usleep (i);
      lv_worker_pause (run->worker);
      g_assert_nonnull (settle (run)->node);
    }
}

static void
test_pause_wakes_a_read (void)
{
  g_autoptr (Run) run = run_new (ENDLESS_ECHO);

  move (run, LV_MOVE_CONTINUE);
  lv_worker_pause (run->worker);
  g_assert_cmpint (settle (run)->statement->kind, ==, LV_NODE_INPUT);
  lv_worker_give_input (run->worker, "late");
  move (run, LV_MOVE_CONTINUE);
  assert_transcript (run, "> late\nlate\n");
}

/* The two vectors are equal, and have a thousand million elements each. */
static void
test_pause_ends_an_endless_operation (void)
{
  g_autoptr (GString) text = g_string_new ("var a0 = [1]; var b0 = [1];");

  for (guint i = 0; i < 30; i++)
    g_string_append_printf (text, "var a%u = a%u @ a%u; var b%u = b%u @ b%u;", i + 1, i, i, i + 1,
                            i, i);
  g_string_append (text, "print a30 == b30");

  g_autoptr (Run) run = run_new_in ("lpo2026", text->str);

  move (run, LV_MOVE_STEP);
  lv_worker_move (run->worker, LV_MOVE_CONTINUE, 0);
  g_usleep (100 * G_TIME_SPAN_MILLISECOND);
  lv_worker_pause (run->worker);
  g_assert_nonnull (settle (run)->node);
}

static void
test_no_step_is_lost (void)
{
  g_autoptr (Run) run = run_new (COUNTING);

  for (guint i = 0; i < 50; i++)
    lv_worker_move (run->worker, LV_MOVE_STEP, 0);
  g_assert_cmpuint (settle (run)->step, ==, 49);
  for (guint i = 0; i < 20; i++)
    lv_worker_move (run->worker, LV_MOVE_BACK, 0);
  g_assert_cmpuint (settle (run)->step, ==, 29);
  for (guint step = 0; step <= 40; step++)
    lv_worker_move (run->worker, LV_MOVE_SEEK, step);
  g_assert_cmpuint (settle (run)->step, ==, 40);
}

static void
do_something (Run *run)
{
  g_autoptr (GArray) lines = g_array_new (FALSE, FALSE, sizeof (guint));
  guint line = g_test_rand_int_range (1, 5);

  g_array_append_val (lines, line);
  switch (g_test_rand_int_range (0, 8))
    {
    case 0:
      lv_worker_pause (run->worker);
      break;
    case 1:
      lv_worker_give_input (run->worker, "word");
      break;
    case 2:
      lv_worker_set_breakpoints (run->worker, g_test_rand_bit () ? lines : NULL);
      break;
    case 3:
      g_free (read_all (run));
      break;
    default:
      lv_worker_move (run->worker, g_test_rand_int_range (0, LV_MOVE_TO_LINE + 1), line * line);
    }
  g_usleep (g_test_rand_int_range (0, 200));
  g_main_context_iteration (NULL, FALSE);
}

/* Whatever came before, a run can be stopped or dismissed. */
static void
test_any_order (void)
{
  const char *programs[] = { ENDLESS_LOOP, ENDLESS_PRINTING, ENDLESS_ECHO, COUNTING };

  for (guint round = 0; round < 120; round++)
    {
      g_autoptr (Run) run = run_new (programs[round % G_N_ELEMENTS (programs)]);

      for (int left = g_test_rand_int_range (0, 25); left > 0; left--)
        do_something (run);
      if (g_test_rand_bit ())
        continue;
      lv_worker_stop (run->worker);
      do_something (run);
      lv_worker_stop (run->worker);
      g_assert_null (settle (run));
    }
}

/* It also lets the last threads free what they hold before the leak checker looks. */
static void
test_threads_end (void)
{
  for (guint tries = 0; tries < 3000 && lv_test_count_run_threads () > 0; tries++)
    g_usleep (10 * G_TIME_SPAN_MILLISECOND);
  g_assert_cmpuint (lv_test_count_run_threads (), ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/worker/input-has-any-line-ends", test_input_has_any_line_ends);
  g_test_add_data_func ("/worker/stop-loop", ENDLESS_LOOP, test_stop);
  g_test_add_data_func ("/worker/stop-printing", ENDLESS_PRINTING, test_stop);
  g_test_add_data_func ("/worker/stop-reading", ENDLESS_ECHO, test_stop);
  g_test_add_func ("/worker/pause-is-never-missed", test_pause_is_never_missed);
  g_test_add_func ("/worker/pause-wakes-a-read", test_pause_wakes_a_read);
  g_test_add_func ("/worker/pause-ends-an-endless-operation", test_pause_ends_an_endless_operation);
  g_test_add_func ("/worker/no-step-is-lost", test_no_step_is_lost);
  g_test_add_func ("/worker/any-order", test_any_order);
  g_test_add_func ("/worker/threads-end", test_threads_end);
  return g_test_run ();
}
