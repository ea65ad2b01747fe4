/* From any bytes to text, its language, and back to bytes. */
#include "fuzz.h"
#include "languages/lv-detect.h"
#include "text/lv-encoding.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new (data, size);
  g_autoptr (GError) error = NULL;
  LvTextFormat format;
  g_autofree char *text = lv_decode (bytes, &format, &error);

  g_assert_true ((text == NULL) != (error == NULL));
  if (text == NULL)
    return 0;
  g_assert_true (g_utf8_validate (text, -1, NULL));

  g_autoptr (LvSource) source = lv_source_new (text, -1);
  g_autoptr (GBytes) saved = lv_encode (text, &format, &error);

  /* Whatever opens can be saved again in its own encoding. */
  g_assert_no_error (error);
  g_assert_nonnull (saved);
  lv_detect_language (source);
  return 0;
}
