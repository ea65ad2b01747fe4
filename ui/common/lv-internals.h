/* Every reach into the widgets that GTK, libadwaita and GtkSourceView make for themselves.
 *
 * No library promises to keep these as they are, so this is the file to check against a new
 * release. Each function says which versions need it. Widgets are returned without a reference. */
#pragma once

#include <adwaita.h>
#include <gtksourceview/gtksource.h>

/* Returns a new array that holds `widget` and those within it, whoever made them, that have a CSS
 * class. All versions: GTK has no such search. */
GPtrArray *lv_internals_find_by_class (GtkWidget *widget, const char *css_class);

/* Scrolls a GtkListView or a GtkColumnView to a row. GTK before 4.12, which has functions for it.
 */
void lv_internals_scroll_to_row (GtkWidget *list, guint position);

/* Gives the keyboard to the selected row of such a list, or to the list itself if that row has no
 * widget. GTK before 4.12, where scrolling to a row can also focus it. */
gboolean lv_internals_focus_selected_row (GtkWidget *list);

/* The widget that a list puts around the child of a GtkListItem, or NULL if there is none yet.
 * All versions of GTK: nothing else tells which item is at a point. */
GtkWidget *lv_internals_get_holder (GtkWidget *cell);

/* The whole row of a list in which `cell` stands. All versions of GTK: nothing else styles one. */
GtkWidget *lv_internals_get_row (GtkWidget *cell);

/* The tab of a GtkNotebook that holds `label`. GTK 4.8 calls each one "Tab" to a screen reader. */
GtkWidget *lv_internals_get_notebook_tab (GtkWidget *label);

/* Makes a search bar appear at once. All versions of GTK slide it in, and until the first frame of
 * that its entry is not mapped, and loses the keyboard. */
void lv_internals_skip_sliding (GtkSearchBar *bar);

/* Gives a tooltip and an accessible name to the arrow of a split button. Libadwaita 1.2 gives it
 * neither. */
void lv_internals_name_arrow (AdwSplitButton *button, const char *name);

/* Lets the large heading of a dialog be measured for any width. Libadwaita 1.7 keeps one that does
 * not wrap, for short texts, and measures it for less than it needs, at which GTK warns. With any
 * other version this does nothing. */
void lv_internals_loosen_heading (AdwMessageDialog *dialog);

/* Whether the list of completions is showing. All versions of GtkSourceView: Escape hides the list
 * without ending its context, and no signal tells of that. */
gboolean lv_internals_is_completing (GtkSourceView *view);

/* Removes the renderers of the left gutter. In GtkSourceView 5.6 each holds a reference to the
 * view, which would never be freed. */
void lv_internals_empty_gutter (GtkSourceView *view);
