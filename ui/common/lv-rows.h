/* A list model that only counts its rows; their cells are filled in by position.
 *
 * When the data changes, the list keeps its widgets and its scroll position, and only their texts
 * are replaced. A model of items would have the list rebuild two hundred rows for each keystroke.
 *
 * Signals:
 *   picked (guint position)     the user has selected a row
 *   hovered (guint position)    the pointer is over another row, or GTK_INVALID_LIST_POSITION */
#pragma once

#include "common/lv-cell.h"

#define LV_TYPE_ROWS (lv_rows_get_type ())
G_DECLARE_FINAL_TYPE (LvRows, lv_rows, LV, ROWS, GObject)

/* How the cells of one column are made and filled. */
typedef struct
{
  GtkWidget *(*make) (gpointer owner);
  void (*fill) (gpointer owner, GtkWidget *cell, guint position);
} LvColumn;

/* Makes an empty model, which the caller owns, and gives it to `list`, a GtkListView or a
 * GtkColumnView. `owner` is passed to the functions of the columns. */
LvRows *lv_rows_new (GtkWidget *list, gpointer owner);

/* Returns a new factory for the cells of `column`, which must be static. */
GtkListItemFactory *lv_rows_new_factory (LvRows *self, const LvColumn *column);

/* Sets the number of rows, and fills in their cells again. */
void lv_rows_update (LvRows *self, guint length);

/* Selects a row, or none with GTK_INVALID_LIST_POSITION, without emitting "picked". */
void lv_rows_select (LvRows *self, guint position);

/* Whether a row is in view; and scrolling it into view, if it exists. */
gboolean lv_rows_is_in_view (LvRows *self, guint position);
void lv_rows_reveal (LvRows *self, guint position);

/* Gives the list the keyboard, at its selected row. Returns whether the list took it. */
gboolean lv_rows_grab_focus (LvRows *self);

/* The position of the row that holds `widget`, or GTK_INVALID_LIST_POSITION. */
guint lv_rows_position_of (LvRows *self, GtkWidget *widget);
