#include "host/grading/lv-test-finder.h"

#include <dirent.h>
#include <errno.h>
#include <glib/gi18n-lib.h>
#include <stdlib.h>
#include <string.h>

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
  GHashTable *votes; /* for each folder, how many programs below it have each language */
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

static void
consider_file (Search *search, const char *path, const char *name)
{
  g_autoptr (LvTest) test = lv_test_new (search->root, path);

  if (g_file_test (path, G_FILE_TEST_IS_REGULAR) && is_program (search, test, name))
    g_ptr_array_add (search->tests, g_steal_pointer (&test));
}

static void
blame_folder (const char *folder, GError **error)
{
  g_autofree char *name = g_filename_display_name (folder);

  g_prefix_error (error, "%s: ", name);
}

static int
is_wanted (const struct dirent *entry)
{
  return entry->d_name[0] != '.' && !g_strv_contains (build_folders, entry->d_name);
}

/* Links to folders are not followed, because they may form a loop. */
static gboolean
search_folder (Search *search, const char *folder, GError **error)
{
  g_autofree struct dirent **entries = NULL;
  int count = scandir (folder, &entries, is_wanted, versionsort);
  gboolean fine = count >= 0 || lv_file_fail (errno, error);

  if (!fine)
    blame_folder (folder, error);
  for (int i = 0; i < count; i++)
    {
      g_autofree struct dirent *entry = entries[i];
      g_autofree char *path = g_build_filename (folder, entry->d_name, NULL);

      if (!fine || g_atomic_int_get (search->stop))
        continue;
      if (g_file_test (path, G_FILE_TEST_IS_DIR) && !g_file_test (path, G_FILE_TEST_IS_SYMLINK))
        fine = search_folder (search, path, error);
      else
        consider_file (search, path, entry->d_name);
    }
  return fine;
}

/* Cuts the last name off `path`, unless there is none left. */
static gboolean
go_up (char *path)
{
  char *slash = strrchr (path, '/');

  if (slash != NULL)
    *slash = '\0';
  return slash != NULL;
}

static void
cast_vote (Search *search, const LvTest *test)
{
  g_autofree char *folder = g_strdup (test->path);

  while (test->language != NULL && go_up (folder))
    {
      GHashTable *tally = g_hash_table_lookup (search->votes, folder);

      if (tally == NULL)
        {
          tally = g_hash_table_new (NULL, NULL);
          g_hash_table_insert (search->votes, g_strdup (folder), tally);
        }

      guint count = GPOINTER_TO_UINT (g_hash_table_lookup (tally, test->language));

      g_hash_table_insert (tally, (gpointer)test->language, GUINT_TO_POINTER (count + 1));
    }
}

static const LvLanguage *
find_winner (GHashTable *tally)
{
  const LvLanguage *winner = NULL;

  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    if (GPOINTER_TO_UINT (g_hash_table_lookup (tally, *language))
        > GPOINTER_TO_UINT (g_hash_table_lookup (tally, winner)))
      winner = *language;
  return winner;
}

/* The commonest language in the nearest folder that has any. Folders with a rule are parts of one
 * suite, so for them the search starts in the folder that holds them all, and if it finds
 * nothing the layout itself tells. */
static const LvLanguage *
ask_neighbours (const Search *search, const LvTest *test)
{
  g_autofree char *folder = g_path_get_dirname (test->path);

  if (test->rule != NULL)
    folder[strlen (folder) - strlen (test->rule->suffix)] = '\0';
  do
    if (g_hash_table_contains (search->votes, folder))
      return find_winner (g_hash_table_lookup (search->votes, folder));
  while (go_up (folder));
  return test->rule_language;
}

/* A line or two, broken on purpose, can resemble any language, so in a suite the majority also
 * overrules what the text of a .txt suggests. */
static void
settle_languages (Search *search, const LvLanguage *given)
{
  for (guint i = 0; i < search->tests->len; i++)
    cast_vote (search, g_ptr_array_index (search->tests, i));
  for (guint i = 0; i < search->tests->len; i++)
    {
      LvTest *test = g_ptr_array_index (search->tests, i);

      if (given != NULL)
        test->language = given;
      else if (test->language == NULL
               || (test->rule != NULL && lv_language_for_filename (test->path) == NULL))
        test->language = ask_neighbours (search, test);
    }
}

GPtrArray *
lv_find_tests (const char *folder, const LvLanguage *language, const gint *stop, GError **error)
{
  g_autofree char *root = lv_file_absolute_path (folder);
  g_autoptr (GRegex) note_names = g_regex_new (NOTE_NAMES, 0, 0, NULL);
  g_autoptr (GPtrArray) tests = g_ptr_array_new_with_free_func ((GDestroyNotify)lv_test_free);
  g_autoptr (GHashTable) votes =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_hash_table_unref);
  Search search = { root, stop, note_names, tests, votes };

  if (!search_folder (&search, root, error))
    return NULL;
  if (tests->len == 0)
    {
      g_set_error_literal (error, G_FILE_ERROR, G_FILE_ERROR_NOENT,
                           _ ("there are no programs in this folder"));
      blame_folder (root, error);
      return NULL;
    }
  settle_languages (&search, language);
  return g_steal_pointer (&tests);
}
