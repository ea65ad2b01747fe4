/* A window that shows the tokens of a file, without opening the file in the editor. */
#pragma once

#include <gtk/gtk.h>

/* Asks for a file, and shows its tokens in a new window. */
void lv_lexer_window_choose_file (GtkWidget *parent);
