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

static guint
count_digits (guint64 magnitude)
{
  guint count = 1;

  for (guint64 bound = 10; magnitude >= bound; bound *= 10)
    count++;
  return count;
}

/* Several times as quick as printf, which matters to a program that prints millions of lines. Each
 * division waits for the last, so it takes two digits at a time. */
static gboolean
write_integer (LvWriter *writer, gint64 integer)
{
  guint64 magnitude = integer < 0 ? -(guint64)integer : (guint64)integer;
  gsize length = count_digits (magnitude) + (integer < 0);

  if (writer->capacity - writer->length < length)
    {
      char text[LONGEST_INTEGER];

      return lv_writer_text (writer, text,
                             g_snprintf (text, sizeof text, "%" G_GINT64_FORMAT, integer));
    }

  char *first = writer->buffer + (writer->length += length);

  for (; magnitude >= 10; magnitude /= 100)
    {
      guint8 pair = magnitude % 100;

      *--first = (char)('0' + pair % 10);
      *--first = (char)('0' + pair / 10);
    }
  if (magnitude > 0 || integer == 0)
    *--first = (char)('0' + magnitude);
  if (integer < 0)
    *--first = '-';
  return TRUE;
}

static gboolean
write_scalar (LvWriter *writer, LvValue value, const LvTraits *traits)
{
  if (value.type == LV_TYPE_INTEGER)
    return write_integer (writer, value.integer);
  if (value.type == LV_TYPE_BOOLEAN)
    return lv_writer_text (writer, value.integer ? traits->true_word : traits->false_word, -1);
  return lv_writer_text (writer, "?", 1);
}

/* An object that is being written, and which of its pieces comes next. */
typedef struct
{
  const LvObject *object;
  gsize index;
} Place;

/* Values can nest millions deep, so the objects around the current one are kept on the heap. */
static gboolean
write_object (LvWriter *writer, const LvObject *object, const LvTraits *traits, gboolean shows)
{
  g_autoptr (GArray) outer = NULL;

  for (Place place = { object };;)
    {
      const LvKind *kind = place.object->kind;
      LvPiece piece =
          (shows && kind->show != NULL ? kind->show : kind->print) (place.object, place.index++);

      if (!lv_writer_punctuation (writer, piece.text))
        return FALSE;
      if (piece.value.type & LV_TYPES_HEAP)
        {
          if (outer == NULL)
            outer = g_array_new (FALSE, FALSE, sizeof (Place));
          g_array_append_val (outer, place);
          place = (Place){ piece.value.object };
        }
      else if (piece.value.type != 0)
        {
          if (!write_scalar (writer, piece.value, traits))
            return FALSE;
        }
      else if (outer != NULL && outer->len > 0)
        {
          place = g_array_index (outer, Place, outer->len - 1);
          g_array_set_size (outer, outer->len - 1);
        }
      else
        return TRUE;
    }
}

static inline gboolean
write_value (LvWriter *writer, LvValue value, const LvTraits *traits, gboolean shows)
{
  value = lv_value_resolve (value);

  /* A string knows its length, which saves measuring a long one. */
  if (value.type == LV_TYPE_STRING)
    return lv_writer_text (writer, value.string->text, value.string->length);
  return (value.type & LV_TYPES_HEAP) ? write_object (writer, value.object, traits, shows)
                                      : write_scalar (writer, value, traits);
}

gboolean
lv_writer_value (LvWriter *writer, LvValue value, const LvTraits *traits)
{
  return write_value (writer, value, traits, FALSE);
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

  write_value (&writer, value, traits, TRUE);

  g_autofree char *text = lv_abbreviate (buffer, LV_QUOTED_CHARACTERS);

  return lv_value_resolve (value).type == LV_TYPE_STRING ? g_strdup_printf ("\"%s\"", text)
                                                         : g_steal_pointer (&text);
}
