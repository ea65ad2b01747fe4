#include "host/grading/lv-test-finder.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "host/grading/lv-test-votes.h"
#include "host/lv-files.h"
#include "languages/lv-detect.h"

/* Such files often quote code, so their text alone would let them pass for programs. */
#define NOTE_NAMES                                                                                 \
  "^(readme|leggimi|notes?|appunti|todo|licen[cs]e|copying|changelog|authors|requirements|cmake"   \
  "[a-z]*|meson_options|install_manifest)([^a-z].*)?\\.txt$|^(setup|conftest|__init__)\\.py$"

static const char *const build_folders[] = { "CMakeFiles",  "meson-logs",   "meson-private",
                                             "__pycache__", "node_modules", NULL };

typedef struct
{
  const char *root;
  const gint *stop;
  GRegex *note_names;
  GPtrArray *tests;
  guint n_programs;
} Search;

static gboolean
has_companion (const LvTest *test, LvCompanion companion)
{
  g_autofree char *path = lv_test_find_companion (test, companion);

  return path != NULL;
}

/* Looks into a .txt for its language, and tells whether it might be a program at all. */
static gboolean
inspect_text (LvTest *test)
{
  g_autofree char *text = lv_file_read_text (test->path, NULL);

  if (text == NULL)
    return FALSE;

  g_autoptr (LvSource) source = lv_source_new (text, -1);

  test->language = lv_detect_language (source);
  return test->language != NULL || *g_strchug (text) == '\0';
}

static gboolean
is_program (const Search *search, LvTest *test, const char *name)
{
  g_autofree char *lower = g_ascii_strdown (name, -1);
  g_autofree char *valid = g_utf8_make_valid (lower, -1);

  if (test->language == NULL && !g_str_has_suffix (valid, ".txt"))
    return FALSE;

  gboolean is_plausible = test->language != NULL || inspect_text (test);

  if (has_companion (test, LV_COMPANION_OUTPUT) || has_companion (test, LV_COMPANION_TOKENS))
    return TRUE;
  return (is_plausible || lv_test_named_endings (test) != 0)
         && !g_regex_match (search->note_names, valid, 0, NULL);
}

/* In a folder that some course has for programs, a file that is passed over would go unnoticed. */
static void
consider_file (Search *search, const char *path, const char *name, gboolean is_in_suite)
{
  g_autoptr (LvTest) test = lv_test_new (search->root, path);

  test->is_stray = !g_file_test (path, G_FILE_TEST_IS_REGULAR) || !is_program (search, test, name);
  search->n_programs += !test->is_stray;
  if (test->is_stray)
    test->language = NULL;
  if (!test->is_stray || (is_in_suite && !lv_is_companion (name)))
    g_ptr_array_add (search->tests, g_steal_pointer (&test));
}

static void
blame_folder (const char *folder, GError **error)
{
  g_autofree char *name = g_filename_display_name (folder);

  g_prefix_error (error, "%s: ", name);
}

/* Links to folders are not followed, because they may form a loop. */
static gboolean
search_folder (Search *search, const char *folder, gboolean is_in_suite, GError **error)
{
  g_autoptr (GPtrArray) names = lv_file_list_folder (folder, error);
  gboolean fine = names != NULL;

  is_in_suite |= lv_folder_has_rule (folder);
  if (!fine)
    blame_folder (folder, error);
  for (guint i = 0; fine && i < names->len && !g_atomic_int_get (search->stop); i++)
    {
      const char *name = names->pdata[i];
      g_autofree char *path = g_build_filename (folder, name, NULL);

      if (name[0] == '.' || g_strv_contains (build_folders, name))
        continue;
      if (g_file_test (path, G_FILE_TEST_IS_DIR) && !g_file_test (path, G_FILE_TEST_IS_SYMLINK))
        fine = search_folder (search, path, is_in_suite, error);
      else
        consider_file (search, path, name, is_in_suite);
    }
  return fine;
}

GPtrArray *
lv_find_tests (const char *folder, const LvLanguage *language, const gint *stop, GError **error)
{
  g_autofree char *root = lv_system_absolute_path (folder);
  g_autoptr (GRegex) note_names = g_regex_new (NOTE_NAMES, 0, 0, NULL);
  g_autoptr (GPtrArray) tests =
      g_ptr_array_new_null_terminated (0, (GDestroyNotify)lv_test_free, TRUE);
  Search search = { root, stop, note_names, tests };

  if (!search_folder (&search, root, FALSE, error))
    return NULL;
  if (search.n_programs == 0)
    {
      g_set_error_literal (error, G_FILE_ERROR, G_FILE_ERROR_NOENT,
                           _ ("there are no programs in this folder"));
      blame_folder (root, error);
      return NULL;
    }
  lv_settle_languages (tests, language, stop);
  return g_steal_pointer (&tests);
}
