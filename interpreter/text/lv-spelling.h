/* Helpers for messages that quote a user's words or guess what was meant. */
#pragma once

#include <glib.h>

/* Finds, among the candidates it is shown, the one that `word` is most likely a slip for. Start
 * it as `{ .word = word }`. It borrows all the strings. */
typedef struct
{
  const char *word;
  const char *best; /* NULL while no candidate is close enough to suggest */
  guint distance;   /* edits between `word` and `best`; 0 if only the letter case differs */
} LvNearest;

void lv_nearest_consider (LvNearest *nearest, const char *candidate);

/* Returns a new copy of `text` that suits a one-line message: cut with an ellipsis after
 * `most_characters`, and with control characters made visible. */
char *lv_abbreviate (const char *text, guint most_characters);

/* How much of a name or a value a message quotes. */
#define LV_QUOTED_CHARACTERS 40
