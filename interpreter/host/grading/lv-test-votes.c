#include "host/grading/lv-test-votes.h"

#include <string.h>

#include "host/grading/lv-expectation.h"
#include "host/lv-files.h"
#include "languages/lv-editions.h"
#include "languages/lv-registry.h"

/* One program that is surely in an edition outweighs any number that may be. */
#define SURE (G_GUINT64_CONSTANT (1) << 32)

/* For each folder, the votes of the programs below it: an array with a place for each language. */
typedef GHashTable Ballot;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Ballot, g_hash_table_unref)

static Ballot *
new_ballot (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
}

/* Cuts the last name off `path`, unless there is none left. */
static gboolean
go_up (char *path)
{
  char *slash = strrchr (path, G_DIR_SEPARATOR);

  if (slash != NULL)
    *slash = '\0';
  return slash != NULL;
}

static void
cast_vote (Ballot *ballot, const LvTest *test, guint candidate, guint64 weight)
{
  g_autofree char *folder = g_strdup (test->path);

  while (go_up (folder))
    {
      if (!g_hash_table_contains (ballot, folder))
        g_hash_table_insert (ballot, g_strdup (folder), g_new0 (guint64, LV_N_LANGUAGES));
      ((guint64 *)g_hash_table_lookup (ballot, folder))[candidate] += weight;
    }
}

/* The winner in the nearest folder where one is sure, or else in the outermost; or NULL. Folders
 * with a rule are parts of one suite, so for them the search starts in the folder that holds them
 * all. */
static const LvLanguage *
find_winner (Ballot *ballot, const LvTest *test, const LvLanguage *family)
{
  g_autofree char *folder = g_path_get_dirname (test->path);
  const LvLanguage *winner = NULL;
  guint64 most = 0;

  if (test->rule != NULL)
    folder[strlen (folder) - strlen (test->rule->suffix)] = '\0';
  do
    {
      const guint64 *votes = g_hash_table_lookup (ballot, folder);

      for (guint i = 0; votes != NULL && i < LV_N_LANGUAGES; i++)
        if (votes[i] > most && (family == NULL || lv_same_family (lv_languages ()[i], family)))
          {
            winner = lv_languages ()[i];
            most = votes[i];
          }
    }
  while (most < SURE && go_up (folder));
  return winner;
}

/* A line or two, broken on purpose, can resemble any language, so in a suite the majority also
 * overrules what the text of a .txt suggests. If there is none, the layout itself tells. */
static void
elect_languages (GPtrArray *tests)
{
  g_autoptr (Ballot) ballot = new_ballot ();

  for (LvTest **test = (LvTest **)tests->pdata; *test != NULL; test++)
    for (guint i = 0; i < LV_N_LANGUAGES; i++)
      if (lv_languages ()[i] == (*test)->language)
        cast_vote (ballot, *test, i, SURE);
  for (LvTest **test = (LvTest **)tests->pdata; *test != NULL; test++)
    {
      const LvFolderRule *rule = (*test)->rule;
      const LvLanguage *winner = find_winner (ballot, *test, NULL) ?: (*test)->rule_language;
      gboolean is_in_suite = rule != NULL && (rule->is_general || winner == (*test)->rule_language);

      if (!(*test)->is_stray
          && ((*test)->language == NULL
              || (is_in_suite && lv_language_for_filename ((*test)->path) == NULL)))
        (*test)->language = winner;
    }
}

/* One year's syntax error may be another's program. */
static gboolean
must_not_parse (const LvTest *test)
{
  g_autofree char *path = lv_test_find_companion (test, LV_COMPANION_OUTPUT);
  g_autofree char *text = path != NULL ? lv_file_read_text (path, NULL) : NULL;
  g_auto (LvExpectation) expectation = { 0 };

  lv_expectation_from_text (&expectation, test->language, text, lv_test_named_endings (test));
  return (expectation.endings & LV_ENDS_IN (LV_PHASE_SYNTAX))
         && !(expectation.endings & LV_ENDS_WELL);
}

static void
vote_for_editions (Ballot *ballot, const LvTest *test)
{
  g_autofree char *text = lv_file_read_text (test->path, NULL);
  g_autoptr (LvSource) source = lv_source_new (text ?: "", -1);
  LvFit fits[LV_N_LANGUAGES];

  lv_editions_rate (test->language, source, fits);
  for (guint i = 0; i < LV_N_LANGUAGES; i++)
    if (fits[i] >= LV_FIT_LIKELY)
      cast_vote (ballot, test, i, fits[i] == LV_FIT_SURE ? SURE : 1);
}

static gboolean
has_editions (const LvTest *test)
{
  return test->language != NULL && test->language->family != NULL;
}

static void
elect_editions (GPtrArray *tests, const gint *stop)
{
  g_autoptr (Ballot) ballot = new_ballot ();

  for (LvTest **test = (LvTest **)tests->pdata; *test != NULL && !g_atomic_int_get (stop); test++)
    if (has_editions (*test) && !must_not_parse (*test))
      vote_for_editions (ballot, *test);
  for (LvTest **test = (LvTest **)tests->pdata; *test != NULL; test++)
    if (has_editions (*test))
      (*test)->language = find_winner (ballot, *test, (*test)->language) ?: (*test)->language;
}

void
lv_settle_languages (GPtrArray *tests, const LvLanguage *given, const gint *stop)
{
  if (given == NULL)
    {
      elect_languages (tests);
      elect_editions (tests, stop);
    }
  for (LvTest **test = (LvTest **)tests->pdata; *test != NULL; test++)
    {
      if (given != NULL && !(*test)->is_stray)
        (*test)->language = given;
      lv_test_settle_rule (*test);
    }
}

char *
lv_describe_editions (const GPtrArray *tests, gboolean with_first)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (0, NULL, TRUE);

  for (LvTest **test = (LvTest **)tests->pdata; *test != NULL; test++)
    if (has_editions (*test)
        && (with_first || (*test)->language != lv_first_edition ((*test)->language))
        && !g_ptr_array_find (names, (*test)->language->name, NULL))
      g_ptr_array_add (names, (gpointer)(*test)->language->name);
  return names->len > 0 ? g_strjoinv (", ", (char **)names->pdata) : NULL;
}
