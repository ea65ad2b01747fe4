#include "lv-run-support.h"

#include "run/lv-console-view.h"

const LvEndlessProgram lv_endless_programs[] = {
  { "tight loop", "a.py", "print(7)\nwhile True:\n  x = 1\n", LV_RUN_STATE_RUNNING },
  { "endless printing", "a.py", "while True:\n  print(7)\n", LV_RUN_STATE_RUNNING },
  { "waiting for input", "a.sapy", "PRINT 7\nINPUT $a\n", LV_RUN_STATE_READING },
  { "huge vector operation", "a.lpo", "var v = [0;30000000]; print 7; foreach i in v { v = v + v }",
    LV_RUN_STATE_RUNNING },
  { NULL },
};

const LvRunInfo *
lv_test_run (LvWindow *window)
{
  return lv_runner_get_info (lv_runner_of (lv_window_get_document (window)));
}

LvDocument *
lv_test_run_endless (LvWindow *window, const LvEndlessProgram *program)
{
  LvDocument *document = lv_test_open_text (window, program->title, program->text);

  lv_test_activate (window, "run.start");
  LV_WAIT_UNTIL (lv_test_console_ends_with (window, "7\n")
                 && lv_test_run (window)->state == program->state);
  return document;
}

void
lv_test_wait_for_run (LvWindow *window)
{
  const LvRunInfo *run = lv_test_run (window);

  LV_WAIT_UNTIL (run->state == LV_RUN_STATE_READING
                 || (!run->busy && run->state != LV_RUN_STATE_RUNNING));
  lv_test_settle (window);
}

void
lv_test_command (LvWindow *window, const char *action)
{
  lv_test_activate (window, action);
  lv_test_wait_for_run (window);
}

static GtkTextView *
find_console (LvWindow *window)
{
  return lv_test_find_type (window, LV_TYPE_CONSOLE_VIEW);
}

char *
lv_test_console (LvWindow *window)
{
  char *text;

  g_object_get (gtk_text_view_get_buffer (find_console (window)), "text", &text, NULL);
  return text;
}

gboolean
lv_test_console_ends_with (LvWindow *window, const char *text)
{
  GtkTextIter start, end;

  gtk_text_buffer_get_end_iter (gtk_text_view_get_buffer (find_console (window)), &end);
  start = end;
  gtk_text_iter_backward_chars (&start, g_utf8_strlen (text, -1));

  g_autofree char *ending = gtk_text_iter_get_text (&start, &end);

  return g_str_equal (ending, text);
}

gboolean
lv_test_console_is_at_end (LvWindow *window)
{
  GtkTextView *view = find_console (window);
  GdkRectangle shown, last;
  GtkTextIter end;

  gtk_text_buffer_get_end_iter (gtk_text_view_get_buffer (view), &end);
  gtk_text_iter_backward_char (&end);
  gtk_text_view_get_iter_location (view, &end, &last);
  gtk_text_view_get_visible_rect (view, &shown);
  return last.y >= shown.y && last.y + last.height <= shown.y + shown.height;
}

void
lv_test_enter (LvWindow *window, const char *line)
{
  GtkEditable *entry = lv_test_find_named (window, "Console input");

  gtk_editable_set_text (entry, line);
  g_signal_emit_by_name (entry, "activate");
  lv_test_wait_for_run (window);
}
