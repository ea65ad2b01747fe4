/* Runs every case of every cases/TOPIC.cases file in a language's folder, each as a test. */
#include <string.h>

#include "cases.h"
#include "engine/lv-run.h"
#include "languages/lv-extensions.h"

/* Turns a case that loops by mistake into a failure rather than a hang. */
#define RUN_TIMEOUT (20 * G_USEC_PER_SEC)

static void fail (const Case *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

static void
fail (const Case *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *reason = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_test_message ("%s: %s", self->place, reason);
  g_test_fail ();
}

static void
compare_text (const Case *self, const char *what, GString *found, GString *expected)
{
  if (!g_str_equal (trim_blank_lines (found), trim_blank_lines (expected)))
    fail (self, "%s is\n%sbut should be\n%s", what, found->str, expected->str);
}

/* Tokens and tree */

static void
check_tokens (const Case *self, const LvTokens *tokens)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < tokens->length; i++)
    g_string_append_printf (names, i > 0 ? ",%s" : "%s",
                            lv_tokens_name (tokens, &tokens->items[i]));
  compare_text (self, "the token list", names, self->tokens);
}

static void
write_tree (GString *text, const LvNode *node)
{
  if (node->first_child == NULL)
    {
      g_string_append (text, node->label);
      return;
    }
  g_string_append_printf (text, "(%s", node->label);
  LV_FOR_EACH_CHILD (child, node)
    write_tree (g_string_append_c (text, ' '), child);
  g_string_append_c (text, ')');
}

static void
check_tree (const Case *self, const LvTree *tree)
{
  g_autoptr (GString) text = g_string_new (NULL);

  write_tree (text, tree->root);
  compare_text (self, "the tree", text, self->tree);
}

/* Errors and warnings */

static void
check_mend (const Case *self, const LvSource *source, const LvDiagnostic *found, GString *expected)
{
  g_autoptr (GString) text = g_string_new (lv_source_text (source));

  if (found->replacement == NULL)
    {
      fail (self, "\"%s\" has no mend", found->message);
      return;
    }
  g_string_erase (text, found->replaced.start, found->replaced.end - found->replaced.start);
  g_string_insert (text, found->replaced.start, found->replacement);
  compare_text (self, "the mended program", text, expected);
}

static void
check_diagnostic (const Case *self, const LvSource *source, const LvDiagnostic *found,
                  const Expectation *expected)
{
  g_autofree char *text = found->severity == LV_SEVERITY_ERROR
                              ? lv_language_error_line (self->language, source, found)
                              : g_strdup (found->message);
  guint line = lv_source_line_at (source, found->span.start);
  const char *phase = lv_phase_name (found->phase);

  if (expected == NULL || line != expected->line || strstr (text, expected->text) == NULL
      || (expected->phase != NULL && !g_str_equal (phase, expected->phase)))
    fail (self, "unexpected %s %s on line %u: %s", phase, lv_severity_name (found->severity), line,
          text);
  else if (expected->hint != NULL
           && (found->hint == NULL || strstr (found->hint, expected->hint) == NULL))
    fail (self, "the hint lacks \"%s\": %s", expected->hint, found->hint ?: "there is none");
  else if (expected->mended != NULL)
    check_mend (self, source, found, expected->mended);
}

/* The next expectation of `severity` from `*index` on, or NULL. */
static const Expectation *
next_expectation (const Case *self, LvSeverity severity, guint *index)
{
  while (*index < self->expectations->len)
    {
      const Expectation *expectation = g_ptr_array_index (self->expectations, (*index)++);

      if (expectation->severity == severity)
        return expectation;
    }
  return NULL;
}

static void
check_diagnostics (const Case *self, const LvSource *source, LvSeverity severity,
                   LvDiagnostic *const *found, guint count)
{
  const Expectation *unmet;
  guint index = 0;

  for (guint i = 0; i < count; i++)
    if (found[i]->severity == severity)
      check_diagnostic (self, source, found[i], next_expectation (self, severity, &index));
  while ((unmet = next_expectation (self, severity, &index)) != NULL)
    fail (self, "no %s on line %u: %s", lv_severity_name (severity), unmet->line, unmet->text);
}

static void
check_analysis (const Case *self, const LvAnalysis *analysis, LvSeverity severity)
{
  GPtrArray *found = analysis->diagnostics.items;

  check_diagnostics (self, analysis->source, severity, (LvDiagnostic **)found->pdata, found->len);
}

/* Running */

typedef struct
{
  const char *input;
  GString *output;
} Console;

static gboolean
write_output (gpointer data, const char *text, gsize length)
{
  g_string_append_len (((Console *)data)->output, text, length);
  return TRUE;
}

static LvInputStatus
read_input (gpointer data, GString *line)
{
  Console *console = data;
  gsize length = strcspn (console->input, "\n");

  if (*console->input == '\0')
    return LV_INPUT_ENDED;
  g_string_append_len (line, console->input, length);
  console->input += length + 1;
  return LV_INPUT_LINE;
}

/* Returns how many steps the run took. */
static gint64
check_run (const Case *self, const LvAnalysis *analysis, const char *what, LvRunOptions options)
{
  g_autoptr (GString) output = g_string_new (NULL);
  g_autoptr (LvDiagnostic) error = NULL;
  Console console = { trim_blank_lines (self->input), output };
  LvHost host = { write_output, read_input, &console };
  LvProgram program = lv_analysis_program (analysis);
  gint64 steps;

  options.timeout = RUN_TIMEOUT;
  options.steps = &steps;
  lv_run (&program, &host, &options, &error);
  compare_text (self, what, output, self->output);
  check_diagnostics (self, analysis->source, LV_SEVERITY_ERROR, &error, error != NULL);
  return steps;
}

static void
check_runs (const Case *self, const LvAnalysis *analysis)
{
  static const struct
  {
    const char *what;
    LvRunOptions options;
  } others[] = {
    { "the unoptimised output", { .unoptimised = TRUE } },
    { "the output of native code", { .native = LV_NATIVE_AT_ONCE } },
  };
  gint64 steps =
      check_run (self, analysis, "the output", (LvRunOptions){ .native = LV_NATIVE_NEVER });

  for (guint i = 0; i < G_N_ELEMENTS (others) && !g_test_failed (); i++)
    if (check_run (self, analysis, others[i].what, others[i].options) != steps)
      fail (self, "the ways of running it differ in their steps");
}

static LvSource *
load_program (const Case *self)
{
  if (self->example == NULL)
    return lv_source_new (trim_blank_lines (self->program), -1);

  g_autofree char *path =
      g_build_filename (LANGUAGES_FOLDER, self->language->folder, "examples", self->example, NULL);
  g_autofree char *text = NULL;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  return lv_source_new (text, -1);
}

static void
test_case (gconstpointer data)
{
  const Case *self = data;
  g_autoptr (LvExtensions) extensions =
      lv_extensions_new ((const char *[]){ EXTENSIONS_FOLDER, NULL });
  g_autoptr (LvSource) source = load_program (self);
  LvAnalysisOptions options = self->options;

  options.extensions = extensions;

  g_autoptr (LvAnalysis) analysis = lv_analyse (self->language, source, &options);

  if (self->tokens != NULL)
    check_tokens (self, &analysis->tokens);
  if (self->tree != NULL)
    check_tree (self, analysis->tree);
  check_analysis (self, analysis, LV_SEVERITY_WARNING);
  if (lv_analysis_first_error (analysis) == NULL)
    {
      check_runs (self, analysis);
      return;
    }
  check_analysis (self, analysis, LV_SEVERITY_ERROR);
  if (*trim_blank_lines (self->output) != '\0')
    fail (self, "the program cannot run, so it prints nothing");
}

/* Finding the cases */

static gboolean
has_case (const GPtrArray *cases, const char *example)
{
  for (guint i = 0; i < cases->len; i++)
    if (g_strcmp0 (((Case *)g_ptr_array_index (cases, i))->example, example) == 0)
      return TRUE;
  return FALSE;
}

static void
test_every_example_has_a_case (gconstpointer cases)
{
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    {
      g_autofree char *path =
          g_build_filename (LANGUAGES_FOLDER, (*language)->folder, "examples", NULL);
      g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);

      g_assert_nonnull (folder);
      for (const char *name; (name = g_dir_read_name (folder)) != NULL;)
        if (!has_case (cases, name))
          g_test_fail_printf ("%s/%s has no case", path, name);
    }
}

static void
add_file (GPtrArray *cases, const LvLanguage *language, const char *folder, const char *filename)
{
  g_autofree char *path = g_build_filename (folder, filename, NULL);
  g_autofree char *topic = g_strndup (filename, strcspn (filename, "."));
  guint first = cases->len;

  cases_read (cases, path, language);
  for (guint i = first; i < cases->len; i++)
    {
      Case *self = g_ptr_array_index (cases, i);
      g_autofree char *name =
          g_strdup_printf ("/programs/%s/%s/%u-%s", language->id, topic, i - first + 1,
                           g_strcanon (self->name, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS, '-'));

      g_test_add_data_func (name, self, test_case);
    }
}

static void
add_language (GPtrArray *cases, const LvLanguage *language)
{
  g_autofree char *path = g_build_filename (LANGUAGES_FOLDER, language->folder, "cases", NULL);
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);

  g_assert_nonnull (folder);
  for (const char *name; (name = g_dir_read_name (folder)) != NULL;)
    if (g_str_has_suffix (name, ".cases"))
      add_file (cases, language, path, name);
}

int
main (int argc, char **argv)
{
  g_autoptr (GPtrArray) cases = g_ptr_array_new_with_free_func ((GDestroyNotify)case_free);

  g_test_init (&argc, &argv, NULL);
  g_test_set_nonfatal_assertions ();
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    add_language (cases, *language);
  g_test_add_data_func ("/programs/every-example-has-a-case", cases, test_every_example_has_a_case);
  return g_test_run ();
}
