#include "host/grading/lv-test.h"

#include <string.h>

#include "host/lv-files.h"
#include "languages/lv-editions.h"
#include "text/lv-escape.h"

static const char *const companion_extensions[] = {
  [LV_COMPANION_INPUT] = ".in",
  [LV_COMPANION_OUTPUT] = ".out",
  [LV_COMPANION_TOKENS] = ".lexer",
};

static gboolean
adopt_rule (LvTest *test, const char *folder, const LvLanguage *language)
{
  g_autofree char *names = lv_file_with_slashes (folder);

  for (const LvFolderRule *rule = language->test_folders; rule != NULL && rule->suffix != NULL;
       rule++)
    if (g_str_has_suffix (names, rule->suffix))
      {
        test->rule = rule;
        test->rule_language = language;
        return TRUE;
      }
  return FALSE;
}

static gboolean
adopt_any_rule (LvTest *test, const char *folder)
{
  const LvLanguage *const *language = lv_languages ();

  while (*language != NULL && !adopt_rule (test, folder, *language))
    language++;
  return *language != NULL;
}

void
lv_test_settle_rule (LvTest *test)
{
  g_autofree char *folder = g_path_get_dirname (test->path);

  if (test->rule != NULL && test->language != NULL && !adopt_rule (test, folder, test->language)
      && !test->rule->is_general && !lv_same_family (test->language, test->rule_language))
    test->rule = NULL;
}

gboolean
lv_folder_has_rule (const char *folder)
{
  return adopt_any_rule (&(LvTest){ 0 }, folder);
}

LvTest *
lv_test_new (const char *root, const char *path)
{
  LvTest *test = g_new0 (LvTest, 1);
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *below = lv_file_with_slashes (path + strlen (root));
  g_autofree char *relative = g_utf8_make_valid (below + (*below == '/'), -1);
  GString *name = g_string_new (NULL);

  lv_escape_controls (name, relative);
  test->name = g_string_free (name, FALSE);
  test->path = g_strdup (path);
  test->language = lv_language_for_filename (path);
  adopt_any_rule (test, folder);
  return test;
}

void
lv_test_free (LvTest *test)
{
  g_free (test->path);
  g_free (test->name);
  g_free (test);
}

LvEndings
lv_test_named_endings (const LvTest *test)
{
  const char *name = lv_file_last_name (test->path);
  LvEndings named = g_str_has_prefix (name, "PASS_")   ? LV_ENDS_WELL
                    : g_str_has_prefix (name, "FAIL_") ? LV_ENDS_IN_ANY_ERROR
                                                       : 0;

  if (test->rule == NULL || (named != 0 && !test->rule->is_general))
    return named;
  return test->rule->endings ?: test->rule->unchecked_endings;
}

/* A token file keeps the language's extension before its own, also beside a .txt. */
static char *
spell_companion (const LvTest *test, LvCompanion companion, const char *extension)
{
  gboolean is_doubled = companion == LV_COMPANION_TOKENS && test->language != NULL;
  g_autofree char *ending =
      g_strconcat (is_doubled ? test->language->extension : "", extension, NULL);

  return lv_file_with_extension (test->path, ending);
}

char *
lv_test_companion_path (const LvTest *test, LvCompanion companion)
{
  return spell_companion (test, companion, companion_extensions[companion]);
}

char *
lv_test_find_companion (const LvTest *test, LvCompanion companion)
{
  g_autofree char *capitals = g_ascii_strup (companion_extensions[companion], -1);
  g_auto (GStrv) candidates = g_new0 (char *, 5);

  candidates[0] = lv_test_companion_path (test, companion);
  candidates[1] = spell_companion (test, companion, capitals);
  candidates[2] = g_strconcat (test->path, companion_extensions[companion], NULL);
  candidates[3] = g_strconcat (test->path, capitals, NULL);
  /* Reading a named pipe or a device might never end. */
  for (char **candidate = candidates; *candidate != NULL; candidate++)
    if (g_file_test (*candidate, G_FILE_TEST_IS_REGULAR))
      return g_strdup (*candidate);
  return NULL;
}

gboolean
lv_is_companion (const char *path)
{
  const char *dot = strrchr (path, '.');

  for (gsize i = 0; dot != NULL && i < G_N_ELEMENTS (companion_extensions); i++)
    if (g_ascii_strcasecmp (dot, companion_extensions[i]) == 0)
      return TRUE;
  return FALSE;
}

gboolean
lv_test_compares_tokens (const LvTest *test)
{
  return test->language != NULL && test->language->has_token_files;
}
