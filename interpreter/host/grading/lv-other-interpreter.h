/* Running someone's own interpreter on a program, and making out what it did. */
#pragma once

#include "host/grading/lv-behaviour.h"

/* Splits a command into new words as a shell would, but expands nothing. It fails if the first is
 * not a program that can be run. */
GStrv lv_split_command (const char *command, GError **error);

/* Runs `command` on a test as lv_behaviour_of_run() would run it, with -ntc if `skip_check` says
 * so. Whatever the command started is ended with it. The caller owns the result. */
LvBehaviour *lv_behaviour_of_command (char *const *command, const LvTest *test, gboolean skip_check,
                                      int input, gint64 timeout, const gint *stop);
