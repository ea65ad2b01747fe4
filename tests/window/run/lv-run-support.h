/* What the tests of running, and the window's benchmark, have in common. */
#pragma once

#include "lv-harness.h"
#include "run/lv-runner.h"
#include "threads/lv-run-threads.h"

/* A program that does not end by itself, and prints 7 once it is about to be at its worst. */
typedef struct
{
  const char *name;
  const char *title;
  const char *text;
  LvRunState state; /* in which it then stays */
} LvEndlessProgram;

/* One for each situation in which Stop must work, then all zeros. */
extern const LvEndlessProgram lv_endless_programs[];

/* Opens and runs an endless program, and waits until it is well under way. */
LvDocument *lv_test_run_endless (LvWindow *window, const LvEndlessProgram *program);

/* The run of the window's current document, which owns it. */
const LvRunInfo *lv_test_run (LvWindow *window);

/* Activates an action, and waits until the run is at rest or asks for input, and is drawn so. */
void lv_test_command (LvWindow *window, const char *action);
void lv_test_wait_for_run (LvWindow *window);

/* Returns the console's new text; and whether it ends with `text`. */
char *lv_test_console (LvWindow *window);
gboolean lv_test_console_ends_with (LvWindow *window, const char *text);

/* Whether the console is scrolled so that its last line is on screen. */
gboolean lv_test_console_is_at_end (LvWindow *window);

/* Types a line at the prompt, and waits as lv_test_wait_for_run() does. */
void lv_test_enter (LvWindow *window, const char *line);

#define lv_assert_console(window, expected)                                                        \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *console_text = lv_test_console (window);                                      \
    g_assert_cmpstr (console_text, ==, expected);                                                  \
  }                                                                                                \
  G_STMT_END
