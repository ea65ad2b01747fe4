/* A titled table of a few hundred rows of three texts, the last of which is dimmed. It keeps its
 * widgets from one use to the next, so that an arrow key can be held down. */
#pragma once

#include <gtk/gtk.h>

#define LV_TYPE_ROW_TABLE (lv_row_table_get_type ())
G_DECLARE_FINAL_TYPE (LvRowTable, lv_row_table, LV, ROW_TABLE, GtkBox)

void lv_row_table_set_title (LvRowTable *self, const char *title);

/* Sets the number of rows; the caller must then set each. */
void lv_row_table_set_length (LvRowTable *self, guint length);

/* Copies the texts, any of which may be NULL, into a row, and highlights it if it has `changed`.
 * A row without a value is a heading. */
void lv_row_table_set_row (LvRowTable *self, guint index, const char *key, const char *value,
                           const char *note, gboolean changed);

/* Scrolls a row into view, now and whenever the table's size changes. */
void lv_row_table_reveal (LvRowTable *self, guint index);
