/* Decoding and encoding give a file back byte for byte. */
#include <string.h>

#include "text/lv-encoding.h"

#define BYTES(text) text, sizeof text - 1

static void
check_round_trip (const char *data, gsize length, const char *expected, LvEncoding encoding)
{
  g_autoptr (GBytes) bytes = g_bytes_new (data, length);
  LvTextFormat format;
  g_autofree char *text = lv_decode (bytes, &format, NULL);

  g_assert_cmpstr (text, ==, expected);
  g_assert_cmpint (format.encoding, ==, encoding);

  g_autoptr (GBytes) again = lv_encode (text, &format, NULL);

  g_assert_true (g_bytes_equal (again, bytes));
}

static void
test_round_trips (void)
{
  check_round_trip (BYTES (""), "", LV_ENCODING_UTF8);
  check_round_trip (BYTES ("è\r\nb\r\n\x1A"), "è\nb\n", LV_ENCODING_UTF8);
  check_round_trip (BYTES ("\xEF\xBB\xBFx\ry"), "x\ny", LV_ENCODING_UTF8);
  check_round_trip (BYTES ("\x80\x93\xE8\x81\n"), "€“è\xC2\x81\n", LV_ENCODING_WINDOWS_1252);
  check_round_trip (BYTES ("\xEF\xBB\xBF\xE8"), "è", LV_ENCODING_WINDOWS_1252);
  check_round_trip (BYTES ("x\0\r\0\n\0"), "x\n", LV_ENCODING_UTF16_LE);
  check_round_trip (BYTES ("\0x\0\xE8"), "xè", LV_ENCODING_UTF16_BE);
  check_round_trip (BYTES ("\xFF\xFE\x3D\xD8\x42\xDE"), "🙂", LV_ENCODING_UTF16_LE);
  check_round_trip (BYTES ("\xFE\xFF\xD8\x3D\xDE\x42"), "🙂", LV_ENCODING_UTF16_BE);
}

static void
test_mixed_endings_take_the_commonest (void)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (BYTES ("a\nb\r\nc\r\nd\r"));
  LvTextFormat format;
  g_autofree char *text = lv_decode (bytes, &format, NULL);

  g_assert_cmpstr (text, ==, "a\nb\nc\nd\n");
  g_assert_cmpint (format.line_ending, ==, LV_LINE_ENDING_CRLF);
}

static void
test_a_missing_character_is_named (void)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (lv_encode ("è → b", &(LvTextFormat){ LV_ENCODING_WINDOWS_1252 }, &error));
  g_assert_error (error, LV_ENCODING_ERROR, LV_ENCODING_ERROR_UNREPRESENTABLE);
  g_assert_nonnull (strstr (error->message, "`→`"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/encoding/round-trips", test_round_trips);
  g_test_add_func ("/encoding/mixed-endings", test_mixed_endings_take_the_commonest);
  g_test_add_func ("/encoding/missing-character", test_a_missing_character_is_named);
  return g_test_run ();
}
