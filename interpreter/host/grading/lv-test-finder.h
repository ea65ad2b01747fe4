/* Finding the programs below a test folder, and their languages. */
#pragma once

#include "host/grading/lv-test.h"

/* Returns a new array of the LvTest below `folder`, in the order of their names. `language`, unless
 * it is NULL, is that of them all. Having none is an error, and its message names the folder. Any
 * thread may set `*stop` to cut the search short. */
GPtrArray *lv_find_tests (const char *folder, const LvLanguage *language, const gint *stop,
                          GError **error);
