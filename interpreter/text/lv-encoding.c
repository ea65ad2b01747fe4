/* The conversions are written out because iconv refuses five bytes of Windows-1252, which a file
 * must keep, and because it loads modules that a small server may not have. */
#include "text/lv-encoding.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "text/lv-huge-pages.h"

#define BYTE_ORDER_MARK 0xFEFF
#define REPLACEMENT_CHARACTER 0xFFFD
#define UTF8_MARK "\xEF\xBB\xBF"
#define CONTROL_Z '\x1A'

/* Enough code units to see where UTF-16 keeps its zeros. */
#define SNIFFED_BYTES 4096

/* A program may hold a few stray control characters, which its lexer points out. About one byte
 * in nine of a binary file is one. */
#define FEW_CONTROLS 8
#define BYTES_FOR_EACH_CONTROL 20

G_DEFINE_QUARK (lv - encoding - error - quark, lv_encoding_error)

/* Where Windows-1252 differs from the first 256 characters of Unicode. */
#define FIRST_WINDOWS_BYTE 0x80
static const gunichar2 windows_characters[] = {
  0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
  0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
  0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
};

#define SIGNATURE(bytes) bytes, sizeof bytes - 1

static const struct
{
  const char *start;
  gsize length;
  const char *message;
} foreign_formats[] = {
  { SIGNATURE ("%PDF-"), N_ ("it is a PDF document, not text; copy the program out of it") },
  { SIGNATURE ("{\\rtf"), N_ ("it is an RTF document; save it again as plain text") },
  { SIGNATURE ("\xD0\xCF\x11\xE0"), N_ ("it is a Word document; save it again as plain text") },
  { SIGNATURE ("PK\3\4"), N_ ("it is a Word document or a ZIP archive, not plain text") },
  { SIGNATURE ("\xFF\xFE\0\0"), N_ ("it is in UTF-32; save it again as UTF-8") },
  { SIGNATURE ("\0\0\xFE\xFF"), N_ ("it is in UTF-32; save it again as UTF-8") },
};

const char *
lv_encoding_name (LvEncoding encoding)
{
  static const char *const names[] = { "UTF-8", "UTF-16 LE", "UTF-16 BE", "Windows-1252" };

  return names[encoding];
}

gsize
lv_encoding_unit_size (LvEncoding encoding)
{
  return encoding == LV_ENCODING_UTF16_LE || encoding == LV_ENCODING_UTF16_BE ? 2 : 1;
}

guint
lv_encoding_unit (LvEncoding encoding, const guint8 *bytes)
{
  if (encoding == LV_ENCODING_UTF16_LE)
    return bytes[0] | bytes[1] << 8;
  return encoding == LV_ENCODING_UTF16_BE ? bytes[0] << 8 | bytes[1] : bytes[0];
}

static gboolean
starts_with (const guint8 *bytes, gsize length, const char *start, gsize start_length)
{
  return length >= start_length && memcmp (bytes, start, start_length) == 0;
}

/* Programs are mostly ASCII, which in UTF-16 makes every other byte a zero. */
static gboolean
resembles (LvEncoding encoding, const guint8 *bytes, gsize length)
{
  gsize units = MIN (length, SNIFFED_BYTES) / 2;
  gsize ascii = 0;

  for (gsize i = 0; i < units; i++)
    {
      guint unit = lv_encoding_unit (encoding, bytes + 2 * i);

      ascii += unit > 0 && unit < 0x80;
    }
  return 3 * ascii > units;
}

LvEncoding
lv_encoding_sniff (const guint8 *bytes, gsize length, gsize *mark_length)
{
  for (LvEncoding order = LV_ENCODING_UTF16_LE; order <= LV_ENCODING_UTF16_BE; order++)
    {
      *mark_length = length >= 2 && lv_encoding_unit (order, bytes) == BYTE_ORDER_MARK ? 2 : 0;
      if (*mark_length > 0 || resembles (order, bytes, length))
        return order;
    }
  *mark_length = starts_with (bytes, length, SIGNATURE (UTF8_MARK)) ? strlen (UTF8_MARK) : 0;
  return LV_ENCODING_UTF8;
}

static gunichar
windows_character (guint8 byte)
{
  guint index = byte - FIRST_WINDOWS_BYTE;

  return index < G_N_ELEMENTS (windows_characters) ? windows_characters[index] : byte;
}

/* The character at `*offset`, which is moved past it; or 0 if what is there is not one. */
static gunichar
take_character (const guint8 *bytes, gsize length, LvEncoding encoding, gsize *offset)
{
  if (encoding == LV_ENCODING_WINDOWS_1252)
    return windows_character (bytes[(*offset)++]);
  *offset += 2;
  if (*offset > length)
    return 0;

  guint unit = lv_encoding_unit (encoding, bytes + *offset - 2);
  guint next = *offset + 2 <= length ? lv_encoding_unit (encoding, bytes + *offset) : 0;

  if ((unit & 0xFC00) != 0xD800 || (next & 0xFC00) != 0xDC00)
    return g_unichar_validate (unit) ? unit : 0;
  *offset += 2;
  return 0x10000 + ((unit & 0x3FF) << 10 | (next & 0x3FF));
}

/* The top bit shows a byte past ASCII, and subtracting 1 sets that of a NUL. Without a branch, the
 * C compiler has the loop look at many bytes at once. */
gboolean
lv_is_ascii (const char *text, gsize length)
{
  guint8 bits = 0;

  for (gsize i = 0; i < length; i++)
    bits |= text[i] | (guint8)(text[i] - 1);
  return bits < 0x80;
}

static gboolean
is_utf8 (const char *text, gsize length)
{
  return lv_is_ascii (text, length) || g_utf8_validate_len (text, length, NULL);
}

/* Appends the text, and returns FALSE if any of it had to be replaced. */
static gboolean
convert (const guint8 *bytes, gsize length, LvEncoding *encoding, GString *text)
{
  gboolean whole = TRUE;

  if (*encoding == LV_ENCODING_UTF8 && is_utf8 ((const char *)bytes, length))
    {
      g_string_append_len (text, (const char *)bytes, length);
      return TRUE;
    }
  if (*encoding == LV_ENCODING_UTF8)
    *encoding = LV_ENCODING_WINDOWS_1252;
  for (gsize offset = 0; offset < length;)
    {
      gunichar character = take_character (bytes, length, *encoding, &offset);

      whole &= character != 0;
      g_string_append_unichar (text, character != 0 ? character : REPLACEMENT_CHARACTER);
    }
  return whole;
}

void
lv_decode_piece (const guint8 *bytes, gsize length, LvEncoding encoding, GString *text)
{
  convert (bytes, length, &encoding, text);
}

static gboolean
has_many_controls (const GString *text)
{
  gsize controls = 0;

  for (gsize i = 0; i < text->len; i++)
    {
      guint8 byte = text->str[i];

      controls += (byte < ' ') & (byte != '\t') & (byte != '\n') & (byte != '\f') & (byte != '\r');
    }
  return controls > FEW_CONTROLS && controls > text->len / BYTES_FOR_EACH_CONTROL;
}

LvLineEnding
lv_unify_line_endings (GString *text)
{
  gsize counts[LV_LINE_ENDING_CR + 1] = { 0 };
  LvLineEnding commonest = LV_LINE_ENDING_LF;
  char *to = text->str;

  if (strchr (text->str, '\r') == NULL)
    return commonest;
  for (const char *from = text->str; *from != '\0'; from++)
    if (*from == '\r')
      {
        counts[from[1] == '\n' ? LV_LINE_ENDING_CRLF : LV_LINE_ENDING_CR]++;
        from += from[1] == '\n';
        *to++ = '\n';
      }
    else
      {
        counts[LV_LINE_ENDING_LF] += *from == '\n';
        *to++ = *from;
      }
  g_string_truncate (text, to - text->str);
  for (LvLineEnding ending = LV_LINE_ENDING_CRLF; ending <= LV_LINE_ENDING_CR; ending++)
    if (counts[ending] > counts[commonest])
      commonest = ending;
  return commonest;
}

static char *
refuse (const char *message, GError **error)
{
  g_set_error_literal (error, LV_ENCODING_ERROR, LV_ENCODING_ERROR_NOT_TEXT, message);
  return NULL;
}

char *
lv_decode (GBytes *bytes, LvTextFormat *format, GError **error)
{
  gsize length = g_bytes_get_size (bytes);
  const guint8 *data = length > 0 ? g_bytes_get_data (bytes, NULL) : (const guint8 *)"";
  g_autoptr (GString) text = g_string_sized_new (length);
  gsize mark_length;

  for (guint i = 0; i < G_N_ELEMENTS (foreign_formats); i++)
    if (starts_with (data, length, foreign_formats[i].start, foreign_formats[i].length))
      return refuse (_ (foreign_formats[i].message), error);

  lv_prefer_huge_pages (text->str, length);
  *format = (LvTextFormat){ .encoding = lv_encoding_sniff (data, length, &mark_length) };
  format->has_mark = mark_length > 0;
  if (!convert (data + mark_length, length - mark_length, &format->encoding, text)
      || has_many_controls (text))
    return refuse (
        format->has_mark
            ? _ ("it starts as Unicode text, but is cut short or damaged")
            : _ ("it is a binary file, not text: it holds NUL or other control characters"),
        error);

  format->ends_with_control_z = text->len > 0 && text->str[text->len - 1] == CONTROL_Z;
  g_string_truncate (text, text->len - format->ends_with_control_z);
  format->line_ending = lv_unify_line_endings (text);
  return g_string_free (g_steal_pointer (&text), FALSE);
}

static void
put_unit (GString *bytes, LvEncoding encoding, guint unit)
{
  gboolean high_first = encoding == LV_ENCODING_UTF16_BE;

  g_string_append_c (bytes, high_first ? unit >> 8 : unit);
  g_string_append_c (bytes, high_first ? unit : unit >> 8);
}

static gboolean
put_windows_character (GString *bytes, gunichar character)
{
  for (guint byte = character < FIRST_WINDOWS_BYTE ? character : FIRST_WINDOWS_BYTE;
       byte <= G_MAXUINT8; byte++)
    if (windows_character (byte) == character)
      {
        g_string_append_c (bytes, byte);
        return TRUE;
      }
  return FALSE;
}

static gboolean
put_character (GString *bytes, LvEncoding encoding, gunichar character)
{
  if (encoding == LV_ENCODING_WINDOWS_1252)
    return put_windows_character (bytes, character);
  if (encoding == LV_ENCODING_UTF8)
    g_string_append_unichar (bytes, character);
  else if (character < 0x10000)
    put_unit (bytes, encoding, character);
  else
    {
      put_unit (bytes, encoding, 0xD800 | (character - 0x10000) >> 10);
      put_unit (bytes, encoding, 0xDC00 | (character & 0x3FF));
    }
  return TRUE;
}

static void
put_line_ending (GString *bytes, const LvTextFormat *format)
{
  if (format->line_ending != LV_LINE_ENDING_LF)
    put_character (bytes, format->encoding, '\r');
  if (format->line_ending != LV_LINE_ENDING_CR)
    put_character (bytes, format->encoding, '\n');
}

GBytes *
lv_encode (const char *text, const LvTextFormat *format, GError **error)
{
  g_autoptr (GString) bytes = g_string_new (NULL);

  /* Windows-1252 has no mark of its own: one that a file had was UTF-8's. */
  if (format->has_mark && !put_character (bytes, format->encoding, BYTE_ORDER_MARK))
    g_string_append (bytes, UTF8_MARK);
  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    if (*at == '\n' || *at == '\r')
      {
        at += at[0] == '\r' && at[1] == '\n';
        put_line_ending (bytes, format);
      }
    else if (!put_character (bytes, format->encoding, g_utf8_get_char (at)))
      {
        g_set_error (error, LV_ENCODING_ERROR, LV_ENCODING_ERROR_UNREPRESENTABLE,
                     _ ("the character `%.*s` does not exist in %s"),
                     (int)(g_utf8_next_char (at) - at), at, lv_encoding_name (format->encoding));
        return NULL;
      }
  if (format->ends_with_control_z)
    put_character (bytes, format->encoding, CONTROL_Z);
  return g_string_free_to_bytes (g_steal_pointer (&bytes));
}
