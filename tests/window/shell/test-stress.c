/* Does everything in random order, with warnings fatal, and sees that nothing is left behind.
 * LAVAGNA_STRESS_SEED and LAVAGNA_STRESS_MOVES give other and longer runs. */
#include "helpers.h"

static const char *const programs[][2] = {
  { "spin.py", "x = 0\nwhile True:\n    x = x + 1\n" },
  { "flood.sapy", "10: PRINT \"again\"\nGOTO 10\n" },
  { "ask.lisp", "(BLOCK (INPUT n) (PRINT (DIV 6 n)))\n" },
  { "fail.py", "v = list()\nv.append(1)\nprint(v[3])\n" },
  { "short.lpo", "var x = 6; print x * 7" },
  { "small.repeat", "int x; x := 1 + 2" },
};

static const char *const actions[] = {
  "run.start",
  "run.start",
  "run.stop",
  "run.pause",
  "run.step",
  "run.step",
  "run.back",
  "run.next-statement",
  "run.continue-back",
  "win.editor::toggle-breakpoint",
  "win.switch-tab(1)",
  "win.zoom::in",
  "win.zoom::reset",
  "win.present",
  "panes.toggle-maximised",
  "panes.focus::tree",
  "panes.focus::problems",
  "panes.focus::semantics",
  "panes.show-variables",
  "run.stage::lexer",
  "run.stage::parser",
  "run.stage-at-cursor::types",
  "run.stage::run",
};

#define PICK(random, array) (array)[g_rand_int_range (random, 0, G_N_ELEMENTS (array))]

static guint
number_from (const char *variable, guint otherwise)
{
  return g_getenv (variable) != NULL ? strtoul (g_getenv (variable), NULL, 10) : otherwise;
}

static void
count_down (gpointer alive, GObject *gone)
{
  --*(guint *)alive;
}

/* Counts the current tab's page, document and buffer in `alive` until they are finalised. The
 * document owns its run. */
static void
follow_tab (LvWindow *window, guint *alive)
{
  LvDocument *document = lv_window_get_document (window);
  gpointer objects[] = { page_of (window), document, buffer_of (document) };

  for (guint i = 0; i < G_N_ELEMENTS (objects); i++, ++*alive)
    g_object_weak_ref (objects[i], count_down, alive);
}

static void
close_tab (LvWindow *window)
{
  gtk_text_buffer_set_modified (buffer_of (lv_window_get_document (window)), FALSE);
  lv_test_activate (window, "win.close-tab");
}

static void
make_a_move (LvWindow *window, GRand *random, guint *alive)
{
  static const char *const typed[] = { "\n", " ", "1", "(" };
  LvDocument *document = lv_window_get_document (window);
  const char *const *program = PICK (random, programs);

  switch (g_rand_int_range (random, 0, 16))
    {
    case 0:
    case 1:
      lv_tabs_open (lv_window_get_tabs (window),
                    lv_tab_state_for_text (program[0], program[1], NULL));
      follow_tab (window, alive);
      break;
    case 2:
      close_tab (window);
      break;
    case 3:
      lv_test_type (document, PICK (random, typed));
      break;
    case 4:
      gtk_text_buffer_undo (buffer_of (document));
      break;
    case 5:
      move_cursor (document, g_rand_int_range (random, 0, 40));
      break;
    default:
      lv_test_activate (window, PICK (random, actions));
    }
}

LV_WINDOW_TEST (survives, "/stress/random-moves-leave-nothing-behind")
{
  g_autoptr (GRand) random = g_rand_new_with_seed (number_from ("LAVAGNA_STRESS_SEED", 1));
  AdwTabView *view = lv_tabs_get_view (lv_window_get_tabs (window));
  guint alive = 0;

  for (guint moves = number_from ("LAVAGNA_STRESS_MOVES", 300); moves > 0; moves--)
    {
      make_a_move (window, random, &alive);
      /* Some moves come on the heels of the last, and some after its results. */
      if (g_rand_int_range (random, 0, 8) == 0)
        lv_test_settle (window);
      else if (g_rand_boolean (random))
        g_main_context_iteration (NULL, FALSE);
    }
  for (int tabs = count_tabs (window); tabs > 0; tabs--)
    {
      while (adw_tab_view_get_nth_page (view, 0) != adw_tab_view_get_selected_page (view))
        lv_test_activate (window, "win.switch-tab(1)");
      close_tab (window);
    }
  LV_WAIT_UNTIL (alive == 0);
}

LV_WINDOW_TEST (ends_with_window, "/stress/closing-the-window-ends-its-runs")
{
  guint alive = 0;

  for (guint i = 0; i < G_N_ELEMENTS (programs); i++)
    {
      g_autofree char *path = lv_test_file (programs[i][0], programs[i][1], -1);

      lv_test_open_file (window, path);
      follow_tab (window, &alive);
      lv_test_activate (window, "run.start");
    }
  lv_test_activate (window, "window.close");
  LV_WAIT_UNTIL (alive == 0);
}
