/* The parts of the window that the editor's tests work with. */
#pragma once

#include "common/lv-pane.h"
#include "editor/lv-code-view.h"
#include "window/lv-harness.h"

typedef struct
{
  LvWindow *window;
  LvDocument *document;
  GtkTextBuffer *buffer;
  GtkWidget *editor;
  GtkTextView *view;
  LvHighlights *highlights;
  GtkWidget *problems;
} Fixture;

/* Defines a window test that is given the `fixture` of the window's empty tab. */
#define LV_EDITOR_TEST(name, path)                                                                 \
  static void name##_in (Fixture *fixture);                                                        \
  LV_WINDOW_TEST (name, "/editor/" path)                                                           \
  {                                                                                                \
    Fixture fixture = lv_fixture_of (window);                                                      \
    name##_in (&fixture);                                                                          \
  }                                                                                                \
  static void name##_in (Fixture *fixture)

Fixture lv_fixture_of (LvWindow *window);

/* Loads a text in the language with this id, and settles. */
void lv_fixture_load (Fixture *fixture, const char *language, const char *text);

/* Waits until the analysis is current and the main loop has nothing left to do. */
void lv_fixture_settle (Fixture *fixture);

/* Puts the cursor at a line and a column, both from 1. */
void lv_fixture_place_cursor (Fixture *fixture, int line, int column);

void lv_fixture_assert_text (Fixture *fixture, const char *expected);

/* Asserts that the one breakpoint is on `line`. */
void lv_fixture_assert_breakpoint (Fixture *fixture, guint line);
