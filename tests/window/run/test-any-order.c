/* Runs, steps, stops, edits and closes tabs in random order. Any warning is fatal. */
#include "lv-run-support.h"

#define ROUNDS 300
#define MOST_TABS 4

static const char *const programs[][2] = {
  { "a.py", "v = list()\ni = 0\nwhile True:\n  i = i + 1\n  print(i)\n" },
  { "a.sapy", "DIM $a(50)\n10 INPUT $a(7)\nPRINT $a(7)\nGOTO 10\n" },
  { "a.lpo", "var v = [1;90];\nforeach i in v {\nvar v = i;\nprint v\n}" },
  { "a.lisp", "(BLOCK\n(PRINT 1)\n(PRINT (DIV 1 0)))\n" },
  { "a.repeat", "int x;\nproc p(ref y) {\ny := y + 1\n};\nx := 0;\nrepeat p(x) forever" },
};

static const char *const actions[] = {
  "run.start",         "run.start",         "run.stop",      "run.pause",    "run.pause",
  "run.step",          "run.step",          "run.back",      "run.back",     "run.next-statement",
  "run.continue-back", "win.switch-tab(1)", "run.step-over", "run.step-out", "run.to-cursor",
};

#define ANY_OF(array) (array)[g_test_rand_int_range (0, G_N_ELEMENTS (array))]

static void
open_or_close_a_tab (LvWindow *window)
{
  LvDocument *document = lv_window_get_document (window);
  const char *const *program = ANY_OF (programs);

  if (adw_tab_view_get_n_pages (lv_tabs_get_view (lv_window_get_tabs (window))) < MOST_TABS)
    lv_test_type (lv_test_open_text (window, program[0], program[1]), "\n");
  else
    {
      gtk_text_buffer_set_modified (GTK_TEXT_BUFFER (lv_document_get_buffer (document)), FALSE);
      lv_test_activate (window, "win.close-tab");
    }
}

static void
do_something (LvWindow *window)
{
  LvDocument *document = lv_window_get_document (window);

  switch (g_test_rand_int_range (0, 12))
    {
    case 0:
      open_or_close_a_tab (window);
      break;
    case 1:
      lv_test_type (document, "\n");
      break;
    case 2:
      lv_document_toggle_breakpoint (document, g_test_rand_int_range (1, 6));
      break;
    case 3:
      lv_runner_give_input (lv_runner_of (document), "word");
      break;
    default:
      lv_test_activate (window, ANY_OF (actions));
    }
}

LV_WINDOW_TEST (survives_any_order, "/run/survives-any-order")
{
  open_or_close_a_tab (window);
  for (guint round = 0; round < ROUNDS; round++)
    {
      do_something (window);
      for (int turns = g_test_rand_int_range (0, 4); turns > 0; turns--)
        g_main_context_iteration (NULL, FALSE);
    }
  lv_test_open_text (window, "last.py", "print(6 * 7)\n");
  lv_test_command (window, "run.start");
  lv_assert_console (window, "42\n");
  gtk_window_destroy (GTK_WINDOW (window));
  LV_WAIT_UNTIL (lv_test_count_run_threads () == 0);
}
