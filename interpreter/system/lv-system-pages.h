/* Memory for code that the program itself writes. It is writable first and executable afterwards,
 * never both at once. */
#pragma once

#include <glib.h>

/* Returns at least `size` writable bytes that start a page, or NULL if the system refuses. The
 * caller must release them. */
gpointer lv_pages_reserve (gsize size);

/* Makes them executable and no longer writable. Returns FALSE if the system refuses. */
gboolean lv_pages_seal (gpointer pages, gsize size);

/* Gives them back, sealed or not. */
void lv_pages_release (gpointer pages, gsize size);
