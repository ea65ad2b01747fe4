/* A window that shows the tokens of a file, without opening the file in the editor. */
#pragma once

#include <adwaita.h>

#define LV_TYPE_LEXER_WINDOW (lv_lexer_window_get_type ())
G_DECLARE_FINAL_TYPE (LvLexerWindow, lv_lexer_window, LV, LEXER_WINDOW, AdwWindow)

/* Asks for a file, and shows its tokens in a new window. */
void lv_lexer_window_choose_file (GtkWidget *parent);

/* Reads the file at `path` on another thread, and then shows its tokens in a new window over that
 * of `parent`, or says why it cannot. */
void lv_lexer_window_open (GtkWidget *parent, const char *path);

/* Writes the tokens of a lexer window to `path` as CSV, on another thread, and says how it went. */
void lv_lexer_window_save (GtkWidget *window, const char *path);
