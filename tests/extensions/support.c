#include "support.h"

#include <glib/gstdio.h>

#include "engine/lv-run.h"
#include "host/lv-installation.h"
#include "system/lv-system-program.h"

char *
path_of_probe (const char *folder)
{
  return g_strconcat (folder, G_DIR_SEPARATOR_S "probe", lv_system_module_suffix, NULL);
}

void
install_probe (const char *variant, const char *folder)
{
  g_autofree char *filename = g_strconcat (variant, lv_system_module_suffix, NULL);
  g_autofree char *target = path_of_probe (folder);
  g_autofree char *contents = NULL;
  gsize length;

  g_assert_true (g_file_get_contents (g_test_get_filename (G_TEST_BUILT, filename, NULL), &contents,
                                      &length, NULL));
  g_assert_cmpint (g_mkdir_with_parents (folder, 0700), ==, 0);
  g_assert_true (g_file_set_contents (target, contents, length, NULL));
}

LvExtensions *
extensions_with (const char *variant)
{
  g_autofree char *own =
      g_build_filename (g_get_user_cache_dir (), variant != NULL ? variant : "none", NULL);
  g_autofree char *built = lv_installation_folder (LV_FOLDER_EXTENSIONS);

  if (variant != NULL)
    install_probe (variant, own);
  return lv_extensions_new ((const char *[]){ own, built, NULL });
}

LvAnalysis *
analyse (const char *text, LvExtensions *extensions)
{
  g_autoptr (LvSource) source = lv_source_new (text, -1);

  return lv_analyse (lv_language_for_id ("sapy"), source,
                     &(LvAnalysisOptions){ .extensions = extensions });
}

static gboolean
collect_output (gpointer output, const char *text, gsize length)
{
  g_string_append_len (output, text, length);
  return TRUE;
}

static LvInputStatus
supply_line (gpointer output, GString *line)
{
  g_string_append (line, "3");
  return LV_INPUT_LINE;
}

char *
run_within (const LvAnalysis *analysis, gint64 timeout)
{
  GString *output = g_string_new (NULL);
  LvHost host = { collect_output, supply_line, output };
  LvRunOptions options = { .max_memory = 1 << 20, .timeout = timeout };
  LvProgram program = lv_analysis_program (analysis);
  g_autoptr (LvDiagnostic) failure = NULL;
  const LvDiagnostic *error = lv_analysis_first_error (analysis);

  if (error == NULL && lv_run (&program, &host, &options, &failure) != LV_RUN_FINISHED)
    error = failure;
  if (error != NULL)
    {
      g_autofree char *line = lv_language_error_line (analysis->language, analysis->source, error);

      g_string_append (output, line);
    }
  return g_string_free (output, FALSE);
}

static void
remove_tree (const char *path)
{
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);
  const char *name;

  while (folder != NULL && (name = g_dir_read_name (folder)) != NULL)
    {
      g_autofree char *child = g_build_filename (path, name, NULL);

      remove_tree (child);
    }
  g_assert_cmpint (g_remove (path), ==, 0);
}

/* The tests have a home of their own. G_TEST_OPTION_ISOLATE_DIRS would make one, but it leaks. */
int
main (int argc, char **argv)
{
  g_autofree char *home = g_dir_make_tmp ("lavagna-extensions-XXXXXX", NULL);

  g_setenv ("HOME", home, TRUE);
  g_unsetenv ("XDG_CACHE_HOME");
  g_unsetenv ("XDG_CONFIG_HOME");
  g_unsetenv ("XDG_DATA_HOME");
  g_test_init (&argc, &argv, NULL);
  add_extension_tests ();
  add_saved_tests ();

  int status = g_test_run ();

  remove_tree (home);
  return status;
}
