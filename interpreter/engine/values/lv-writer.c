#include "engine/values/lv-writer.h"

#include <string.h>

#include "text/lv-spelling.h"

#define LONGEST_INTEGER (sizeof "-9223372036854775808")
#define LONGEST_CHARACTER 4

gboolean
lv_writer_flush (LvWriter *writer)
{
  gsize length = writer->length;

  writer->length = 0;
  return length == 0 || writer->drain (writer->data, writer->buffer, length);
}

gboolean
lv_writer_text (LvWriter *writer, const char *text, gssize length)
{
  gsize left = length < 0 ? strlen (text) : (gsize)length;

  for (;;)
    {
      gsize part = MIN (left, writer->capacity - writer->length);

      while (part < left && part > 0 && (text[part] & 0xC0) == 0x80)
        part--;
      memcpy (writer->buffer + writer->length, text, part);
      writer->length += part;
      text += part;
      left -= part;
      if (left == 0)
        return TRUE;
      if (!lv_writer_flush (writer))
        return FALSE;
    }
}

/* Several times as quick as printf, which matters to a program that prints millions of lines. */
static gboolean
write_integer (LvWriter *writer, gint64 integer)
{
  char digits[LONGEST_INTEGER];
  char *first = digits + sizeof digits;
  guint64 magnitude = integer < 0 ? -(guint64)integer : (guint64)integer;

  do
    *--first = (char)('0' + magnitude % 10);
  while ((magnitude /= 10) != 0);
  if (integer < 0)
    *--first = '-';
  return lv_writer_text (writer, first, digits + sizeof digits - first);
}

static gboolean
write_vector (LvWriter *writer, const LvVector *vector)
{
  for (gsize i = 0; i < vector->length; i++)
    if (!lv_writer_text (writer, i == 0 ? "[" : ";", 1)
        || !write_integer (writer, vector->items[i]))
      return FALSE;
  return lv_writer_text (writer, "]", 1);
}

static gboolean
write_list (LvWriter *writer, const LvList *list, const LvTraits *traits)
{
  if (!lv_writer_text (writer, "[", 1))
    return FALSE;
  for (gsize i = 0; i < list->length; i++)
    if (!lv_writer_text (writer, i == 0 ? "" : ", ", -1)
        || !lv_writer_value (writer, lv_list_get (list, i), traits))
      return FALSE;
  return lv_writer_text (writer, "]", 1);
}

/* A pair can be millions deep, so what is still to write is kept on the heap: for each pair that
 * is open, its second part, or NULL once only its closing parenthesis is left. */
static gboolean
write_pair (LvWriter *writer, const LvValue *value, const LvTraits *traits)
{
  g_autoptr (GPtrArray) open = g_ptr_array_new ();

  for (;;)
    {
      for (; value->type == LV_TYPE_PAIR; value = &value->pair->first)
        {
          g_ptr_array_add (open, &value->pair->second);
          if (!lv_writer_text (writer, "(", 1))
            return FALSE;
        }
      if (!lv_writer_value (writer, *value, traits))
        return FALSE;
      while (open->len > 0 && (value = g_ptr_array_steal_index (open, open->len - 1)) == NULL)
        if (!lv_writer_text (writer, ")", 1))
          return FALSE;
      if (value == NULL)
        return TRUE;
      g_ptr_array_add (open, NULL);
      if (!lv_writer_text (writer, ",", 1))
        return FALSE;
    }
}

gboolean
lv_writer_value (LvWriter *writer, LvValue value, const LvTraits *traits)
{
  switch (value.type)
    {
    case LV_TYPE_INTEGER:
      return write_integer (writer, value.integer);
    case LV_TYPE_BOOLEAN:
      return lv_writer_text (writer, value.integer ? traits->true_word : traits->false_word, -1);
    case LV_TYPE_STRING:
      return lv_writer_text (writer, value.string->text, value.string->length);
    case LV_TYPE_PAIR:
      return write_pair (writer, &value, traits);
    case LV_TYPE_VECTOR:
      return write_vector (writer, value.vector);
    case LV_TYPE_LIST:
      return write_list (writer, value.list, traits);
    case LV_TYPE_ALIAS:
      return lv_writer_value (writer, lv_value_resolve (value), traits);
    default:
      return lv_writer_text (writer, "?", 1);
    }
}

static gboolean
refuse (gpointer data, const char *text, gsize length)
{
  return FALSE;
}

char *
lv_value_abbreviate (LvValue value, const LvTraits *traits)
{
  /* The writing ends when the buffer is full, by which time there is more than will be kept. */
  char buffer[(LV_QUOTED_CHARACTERS + 2) * LONGEST_CHARACTER] = { 0 };
  LvWriter writer = { .buffer = buffer, .capacity = sizeof buffer - 1, .drain = refuse };

  lv_writer_value (&writer, value, traits);

  g_autofree char *text = lv_abbreviate (buffer, LV_QUOTED_CHARACTERS);

  return value.type == LV_TYPE_STRING ? g_strdup_printf ("\"%s\"", text) : g_steal_pointer (&text);
}
