/* Starts the fuzzers' corpora with generated programs: write-seeds FOLDER fills FOLDER/TARGET. */
#include <string.h>

#include "languages/lv-generator.h"
#include "languages/lv-saved.h"
#include "lv-trial.h"
#include "text/lv-encoding.h"

#define SEEDS 40

/* Takes `bytes`. */
static void
write_seed (const char *folder, const char *target, GBytes *bytes)
{
  g_autofree char *corpus = g_build_filename (folder, target, NULL);
  g_autofree char *name = g_compute_checksum_for_bytes (G_CHECKSUM_SHA1, bytes);
  g_autofree char *path = g_build_filename (corpus, name, NULL);
  g_autoptr (GError) error = NULL;

  g_mkdir_with_parents (corpus, 0777);
  g_file_set_contents (path, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), &error);
  g_assert_no_error (error);
  g_bytes_unref (bytes);
}

int
main (int argc, char **argv)
{
  g_assert_cmpint (argc, ==, 2);
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    for (guint seed = 0; seed < SEEDS; seed++)
      {
        g_autofree char *text = lv_generate_program (*language, seed, LV_GENERATE_WELL_TYPED);
        g_autoptr (LvAnalysis) analysis = lv_trial_analyse (*language, text);
        LvTextFormat format = { seed % 4, seed % 8 < 3, seed % 3 };

        write_seed (argv[1], (*language)->id, g_bytes_new (text, strlen (text)));
        write_seed (argv[1], "decoding", lv_encode (text, &format, NULL));
        if ((*language)->saved_extension != NULL)
          write_seed (argv[1], "saved", lv_saved_write (analysis));
      }
  return 0;
}
