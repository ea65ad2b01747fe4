/* Times the stepper far into a long run. It prints a name, a value and a unit on each line. */
#include <string.h>

#include "lv-trial.h"

#define FAR 100000000
#define TRIES 40
#define ROUNDS 5

/* It keeps a list of a million cells and prints as it goes, so snapshots have work to do. */
static const char program_text[] = "marks = list()\n"
                                   "i = 0\n"
                                   "while i < 1000000:\n"
                                   "    marks.append(0)\n"
                                   "    i = i + 1\n"
                                   "turn = 1\n"
                                   "while turn <= 50:\n"
                                   "    i = 0\n"
                                   "    while i < 1000000:\n"
                                   "        marks[i] = marks[i] + turn * i\n"
                                   "        if i // 1000 * 1000 == i:\n"
                                   "            print(marks[i])\n"
                                   "        i = i + 1\n"
                                   "    turn = turn + 1\n";

static double
milliseconds_since (gint64 start)
{
  return (double)(g_get_monotonic_time () - start) / G_TIME_SPAN_MILLISECOND;
}

static double
time_move (LvStepper *stepper, LvMove move, guint64 step)
{
  gint64 start = g_get_monotonic_time ();
  g_autoptr (LvMoment) moment = lv_stepper_move (stepper, move, step);

  g_assert_true (move == LV_MOVE_CONTINUE ? moment->kind == LV_MOMENT_FINISHED
                                          : moment->step == step);
  return milliseconds_since (start);
}

static void
report_moves (const LvProgram *program)
{
  g_autoptr (LvStepper) stepper = lv_stepper_new (program, &(LvRunOptions){ 0 }, NULL, NULL);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  double back = 0;
  double jump = 0;

  time_move (stepper, LV_MOVE_SEEK, FAR);
  for (guint i = 1; i <= TRIES; i++)
    {
      double time = time_move (stepper, LV_MOVE_BACK, FAR - i);

      back = MAX (back, time);
    }
  for (guint i = 0; i < TRIES; i++)
    {
      double time = time_move (stepper, LV_MOVE_SEEK, g_rand_int_range (random, 0, FAR));

      jump = MAX (jump, time);
    }
  g_print ("one step back, 100 million steps in, worst of %d\t%.0f\tms\n", TRIES, back);
  g_print ("a jump to any of those steps, worst of %d\t%.0f\tms\n", TRIES, jump);
}

static void
report_overhead (const LvAnalysis *analysis)
{
  LvProgram program = lv_analysis_program (analysis);
  double plain = G_MAXDOUBLE;
  double stepped = G_MAXDOUBLE;

  for (guint round = 0; round < ROUNDS; round++)
    {
      g_autoptr (LvStepper) stepper = lv_stepper_new (&program, &(LvRunOptions){ 0 }, NULL, NULL);
      double time = time_move (stepper, LV_MOVE_CONTINUE, 0);
      gint64 start = g_get_monotonic_time ();

      g_free (lv_trial_run (analysis, &(LvRunOptions){ 0 }));
      plain = MIN (plain, milliseconds_since (start));
      stepped = MIN (stepped, time);
    }
  g_print ("a run that can be stepped back, against a plain one\t%.2f\ttimes as long\n",
           stepped / plain);
}

/* The line between the program's two loops has the breakpoint. */
static void
report_breakpoint (const LvProgram *program)
{
  double times[2] = { G_MAXDOUBLE, G_MAXDOUBLE };

  for (guint round = 0; round < 2 * ROUNDS; round++)
    {
      g_autoptr (LvStepper) stepper = lv_stepper_new (program, &(LvRunOptions){ 0 }, NULL, NULL);
      guint n_lines = round % 2;
      gint64 start = g_get_monotonic_time ();

      lv_stepper_set_breakpoints (stepper, (guint[]){ 6 }, n_lines);
      if (n_lines > 0)
        lv_moment_unref (lv_stepper_move (stepper, LV_MOVE_CONTINUE, 0));
      time_move (stepper, LV_MOVE_CONTINUE, 0);

      double time = milliseconds_since (start);

      times[n_lines] = MIN (times[n_lines], time);
    }
  g_print ("a run with a breakpoint between its loops, against none\t%.2f\ttimes as long\n",
           times[1] / times[0]);
}

/* Each ends in one operation that takes far longer than BEFORE_STOP. */
#define BEFORE_STOP (200 * G_TIME_SPAN_MILLISECOND)
#define DOUBLING "v = v @ v; v = v @ v; v = v @ v; v = v @ v; v = v @ v; "
static const char *const huge_operations[][3] = {
  { "a sum of vectors", "lpo2026",
    "var v = [1]; " DOUBLING DOUBLING DOUBLING DOUBLING "v = v @ v; v = v + v" },
  { "a product of vectors", "lpo2026", "var v = [1]; " DOUBLING DOUBLING "v = v * (v @ v)" },
  { "the image of a set", "lpo2025",
    "var s = {0}; while (!(#s == 5000)) { s = s ++ {#s} }; s = {for x in s | {for y in s | x * "
    "y}}" },
};

static gpointer
stop_soon (gpointer stepper)
{
  g_usleep (BEFORE_STOP);
  lv_stepper_interrupt (stepper);
  return NULL;
}

static void
report_stop (const char *name, const char *language, const char *text)
{
  g_autoptr (LvSource) source = lv_source_new (text, -1);
  g_autoptr (LvAnalysis) analysis = lv_analyse (lv_language_for_id (language), source,
                                                &(LvAnalysisOptions){ .skip_check = TRUE });
  LvProgram program = lv_analysis_program (analysis);
  g_autoptr (LvStepper) stepper = lv_stepper_new (&program, &(LvRunOptions){ 0 }, NULL, NULL);
  gint64 due = g_get_monotonic_time () + BEFORE_STOP;
  GThread *thread = g_thread_new ("stop", stop_soon, stepper);
  g_autoptr (LvMoment) moment = lv_stepper_move (stepper, LV_MOVE_CONTINUE, 0);

  g_assert_true (moment->kind != LV_MOMENT_FINISHED && moment->kind != LV_MOMENT_FAILED);
  g_print ("from Stop to the variables, within %s\t%.0f\tms\n", name, milliseconds_since (due));
  g_thread_join (thread);
}

/* getrusage() would count the peak of whichever program started this one. */
static double
peak_mebibytes (void)
{
  g_autofree char *status = NULL;

  g_assert_true (g_file_get_contents ("/proc/self/status", &status, NULL, NULL));
  return g_ascii_strtod (strstr (status, "VmHWM:") + strlen ("VmHWM:"), NULL) / 1024;
}

int
main (void)
{
  g_autoptr (LvAnalysis) analysis = lv_trial_analyse (lv_language_for_id ("minipy"), program_text);
  LvProgram program = lv_analysis_program (analysis);

  report_moves (&program);
  report_overhead (analysis);
  report_breakpoint (&program);
  g_print ("peak memory over all of that\t%.0f\tMiB\n", peak_mebibytes ());
  for (gsize i = 0; i < G_N_ELEMENTS (huge_operations); i++)
    report_stop (huge_operations[i][0], huge_operations[i][1], huge_operations[i][2]);
  return 0;
}
