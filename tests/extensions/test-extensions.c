/* Finding, checking and calling extension modules. */

#include <glib/gstdio.h>

#include "host/lv-extension-folders.h"
#include "support.h"

typedef struct
{
  const char *variant;
  const char *reason;
} Defect;

static const Defect defects[] = {
  { "no-symbol", "it does not define `lavagna_extension`" },
  { "newer", "built for version 2 of the extension interface" },
  { "no-version", "built for version 0 of the extension interface" },
  { "misnamed", "its `name` must be `PROBE`" },
  { "nameless", "its `name` must be `PROBE`" },
  { "odd-kind", "its `kind` is neither" },
  { "no-run", "it has no `run` function" },
};

static void
assert_run_has (LvExtensions *extensions, const char *text, const char *expected)
{
  g_autoptr (LvAnalysis) analysis = analyse (text, extensions);
  g_autofree char *output = run_within (analysis, 0);

  assert_contains (output, expected);
}

static void
test_statement (void)
{
  g_autoptr (LvExtensions) extensions = extensions_with ("statement");

  assert_run_has (extensions,
                  "PROBE : probe -1 + 2\nIF TRUE THEN PROBE ENDIF\nPROBE \"\" : PROBE true",
                  "nothing\ninteger\nnothing\nstring\nboolean\n");
  assert_run_has (extensions, "PRINT PROBE 1", "line 1: expected an expression");
}

static void
test_function (void)
{
  g_autoptr (LvExtensions) extensions = extensions_with ("function");

  assert_run_has (extensions, "PRINT INT PROBE \"4\" + 1 : PRINT PROBE 7",
                  "string\n5\ninteger\ntrue\n");
  assert_run_has (extensions, "PROBE 1", "line 1: expected a statement");
}

static void
assert_is_broken (LvExtensions *extensions, const char *reason)
{
  g_autofree char *start = g_strconcat ("line 2: the extension `PROBE` cannot be loaded from ",
                                        g_get_user_cache_dir (), NULL);

  assert_run_has (extensions, "\nPROBE", start);
  assert_run_has (extensions, "PRINT PROBE 1", reason);
  assert_run_has (extensions, "REM PROBE\nPRINT ABS -700", "700\n");
}

static void
test_defect (gconstpointer data)
{
  const Defect *defect = data;
  g_autoptr (LvExtensions) extensions = extensions_with (defect->variant);

  assert_is_broken (extensions, defect->reason);
}

static void
test_not_a_library (void)
{
  g_autoptr (LvExtensions) extensions = extensions_with ("statement");
  g_autofree char *folder = g_build_filename (g_get_user_cache_dir (), "statement", NULL);
  g_autofree char *path = path_of_probe (folder);

  g_assert_true (g_file_set_contents (path, "plain text", -1, NULL));
  assert_is_broken (extensions, NOT_A_LIBRARY);
}

static void
test_listing (void)
{
  g_autoptr (LvExtensions) extensions = extensions_with ("no-symbol");
  g_auto (GStrv) names = lv_extensions_list (extensions);
  const char *const expected[] = { "ABS", "INT", "PROBE", NULL };
  g_autoptr (GError) error = NULL;

  g_assert_cmpstrv (names, expected);
  g_assert_null (lv_extensions_find (extensions, "../no-symbol/probe", &error));
  g_assert_no_error (error);
}

/* The kind of the PROBE that the default folders give with this path, or -1 if there is none. */
static int
kind_found_with (const char *path)
{
  g_setenv ("LAVAGNA_EXTENSION_PATH", path, TRUE);

  g_autoptr (LvExtensions) extensions = lv_extensions_new_default ();
  const LavagnaExtension *probe = lv_extensions_find (extensions, "Probe", NULL);

  g_assert_nonnull (lv_extensions_find (extensions, "INT", NULL));
  return probe != NULL ? (int)probe->kind : -1;
}

static void
test_search_order (void)
{
  g_autofree char *user = g_build_filename (g_get_user_data_dir (), "lavagna", "extensions", NULL);
  const char *functions = g_get_user_cache_dir ();
  const char *statements = g_get_user_config_dir ();
  g_autofree char *one_way =
      g_strjoin (G_SEARCHPATH_SEPARATOR_S, "/nowhere", functions, statements, NULL);
  g_autofree char *other_way = g_strjoin (G_SEARCHPATH_SEPARATOR_S, statements, functions, NULL);

  install_probe ("function", functions);
  install_probe ("statement", statements);
  g_assert_cmpint (kind_found_with (other_way), ==, LAVAGNA_STATEMENT);
  install_probe ("statement", user);
  g_assert_cmpint (kind_found_with (one_way), ==, LAVAGNA_FUNCTION);
  g_assert_cmpint (kind_found_with (""), ==, LAVAGNA_STATEMENT);

  g_autofree char *installed = path_of_probe (user);

  g_assert_cmpint (g_remove (installed), ==, 0);
}

static void
test_working_folder (void)
{
  g_autofree char *before = g_get_current_dir ();
  g_autofree char *path =
      g_strjoin (G_SEARCHPATH_SEPARATOR_S, "", ".", "./", "", "../.cache", NULL);

  install_probe ("statement", g_get_user_cache_dir ());
  g_assert_cmpint (g_chdir (g_get_user_cache_dir ()), ==, 0);
  g_assert_cmpint (kind_found_with (path), ==, -1);
  g_assert_cmpint (g_chdir (before), ==, 0);
}

void
add_extension_tests (void)
{
  g_test_add_func ("/extensions/statement", test_statement);
  g_test_add_func ("/extensions/function", test_function);
  g_test_add_func ("/extensions/listing", test_listing);
  g_test_add_func ("/extensions/search-order", test_search_order);
  g_test_add_func ("/extensions/never-the-working-folder", test_working_folder);
  g_test_add_func ("/extensions/broken/not-a-library", test_not_a_library);
  for (gsize i = 0; i < G_N_ELEMENTS (defects); i++)
    {
      g_autofree char *path = g_strconcat ("/extensions/broken/", defects[i].variant, NULL);

      g_test_add_data_func (path, &defects[i], test_defect);
    }
}
