/* From text to a bounded run, in the language whose id is LANGUAGE. */
#include "fuzz.h"
#include "host/lv-extension-folders.h"
#include "lv-invariants.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  static LvExtensions *extensions;

  if (!g_utf8_validate_len ((const char *)data, size, NULL))
    return 0;
  if (extensions == NULL)
    extensions = lv_extensions_new_default ();

  /* The length chooses the options, so that every input is a plain program. */
  LvAnalysisOptions options = { .skip_check = size % 2,
                                .strict = size % 7 == 0,
                                .extensions = extensions };
  g_autoptr (LvSource) source = lv_source_new ((const char *)data, size);
  g_autoptr (LvAnalysis) analysis = lv_analyse (lv_language_for_id (LANGUAGE), source, &options);

  lv_assert_invariants (analysis);
  lv_fuzz_exercise (analysis);
  return 0;
}
