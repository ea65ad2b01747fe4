/* Between the bytes of a file, as people save it, and text. */
#pragma once

#include <glib.h>

typedef enum
{
  LV_ENCODING_UTF8,
  LV_ENCODING_UTF16_LE,
  LV_ENCODING_UTF16_BE,
  LV_ENCODING_WINDOWS_1252,
} LvEncoding;

typedef enum
{
  LV_LINE_ENDING_LF,
  LV_LINE_ENDING_CRLF,
  LV_LINE_ENDING_CR,
} LvLineEnding;

/* How a file was saved. All zeros is plain UTF-8. */
typedef struct
{
  LvEncoding encoding;
  gboolean has_mark;        /* a byte-order mark */
  LvLineEnding line_ending; /* the commonest, if it has several */
  gboolean ends_with_control_z;
} LvTextFormat;

#define LV_ENCODING_ERROR (lv_encoding_error_quark ())
GQuark lv_encoding_error_quark (void);

typedef enum
{
  LV_ENCODING_ERROR_NOT_TEXT,
  LV_ENCODING_ERROR_UNREPRESENTABLE,
} LvEncodingError;

/* Returns the new text of `bytes`, in UTF-8 with LF endings and without mark or Ctrl-Z, and fills
 * `format`. What is not text fails with a message that says what it is instead. */
char *lv_decode (GBytes *bytes, LvTextFormat *format, GError **error);

/* The reverse. It fails, naming the character, if the encoding cannot hold the text. */
GBytes *lv_encode (const char *text, const LvTextFormat *format, GError **error);

/* Makes every line ending an LF, and returns the kind that was commonest. */
LvLineEnding lv_unify_line_endings (GString *text);

/* Whether the bytes are all ASCII, and none is NUL. */
gboolean lv_is_ascii (const char *text, gsize length);

/* The static, usual name of an encoding, such as "UTF-8". */
const char *lv_encoding_name (LvEncoding encoding);

/* For text that arrives in pieces. The first tells from the opening bytes whether they are UTF-16,
 * and in which order, and gives UTF-8 if not; it sets `mark_length`. The second appends a piece to
 * `text` as UTF-8, replacing what is no character, and reads bad UTF-8 as Windows-1252. */
LvEncoding lv_encoding_sniff (const guint8 *bytes, gsize length, gsize *mark_length);
void lv_decode_piece (const guint8 *bytes, gsize length, LvEncoding encoding, GString *text);

/* The size in bytes of an encoding's code unit, and the unit that starts at `bytes`. */
gsize lv_encoding_unit_size (LvEncoding encoding);
guint lv_encoding_unit (LvEncoding encoding, const guint8 *bytes);
