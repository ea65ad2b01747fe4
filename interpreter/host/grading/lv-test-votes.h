/* The languages of a folder's programs, where those around a program say more than its own text. */
#pragma once

#include "host/grading/lv-test.h"

/* Both take an array that is not empty, and ends in NULL. */

/* Gives each LvTest its final language and rule. `given`, unless it is NULL, is that of them all.
 */
void lv_settle_languages (GPtrArray *tests, const LvLanguage *given, const gint *stop);

/* Returns the new list of the editions that `tests` are in, or NULL if there
 * are none. A family's first edition is listed only `with_first`. */
char *lv_describe_editions (const GPtrArray *tests, gboolean with_first);
