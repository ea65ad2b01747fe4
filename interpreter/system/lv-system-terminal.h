/* The standard streams, and the terminal that they may lead to. lv_system_read() and
 * lv_system_write() speak UTF-8 with a terminal. */
#pragma once

#include <glib.h>

/* Descriptors. */
enum
{
  LV_STANDARD_INPUT,
  LV_STANDARD_OUTPUT,
  LV_STANDARD_ERROR,
};

/* What the user presses to end the input. */
extern const char lv_system_end_of_input_keys[];

/* Has a terminal follow escape sequences, and a closed pipe or a quota show up as a failed write.
 */
void lv_system_set_up_streams (void);

gboolean lv_system_is_terminal (int descriptor);
