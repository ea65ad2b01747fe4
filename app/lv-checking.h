/* What `test` and `hunt` share: the options that name the user's interpreter, a line of progress,
 * and ending when asked to. */
#pragma once

#include "lv-command.h"

#include "system/lv-system-signals.h"

/* The user's interpreter. It owns all that it holds. */
typedef struct
{
  char *against; /* these two as they were given, or NULL */
  char *pattern;
  GStrv command;
  GRegex *ignore;
} LvAgainst;

/* clang-format off */
#define LV_AGAINST_ENTRIES(self)                                                                   \
  { "against", 0, 0, G_OPTION_ARG_FILENAME, &(self)->against,                                      \
    N_ ("Grade this interpreter; {} stands for the program"), N_ ("COMMAND") },                    \
  { "ignore", 0, 0, G_OPTION_ARG_FILENAME, &(self)->pattern,                                       \
    N_ ("Remove what matches from all that your interpreter prints"), "REGEX" }
/* clang-format on */

/* Fills in the last two fields from the first two, or complains and returns FALSE. */
gboolean lv_against_read (LvAgainst *self);
void lv_against_clear (LvAgainst *self);

/* Writes what the trivial programs showed to standard error. Each may be NULL. */
void lv_report_first_impressions (const char *trouble, const char *lessons);

/* Replaces the line of progress, if standard error is a terminal. An empty text wipes it. */
void lv_show_progress (const char *text);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LvAgainst, lv_against_clear)
