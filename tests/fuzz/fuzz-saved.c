/* The loader of saved programs, and a bounded run of what it accepts. */
#include "fuzz.h"
#include "host/lv-extension-folders.h"
#include "languages/lv-saved-format.h"

static void
load (GBytes *file, LvExtensions *extensions)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (LvAnalysis) analysis = lv_saved_read (file, extensions, &error);

  g_assert_true ((analysis == NULL) != (error == NULL));
  if (analysis != NULL)
    lv_fuzz_exercise (analysis);
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  static LvExtensions *extensions;
  g_autoptr (GBytes) file = g_bytes_new (data, size);

  if (extensions == NULL)
    extensions = lv_extensions_new_default ();
  load (file, extensions);

  /* No mutation keeps the checksum right, so the payload is also tried under a fresh header. */
  if (size >= sizeof (LvSavedHeader))
    {
      g_autoptr (GBytes) payload =
          g_bytes_new (data + sizeof (LvSavedHeader), size - sizeof (LvSavedHeader));
      g_autoptr (GBytes) sealed = lv_saved_seal (payload);

      load (sealed, extensions);
    }
  return 0;
}
