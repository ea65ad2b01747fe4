/* Measures the window as a user meets it. Each figure is a line "name<TAB>value<TAB>unit"; the
 * harness's own lines have no tab. */
#include <stdio.h>
#include <time.h>

#include "document/lv-mends.h"
#include "lv-run-support.h"
#include "text/lv-limits.h"
#include "tree/lv-diagram.h"

#define REPEATS 21
#define FLOOD_TIME (3 * G_TIME_SPAN_SECOND)

static void
report (const char *name, double value, const char *unit)
{
  printf ("%s\t%.1f\t%s\n", name, value, unit);
  fflush (stdout);
}

static double
milliseconds_since (gint64 start)
{
  return (double)(g_get_monotonic_time () - start) / G_TIME_SPAN_MILLISECOND;
}

static int
compare_samples (const void *a, const void *b)
{
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void
report_median (const char *name, double samples[REPEATS], const char *unit)
{
  qsort (samples, REPEATS, sizeof *samples, compare_samples);
  report (name, samples[REPEATS / 2], unit);
}

/* One of the process's memory figures, in MB. */
static double
read_memory (const char *field)
{
  g_autofree char *status = NULL;

  g_assert_true (g_file_get_contents ("/proc/self/status", &status, NULL, NULL));
  return g_ascii_strtod (strstr (status, field) + strlen (field), NULL) * 1024 / 1e6;
}

static double
read_clock (clockid_t clock)
{
  struct timespec now;

  clock_gettime (clock, &now);
  return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

/* Runs the main loop for a while, and returns the most milliseconds that one turn of it took. */
static double
time_longest_turn (gint64 duration, clockid_t clock)
{
  double longest = 0;

  for (gint64 end = g_get_monotonic_time () + duration; g_get_monotonic_time () < end;)
    {
      double start = read_clock (clock);
      gboolean worked = g_main_context_iteration (NULL, FALSE);
      double stall = read_clock (clock) - start;

      longest = MAX (longest, stall);
      if (!worked)
        g_usleep (G_TIME_SPAN_MILLISECOND);
    }
  return longest;
}

static double
watch_for_stalls (gint64 duration)
{
  return time_longest_turn (duration, CLOCK_MONOTONIC);
}

static void
rest (void)
{
  watch_for_stalls (100 * G_TIME_SPAN_MILLISECOND);
}

static GdkFrameClock *
clock_of (LvWindow *window)
{
  return gtk_widget_get_frame_clock (GTK_WIDGET (window));
}

/* Opens a program of `lines` assignments, of five nodes each, and waits for its diagram. */
static LvDocument *
open_long_program (LvWindow *window, guint lines)
{
  g_autoptr (GString) text = g_string_new ("x = 0\n");

  for (guint i = 1; i < lines; i++)
    g_string_append_printf (text, "x = x + %u\n", i);

  LvDocument *document = lv_test_open_text (window, "long.py", text->str);

  LV_WAIT_UNTIL (lv_diagram_is_current (lv_test_find_type (window, LV_TYPE_DIAGRAM)));
  watch_for_stalls (G_TIME_SPAN_SECOND);
  return document;
}

/* This comes first, before the heap has free room in which growth could hide. */
LV_WINDOW_TEST (growth, "/growth")
{
  LvDocument *document = lv_test_open_text (window, "a.py", "");
  double before = 0;

  /* The first hundred rounds fill the toolkit's caches. */
  for (int round = -100; round < 1000; round++)
    {
      g_autofree char *text =
          g_strdup_printf ("v = list()\nv.append(%d)\nprint(v[0] * 2)\n", round);

      if (round == 0)
        before = read_memory ("VmRSS:");
      lv_document_set_text (document, text);
      lv_test_activate (window, "run.start");
      LV_WAIT_UNTIL (lv_test_run (window)->state == LV_RUN_STATE_FINISHED);
      if (round % 4 == 0)
        lv_test_settle (window);
    }
  report ("growth over 1,000 edit-and-run rounds", read_memory ("VmRSS:") - before, "MB");
}

/* These come next, while the process's peak memory is still theirs. */
LV_WINDOW_TEST (endless_printing, "/endless-printing")
{
  lv_test_run_endless (window, &lv_endless_programs[1]);
  report ("endless printing: longest stall", watch_for_stalls (FLOOD_TIME), "ms");
  lv_test_command (window, "run.stop");
  report ("endless printing: peak memory", read_memory ("VmHWM:"), "MB");
}

LV_WINDOW_TEST (endless_long_lines, "/endless-long-lines")
{
  lv_test_open_text (window, "a.lpo", "var v = [0;1000000]; foreach i in v { print v }");
  lv_test_activate (window, "run.start");
  report ("endless long lines: longest stall", watch_for_stalls (FLOOD_TIME), "ms");
  lv_test_activate (window, "run.stop");
  report ("endless long lines: longest stall after Stop", watch_for_stalls (FLOOD_TIME), "ms");
  report ("endless long lines: peak memory", read_memory ("VmHWM:"), "MB");
}

/* In the main thread's own time, which other work on the machine does not add to. */
static void
report_work_after (gpointer widget, const char *action, const char *name)
{
  double start = read_clock (CLOCK_THREAD_CPUTIME_ID);

  lv_test_activate (widget, action);

  double command = read_clock (CLOCK_THREAD_CPUTIME_ID) - start;
  double turn = time_longest_turn (FLOOD_TIME, CLOCK_THREAD_CPUTIME_ID);

  report (name, MAX (command, turn), "ms");
}

/* The console's history is at its largest: every line that it keeps is as long as a line can be. */
LV_WINDOW_TEST (full_console, "/full-console")
{
  GtkTextBuffer *console = gtk_text_view_get_buffer (lv_test_find_named (window, "Console"));
  g_autofree char *line = g_strnfill (LV_CONSOLE_COLUMNS, 'x');
  g_autofree char *text = g_strdup_printf ("WHILE TRUE DO\nPRINT \"%s\"\nNEXT\n", line);

  lv_test_open_text (window, "a.sapy", text);
  lv_test_activate (window, "run.start");
  watch_for_stalls (FLOOD_TIME);
  report_work_after (window, "run.stop", "full console: longest work after Stop");
  LV_WAIT_UNTIL (gtk_text_buffer_get_line_count (console) > LV_CONSOLE_LINES);
  report_work_after (window, "run.back", "full console: longest work after Back");
  LV_WAIT_UNTIL (gtk_text_buffer_get_line_count (console) > LV_CONSOLE_LINES);
  lv_test_activate (window, "run.stop");
  report_work_after (window, "run.start", "full console: longest work after Run");
}

LV_WINDOW_TEST (fixing_all, "/fixing-all")
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < LV_MAX_MENDS; i++)
    g_string_append (text, "PRINT “pasted”\n");
  lv_test_open_text (window, "a.sapy", text->str);
  watch_for_stalls (FLOOD_TIME);
  report_work_after (lv_test_find_named (window, "Problems"), "problems.mend-all(0)",
                     "Fix All of 10,000: longest work");
}

LV_WINDOW_TEST (stopping, "/stopping")
{
  gint64 start;

  for (const LvEndlessProgram *program = lv_endless_programs; program->name != NULL; program++)
    {
      g_autofree char *name = g_strconcat ("Stop: ", program->name, NULL);

      lv_test_run_endless (window, program);
      rest ();
      start = g_get_monotonic_time ();
      lv_test_activate (window, "run.stop");
      LV_WAIT_UNTIL (!lv_test_run (window)->busy);
      report (name, milliseconds_since (start), "ms");
    }
}

LV_WINDOW_TEST (closing, "/closing")
{
  static const char *const ways[][2] = { { "Stop: closing the tab", "win.close-tab" },
                                         { "Stop: closing the window", "window.close" } };

  for (guint i = 0; i < G_N_ELEMENTS (ways); i++)
    {
      lv_test_run_endless (window, &lv_endless_programs[0]);

      gint64 start = g_get_monotonic_time ();

      lv_test_activate (window, ways[i][1]);
      LV_WAIT_UNTIL (lv_test_count_run_threads () == 0);
      report (ways[i][0], milliseconds_since (start), "ms");
    }
}

LV_WINDOW_TEST (million_lines, "/million-lines")
{
  lv_test_open_text (window, "a.sapy", "FOR $i = 1 TO 1000000 DO\nPRINT $i\nNEXT\n");
  rest ();

  gint64 start = g_get_monotonic_time ();

  lv_test_activate (window, "run.start");
  LV_WAIT_UNTIL (lv_test_console_ends_with (window, "\n1000000\n")
                 && lv_test_console_is_at_end (window));
  report ("a million lines, to the last on screen", milliseconds_since (start), "ms");
}

LV_WINDOW_TEST (first_output, "/first-output")
{
  double frames[REPEATS], times[REPEATS];

  lv_test_open_text (window, "a.py", "x = 6\nprint(x * 7)\n");
  for (guint i = 0; i < REPEATS; i++)
    {
      rest ();

      gint64 start = g_get_monotonic_time ();
      gint64 frame = gdk_frame_clock_get_frame_counter (clock_of (window));

      lv_test_activate (window, "run.start");
      LV_WAIT_UNTIL (lv_test_console_ends_with (window, "42\n"));
      times[i] = milliseconds_since (start);
      frames[i] = gdk_frame_clock_get_frame_counter (clock_of (window)) - frame;
    }
  report_median ("F5 to output drawn, in frames", frames, "frames");
  report_median ("F5 to output drawn", times, "ms");
}

LV_WINDOW_TEST (typing, "/typing")
{
  LvDocument *document = open_long_program (window, 1000);
  LvDiagram *diagram = lv_test_find_type (window, LV_TYPE_DIAGRAM);
  double times[REPEATS];

  for (guint i = 0; i < REPEATS; i++)
    {
      gint64 start = g_get_monotonic_time ();

      lv_test_type (document, "x");
      lv_test_wait_for_analysis (document);

      gint64 frame = gdk_frame_clock_get_frame_counter (clock_of (window));

      LV_WAIT_UNTIL (lv_diagram_is_current (diagram)
                     && gdk_frame_clock_get_frame_counter (clock_of (window)) > frame);
      times[i] = milliseconds_since (start);
      rest ();
    }
  report_median ("1,000 lines: key to tokens, tree and underlines drawn", times, "ms");
}

LV_WINDOW_TEST (typing_in_a_long_text, "/typing-in-a-long-text")
{
  LvDocument *document = open_long_program (window, 100000);
  double longest = 0;

  for (guint i = 0; i < REPEATS; i++)
    {
      gint64 start = g_get_monotonic_time ();

      lv_test_type (document, "x");

      double key = milliseconds_since (start);
      double stall =
          watch_for_stalls (i + 1 < REPEATS ? 150 * G_TIME_SPAN_MILLISECOND : FLOOD_TIME);

      longest = MAX (longest, MAX (key, stall));
    }
  report ("100,000 lines: longest stall while typing", longest, "ms");
}

LV_WINDOW_TEST (stepping_stages, "/stepping-stages")
{
  LvDocument *document = open_long_program (window, 100000);
  double times[REPEATS];

  for (LvStage stage = LV_STAGE_LEXER; stage <= LV_STAGE_PARSER; stage++)
    {
      g_autofree char *name =
          g_strdup_printf ("100,000 lines: a step of the %s, drawn", lv_stage_name (stage));

      gtk_widget_activate_action (GTK_WIDGET (window), "run.stage", "s", lv_stage_name (stage));
      LV_WAIT_UNTIL (lv_document_get_scene (document) != NULL);
      gtk_range_set_value (lv_test_find_named (window, "Timeline"),
                           (double)lv_document_get_scene (document)->last / 2);
      watch_for_stalls (FLOOD_TIME);
      for (guint i = 0; i < REPEATS; i++)
        {
          guint64 step = lv_document_get_scene (document)->step;
          gint64 start = g_get_monotonic_time ();

          lv_test_activate (window, "run.step");
          LV_WAIT_UNTIL (lv_document_get_scene (document)->step > step);

          gint64 frame = gdk_frame_clock_get_frame_counter (clock_of (window));

          LV_WAIT_UNTIL (gdk_frame_clock_get_frame_counter (clock_of (window)) > frame);
          times[i] = milliseconds_since (start);
          rest ();
        }
      report_median (name, times, "ms");
    }
}

LV_WINDOW_TEST (panning, "/panning")
{
  LvDiagram *diagram = lv_test_find_type (window, LV_TYPE_DIAGRAM);
  double times[REPEATS];

  open_long_program (window, 20000);
  lv_test_activate (diagram, "tree.unfold-all");
  watch_for_stalls (G_TIME_SPAN_SECOND);
  LV_WAIT_UNTIL (lv_diagram_is_current (diagram));
  for (guint i = 0; i < REPEATS; i++)
    {
      GtkAdjustment *across = gtk_scrollable_get_hadjustment (GTK_SCROLLABLE (diagram));
      GtkAdjustment *down = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (diagram));
      GtkAdjustment *longer =
          gtk_adjustment_get_upper (across) > gtk_adjustment_get_upper (down) ? across : down;

      gtk_adjustment_set_value (longer, gtk_adjustment_get_upper (longer) / 2 + 40.0 * i);
      times[i] = watch_for_stalls (50 * G_TIME_SPAN_MILLISECOND);
    }
  report_median ("100,000-node diagram: frame time while panning", times, "ms");
}
