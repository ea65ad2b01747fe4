/* Where real keys go, in the panes that show a run. */
#include "lv-run-support.h"
#include "run/lv-step-bar.h"
#include "variables/lv-variables-pane.h"

static gpointer
named (LvWindow *window, const char *name)
{
  return lv_test_find_named (window, name);
}

static void
assert_prompt (LvWindow *window, const char *expected)
{
  LV_WAIT_UNTIL (g_str_equal (gtk_editable_get_text (named (window, "Console input")), expected));
}

static void
run_to_prompt (LvWindow *window)
{
  lv_test_open_text (window, "a.sapy", "PRINT \"who\"\nINPUT $a\nPRINT $a\nINPUT $a\n");
  lv_test_command (window, "run.start");
}

LV_WINDOW_TEST (types_on_the_output, "/console/types-on-the-output")
{
  run_to_prompt (window);
  lv_test_click (named (window, "Console"));
  g_assert_true (lv_test_holds_focus (named (window, "Console")));
  lv_test_send_text (window, "Ada L");
  assert_prompt (window, "Ada L");
  gtk_widget_grab_focus (named (window, "Console"));
  lv_test_send_keys (window, "BackSpace x");
  assert_prompt (window, "Ada x");
  gtk_widget_grab_focus (named (window, "Console"));
  lv_test_send_keys (window, "Return");
  LV_WAIT_UNTIL (lv_test_console_ends_with (window, "> Ada x\nAda x\n"));
  lv_test_wait_for_run (window);
  gtk_widget_grab_focus (named (window, "Console"));
  lv_test_send_keys (window, "ctrl+d");
  LV_WAIT_UNTIL (lv_test_run (window)->state == LV_RUN_STATE_FAILED);
}

LV_WINDOW_TEST (copies_the_output, "/console/copies-the-output")
{
  run_to_prompt (window);
  lv_test_click (named (window, "Console"));
  lv_test_send_keys (window, "ctrl+a ctrl+c");
  g_assert_true (lv_test_holds_focus (named (window, "Console")));
  lv_test_send_keys (window, "ctrl+v");
  assert_prompt (window, "who\n");
}

LV_WINDOW_TEST (keeps_a_half_typed_line, "/console/keeps-a-half-typed-line")
{
  run_to_prompt (window);
  lv_test_send_text (window, "A");
  lv_test_click (named (window, "Problems tab"));
  lv_test_click (named (window, "Console tab"));
  lv_test_send_text (window, "da");
  g_assert_cmpstr (gtk_editable_get_text (named (window, "Console input")), ==, "Ada");
}

static void
assert_key_focuses (LvWindow *window, const char *key, gpointer content)
{
  lv_test_send_keys (window, "ctrl+1");
  lv_test_send_keys (window, key);
  LV_WAIT_UNTIL (lv_test_holds_focus (content));
}

LV_WINDOW_TEST (focuses_content, "/run/panes-focus-their-content")
{
  gpointer variables = lv_test_find_type (window, LV_TYPE_VARIABLES_PANE);

  assert_key_focuses (window, "ctrl+4", named (window, "Console"));
  assert_key_focuses (window, "ctrl+5", variables);
  assert_key_focuses (window, "ctrl+6", named (window, "Problems"));
  assert_key_focuses (window, "ctrl+7", named (window, "Prepared input"));
  run_to_prompt (window);
  assert_key_focuses (window, "ctrl+4", named (window, "Console input"));
  lv_test_open_text (window, "a.py", "x = 01\n");
  assert_key_focuses (window, "ctrl+6",
                      lv_test_find_type (named (window, "Problems"), GTK_TYPE_LIST_BOX_ROW));
  lv_test_open_text (window, "a.repeat", "int x; x := 1");
  lv_test_command (window, "run.start");
  assert_key_focuses (window, "ctrl+5", named (window, "Variables by scope"));
  assert_key_focuses (window, "ctrl+8", named (window, "Rule of inference"));
}

LV_WINDOW_TEST (leaves_the_step_bar, "/stepping/gives-the-keyboard-back")
{
  gpointer bar = lv_test_find_type (window, LV_TYPE_STEP_BAR);
  GtkDropDown *speed = lv_test_find_type (bar, GTK_TYPE_DROP_DOWN);

  lv_test_open_text (window, "a.py", "x = 1\nx = 2\n");
  lv_test_command (window, "run.step");
  lv_test_click (speed);
  LV_WAIT_UNTIL (gtk_widget_get_mapped (lv_test_find_type (speed, GTK_TYPE_POPOVER)));
  lv_test_send_keys (window, "Down Return");
  LV_WAIT_UNTIL (lv_test_holds_focus (named (window, "Source editor")));

  /* The button is disabled by its own click, and then the whole bar is hidden. */
  gtk_widget_grab_focus (named (window, "Step Out"));
  lv_test_send_keys (window, "space");
  LV_WAIT_UNTIL (lv_test_run (window)->state == LV_RUN_STATE_FINISHED);
  lv_test_send_keys (window, "shift+F5");
  LV_WAIT_UNTIL (lv_test_holds_focus (named (window, "Source editor")));
}
