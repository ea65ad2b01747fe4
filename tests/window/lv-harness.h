/* Tests of the real window, in one process and with a home folder of their own.
 *
 * A folder adds its files to `window_test_sources`, and a file defines its tests so:
 *
 *   LV_WINDOW_TEST (follows_the_cursor, "/tokens/follows-the-cursor")
 *   {
 *     LvDocument *document = lv_test_open_text (window, "a.py", "x = 1\n");
 *     ...
 *   }
 *
 * Each test gets `window`, shown and with one empty tab, default settings and no drafts. Run some
 * with `meson test -C build window --test-args '-p /tokens'`. */
#pragma once

#include "window/lv-window.h"

typedef void (*LvWindowTestFunc) (LvWindow *window);
void lv_test_register (const char *path, LvWindowTestFunc test);

#define LV_WINDOW_TEST(name, path)                                                                 \
  static void name (LvWindow *window);                                                             \
  __attribute__ ((constructor)) static void register_##name (void)                                 \
  {                                                                                                \
    lv_test_register (path, name);                                                                 \
  }                                                                                                \
  static void name (LvWindow *window)

/* Runs the main loop until the condition holds. The test fails if it never does. */
#define LV_WAIT_UNTIL(condition)                                                                   \
  do                                                                                               \
    {                                                                                              \
      gint64 wait_start = g_get_monotonic_time ();                                                 \
                                                                                                   \
      while (!(condition))                                                                         \
        lv_test_iterate (wait_start, #condition, G_STRLOC);                                        \
    }                                                                                              \
  while (FALSE)
void lv_test_iterate (gint64 start, const char *condition, const char *place);

/* Runs the main loop until the window has drawn what has changed so far. */
void lv_test_settle (LvWindow *window);

/* Makes and shows another window, as a start with the file at `path`, or with none, would. */
LvWindow *lv_test_new_window (const char *path);

/* Each opens a tab and waits for its analysis. The window owns the result. The title's extension
 * gives the language. */
LvDocument *lv_test_open_text (LvWindow *window, const char *title, const char *text);
LvDocument *lv_test_open_file (LvWindow *window, const char *path);

/* Returns the new path of a file in the test's own folder, which it writes unless `contents` is
 * NULL. A negative `length` means up to the terminator. */
char *lv_test_file (const char *name, const char *contents, gssize length);

/* Types at the cursor, without waiting; and waits until the analysis is current. */
void lv_test_type (LvDocument *document, const char *text);
void lv_test_wait_for_analysis (LvDocument *document);

/* Use the real keyboard and mouse in the window of `widget`, and handle the events. Keys go to
 * whatever has the focus, and are named as for xdotool, such as "ctrl+f Down". A click is at a
 * point of the widget, or else with the first button in its middle. */
void lv_test_send_keys (gpointer widget, const char *keys);
void lv_test_send_text (gpointer widget, const char *text);
void lv_test_click_at (gpointer widget, guint button, double x, double y);
void lv_test_click (gpointer widget);

/* Whether the focus of its window is at or under `widget`. */
gboolean lv_test_holds_focus (gpointer widget);

/* Activates an action that `widget` can reach, such as "run.start" or "win.zoom::in". */
void lv_test_activate (gpointer widget, const char *detailed_action);

/* The first widget, at or under `root`, of a type, with an accessible name, or that is a button
 * with a label; or NULL. Labels are not found by name. */
gpointer lv_test_find_type (gpointer root, GType type);
gpointer lv_test_find_named (gpointer root, const char *name);
gpointer lv_test_find_button (gpointer root, const char *label);

/* Returns the new accessible name that a widget was given, or NULL. */
char *lv_test_accessible_name (GtkWidget *widget);

/* Returns the new text of the mapped labels, entries and text views at or under `root`, one a line;
 * and whether it contains `text`. */
char *lv_test_text_of (gpointer root);
gboolean lv_test_shows (gpointer root, const char *text);

/* The first open top-level window of a type, or NULL. */
gpointer lv_test_find_window (GType type);

/* Waits for a message dialog that shows `text`, and gives it the answer with this id. */
void lv_test_answer (const char *text, const char *id);
