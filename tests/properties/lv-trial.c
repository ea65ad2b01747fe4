#include "lv-trial.h"

#define MOST_CELLS_TOLD 8

LvAnalysis *
lv_trial_analyse (const LvLanguage *language, const char *text)
{
  g_autoptr (LvSource) source = lv_source_new (text, -1);
  LvAnalysis *analysis = lv_analyse (language, source, &(LvAnalysisOptions){ .skip_check = TRUE });
  const LvDiagnostic *error = lv_analysis_first_error (analysis);

  if (error != NULL)
    g_error ("%s\n%s", lv_language_error_line (language, source, error), text);
  return analysis;
}

LvInputStatus
lv_trial_read_line (gpointer data, GString *line)
{
  guint *count = data;

  (*count)++;
  g_string_append_printf (line, "%u -%u", *count, *count * 3);
  return LV_INPUT_LINE;
}

typedef struct
{
  guint lines_read; /* first, for lv_trial_read_line() */
  GString *output;
} Host;

static gboolean
collect (gpointer data, const char *text, gsize length)
{
  g_string_append_len (((Host *)data)->output, text, length);
  return TRUE;
}

static char *
finish_result (GString *output, const LvDiagnostic *error)
{
  if (error != NULL)
    g_string_append_printf (output, "%u-%u: %s", error->span.start, error->span.end,
                            error->message);
  return g_string_free (output, FALSE);
}

static char *
run (const LvAnalysis *analysis, const LvRunOptions *options, LvOutcome *outcome)
{
  Host host = { 0, g_string_new (NULL) };
  LvProgram program = lv_analysis_program (analysis);
  g_autoptr (LvDiagnostic) error = NULL;

  *outcome = lv_run (&program, &(LvHost){ collect, lv_trial_read_line, &host }, options, &error);
  return finish_result (host.output, error);
}

char *
lv_trial_run (const LvAnalysis *analysis, const LvRunOptions *options)
{
  LvOutcome outcome;

  return run (analysis, options, &outcome);
}

char *
lv_trial_run_every_way (const LvAnalysis *analysis, const LvRunOptions *limits)
{
  static const LvNativeUse uses[] = { LV_NATIVE_NEVER, LV_NATIVE_AT_ONCE };
  gint64 marked_steps, steps;
  LvRunOptions options = { limits->max_memory, limits->timeout, TRUE, .steps = &marked_steps };
  LvOutcome outcome;
  g_autofree char *marked = run (analysis, &options, &outcome);

  for (guint i = 0; i < G_N_ELEMENTS (uses) && outcome != LV_RUN_TIMED_OUT; i++)
    {
      options =
          (LvRunOptions){ limits->max_memory, limits->timeout, .native = uses[i], .steps = &steps };

      g_autofree char *fast = run (analysis, &options, &outcome);

      if (outcome != LV_RUN_TIMED_OUT && (!g_str_equal (fast, marked) || steps != marked_steps))
        g_error ("%s\nin %s code gives\n%s\nafter %" G_GINT64_FORMAT " steps, rather than\n%s\n"
                 "after %" G_GINT64_FORMAT,
                 lv_source_text (analysis->source), uses[i] == LV_NATIVE_NEVER ? "fast" : "native",
                 fast, steps, marked, marked_steps);
    }
  return outcome != LV_RUN_TIMED_OUT ? g_steal_pointer (&marked) : NULL;
}

char *
lv_trial_result (LvStepper *stepper, const LvMoment *moment)
{
  g_auto (LvTranscriptUpdate) update = { 0 };
  GString *output = g_string_new (NULL);

  g_assert_true (
      lv_transcript_read (lv_stepper_transcript (stepper), &(LvTranscriptCursor){ 0 }, &update));

  g_auto (GStrv) lines = g_strsplit (update.text, "\n", -1);

  for (guint i = 0, echoes = 0; lines[i] != NULL && lines[i + 1] != NULL; i++)
    if (echoes < update.input_lines->len && g_array_index (update.input_lines, guint, echoes) == i)
      echoes++;
    else
      g_string_append_printf (output, "%s\n", lines[i]);
  return finish_result (output, moment->error);
}

char *
lv_trial_reductions (const LvMoment *moment)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < moment->n_reductions; i++)
    g_string_append_printf (text, "%s%s", i > 0 ? " → " : "", moment->reductions[i]);
  return g_string_free (text, FALSE);
}

static void
tell_cells (GString *text, const LvCells *cells)
{
  for (guint64 i = 0; i < MIN (cells->length, MOST_CELLS_TOLD); i++)
    {
      g_autofree char *cell = lv_cells_format (cells, i);

      g_string_append_printf (text, "|%s%s", cell,
                              (gint64)i != cells->touched ? ""
                              : cells->written            ? "<w"
                                                          : "<r");
    }
  g_string_append_c (text, '|');
}

/* A changed variable has a star, and a shadowed one a tilde. */
static void
tell_variable (GString *text, const LvVariable *variable)
{
  g_string_append_printf (text, " %s%s%s=", variable->shadowed ? "~" : "", variable->name,
                          variable->changed ? "*" : "");
  if (variable->cells != NULL)
    tell_cells (text, variable->cells);
  else
    g_string_append (text, variable->value);
  if (variable->alias != NULL)
    g_string_append_printf (text, "→%s", variable->alias);
}

char *
lv_trial_variables (const LvMoment *moment)
{
  GString *text = g_string_new (NULL);

  for (const LvScope *scope = moment->scopes; scope < moment->scopes + moment->n_scopes; scope++)
    {
      g_string_append_printf (text, "%s%s:", text->len > 0 ? "; " : "", scope->title);
      for (guint i = 0; i < scope->n_variables; i++)
        tell_variable (text, &scope->variables[i]);
    }
  return g_string_free (text, FALSE);
}

char *
lv_trial_describe (const LvMoment *moment)
{
  GString *text = g_string_new (NULL);
  g_autofree char *reductions = lv_trial_reductions (moment);
  g_autofree char *variables = lv_trial_variables (moment);

  g_string_printf (text, "step %" G_GUINT64_FORMAT ", kind %d, node %p in %p\n%s\n%s\n",
                   moment->step, moment->kind, moment->node, moment->statement, reductions,
                   variables);
  for (guint i = 0; i < moment->n_evaluations; i++)
    g_string_append_printf (text, "%p %s %d\n", moment->evaluations[i].node,
                            moment->evaluations[i].text ? moment->evaluations[i].text : "skipped",
                            moment->evaluations[i].wrapped);
  return g_string_free (text, FALSE);
}

#define DEFAULT_SEEDS 300

guint
lv_trial_count_seeds (void)
{
  const char *given = g_getenv ("LAVAGNA_SEEDS");

  return given != NULL ? g_ascii_strtoull (given, NULL, 10) : DEFAULT_SEEDS;
}

static void
damage (GString *text, GRand *random)
{
  static const char *const scraps[] = { "(",      ")",  "{",  "}", "[", "\n", ";",
                                        ":",      "\"", "\t", " ", "−", "ﬁ",  "\u200B",
                                        "\u00A0", "é",  "=",  "0", "$", "#" };
  gsize at = g_utf8_offset_to_pointer (
                 text->str, g_rand_int_range (random, 0, g_utf8_strlen (text->str, -1) + 1))
             - text->str;

  if (g_rand_boolean (random))
    g_string_insert (text, at, scraps[g_rand_int_range (random, 0, G_N_ELEMENTS (scraps))]);
  else if (g_rand_int_range (random, 0, 10) == 0)
    g_string_truncate (text, at);
  else
    for (int count = g_rand_int_range (random, 1, 8); count > 0 && at < text->len; count--)
      g_string_erase (text, at, g_utf8_skip[(guchar)text->str[at]]);
}

char *
lv_trial_damage (const char *text, guint32 seed, guint times)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  GString *damaged = g_string_new (text);

  for (guint count = 0; count < times; count++)
    damage (damaged, random);
  return g_string_free (damaged, FALSE);
}

void
lv_trial_add (const LvLanguage *language, const char *name, GTestDataFunc test)
{
  g_autofree char *path = g_strdup_printf ("/%s/%s", language->id, name);

  g_test_add_data_func (path, language, test);
}

void
lv_trial_add_for_each_language (const char *name, GTestDataFunc test)
{
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    lv_trial_add (*language, name, test);
}
