/* Looking back for the start of a line. */
#pragma once

#include <glib.h>

/* The last newline among the first `length` bytes of `text`, or NULL. */
static inline const char *
lv_find_last_newline (const char *text, gsize length)
{
  while (length > 0)
    if (text[--length] == '\n')
      return text + length;
  return NULL;
}
