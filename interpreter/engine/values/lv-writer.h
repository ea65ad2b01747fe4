/* Values as text, through a buffer that is emptied whenever it fills. */
#pragma once

#include "engine/lv-program.h"
#include "engine/values/lv-kind.h"

typedef struct
{
  char *buffer;
  gsize length;
  gsize capacity; /* at least 32, so that any integer fits */
  /* Takes the buffer's text, which never ends inside a character. FALSE ends the writing. */
  gboolean (*drain) (gpointer data, const char *text, gsize length);
  gpointer data;
} LvWriter;

/* Each returns FALSE if the writing was ended. A value is written as a program prints it, and a
 * list as "[1, ?, 2]". */
gboolean lv_writer_flush (LvWriter *writer);
gboolean lv_writer_text (LvWriter *writer, const char *text, gssize length);
gboolean lv_writer_value (LvWriter *writer, LvValue value, const LvTraits *traits);

/* For a text that is usually one character, which needs neither measuring nor copying. */
static inline gboolean
lv_writer_punctuation (LvWriter *writer, const char *text)
{
  if (text[0] == '\0' || text[1] != '\0' || writer->length == writer->capacity)
    return lv_writer_text (writer, text, -1);
  writer->buffer[writer->length++] = text[0];
  return TRUE;
}

/* Returns a value's new text for a message or a view: short, as its kind shows it, and with a
 * string in quotes. */
char *lv_value_abbreviate (LvValue value, const LvTraits *traits);
