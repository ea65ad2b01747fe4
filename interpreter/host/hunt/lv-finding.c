#include "host/hunt/lv-finding.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <string.h>

#include "host/lv-files.h"
#include "languages/lv-editions.h"

/* A candidate may print without end, and what matters is near the start. */
#define MOST_CHARACTERS 2000

static const char *const symptoms[] = {
  [LV_SYMPTOM_OUTPUT] = N_ ("the result is wrong"),
  [LV_SYMPTOM_REFUSED] = N_ ("an error is reported where there is none"),
  [LV_SYMPTOM_ACCEPTED] = N_ ("an error is missed"),
  [LV_SYMPTOM_CRASH] = N_ ("it crashes"),
  [LV_SYMPTOM_HANG] = N_ ("it does not end"),
};

static char *
describe (const LvBehaviour *behaviour)
{
  g_autofree char *transcript = lv_behaviour_transcript (behaviour);
  gboolean is_long = g_utf8_strlen (transcript, -1) > MOST_CHARACTERS;
  GString *text = g_string_new_len (
      transcript,
      is_long ? g_utf8_offset_to_pointer (transcript, MOST_CHARACTERS) - transcript : -1);

  g_string_append (text, is_long ? "…\n" : "");
  if (behaviour->endings == 0)
    g_string_append_printf (text, "(%s)\n", behaviour->remark);
  return g_string_free (text, FALSE);
}

LvFinding *
lv_finding_new (const LvSpecimen *specimen, const char *title, const char *rule, gboolean is_open)
{
  LvFinding finding = {
    .title = is_open ? g_strdup_printf (_ ("Another choice: %s"), title)
                     : g_strconcat (title, ": ", _ (symptoms[specimen->symptom]), NULL),
    .rule = g_strdup (rule),
    .is_open = is_open,
    .program = g_strdup (specimen->text),
    .input = g_strdup (specimen->setting.input),
    .skips_check = specimen->setting.skips_check,
    .expected = lv_behaviour_transcript (specimen->expected),
    .actual = describe (specimen->actual),
    .endings = specimen->expected->endings,
  };
  g_auto (LvExpectation) expected = { 0 };

  lv_expectation_from_behaviour (&expected, specimen->expected);
  lv_compare (&expected, specimen->actual, &finding.comparison);
  for (const LvNode *node = specimen->analysis->tree->root; node != NULL;
       node = lv_node_walk (node))
    finding.reads |= node->kind == LV_NODE_INPUT;
  return g_atomic_rc_box_dup (sizeof finding, &finding);
}

LvFinding *
lv_finding_ref (LvFinding *finding)
{
  return g_atomic_rc_box_acquire (finding);
}

static void
clear_finding (gpointer data)
{
  LvFinding *finding = data;

  g_free (finding->title);
  g_free (finding->rule);
  g_free (finding->program);
  g_free (finding->input);
  g_free (finding->expected);
  g_free (finding->actual);
  lv_comparison_clear (&finding->comparison);
}

void
lv_finding_unref (LvFinding *finding)
{
  g_atomic_rc_box_release_full (finding, clear_finding);
}

const char *
lv_finding_describe_program (const LvFinding *finding)
{
  if (*finding->program != '\0' && !g_str_has_suffix (finding->program, "\n"))
    return finding->skips_check ? _ ("The program, with -ntc and no line end after it:")
                                : _ ("The program, with no line end after it:");
  return finding->skips_check ? _ ("The program, with -ntc:") : _ ("The program:");
}

/* As a test folder */

/* Returns the new path, without an extension, of the first finding that the folder has no file for.
 */
static char *
choose_stem (const char *folder, const char *const *extensions, gsize n_extensions)
{
  for (guint number = 1;; number++)
    {
      g_autofree char *stem = g_strdup_printf ("%s/finding%02u", folder, number);
      gboolean is_free = TRUE;

      for (gsize i = 0; i < n_extensions; i++)
        {
          g_autofree char *path = g_strconcat (stem, extensions[i], NULL);

          is_free &= !g_file_test (path, G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK);
        }
      if (is_free)
        return g_steal_pointer (&stem);
    }
}

/* The folder of a course that is run only with -ntc, and may end as the finding does. */
static const char *
choose_subfolder (const LvFinding *finding, const LvLanguage *language)
{
  const LvFolderRule *rule = lv_first_edition (language)->test_folders;

  while (finding->skips_check
         && (rule->endings != 0 || !(rule->unchecked_endings & finding->endings)))
    rule++;
  return finding->skips_check ? rule->suffix : "";
}

static gboolean
write_finding (const LvFinding *finding, const LvLanguage *language, const char *root,
               GError **error)
{
  const char *const extensions[] = { language->extension, ".out", ".in" };
  const char *const texts[] = { finding->program, finding->expected, finding->input };
  g_autofree char *folder = g_strconcat (root, choose_subfolder (finding, language), NULL);
  g_autofree char *stem = choose_stem (folder, extensions, G_N_ELEMENTS (extensions));

  if (g_mkdir_with_parents (folder, 0777) != 0)
    return lv_file_fail (errno, error);
  for (gsize i = 0; i < G_N_ELEMENTS (texts) - !finding->reads; i++)
    {
      g_autofree char *path = g_strconcat (stem, extensions[i], NULL);
      g_autoptr (GBytes) contents = g_bytes_new (texts[i], strlen (texts[i]));

      if (!lv_file_write (path, contents, error))
        return FALSE;
    }
  return TRUE;
}

gboolean
lv_findings_write (const GPtrArray *findings, const LvLanguage *language, const char *folder,
                   GError **error)
{
  if (g_mkdir_with_parents (folder, 0777) != 0)
    return lv_file_fail (errno, error);
  for (guint i = 0; i < findings->len; i++)
    if (!((const LvFinding *)findings->pdata[i])->is_open
        && !write_finding (findings->pdata[i], language, folder, error))
      return FALSE;
  return TRUE;
}
