#include "host/hunt/lv-specimen.h"

#include <string.h>

#include "host/grading/lv-comparison.h"
#include "host/lv-files.h"

/* Steps are counted rather than timed, so that a seed always gives the same programs. */
#define MOST_STEPS 5000
static const LvRunOptions limits = { .max_memory = 256 * 1024 };

/* A syntax error keeps what it quotes before any comma, which is what the grammar expected. */
static char *
generalise (const LvDiagnostic *error)
{
  GString *fault = g_string_new (lv_phase_name (error->phase));
  gboolean keeps_quotes = error->phase == LV_PHASE_SYNTAX;
  gboolean is_quoted = FALSE;

  for (const char *at = error->message; *at != '\0' && !(keeps_quotes && *at == ','); at++)
    if (*at == '`' && !keeps_quotes)
      is_quoted = !is_quoted;
    else if (!is_quoted && !g_ascii_isdigit (*at) && *at != '-')
      g_string_append_c (fault, *at);
  return g_string_free (fault, FALSE);
}

typedef struct
{
  LvSpecimen *specimen;
  guint steps;
  gboolean is_heavy;
} Rehearsal;

static gboolean
see_step (gpointer data, const LvObservation *step)
{
  Rehearsal *rehearsal = data;
  const LvFault *fault = step->fault;

  if (fault != NULL)
    rehearsal->specimen->fault = g_strdup_printf ("fault %u %u", fault->kind, fault->found);
  rehearsal->is_heavy =
      ++rehearsal->steps > MOST_STEPS || (fault != NULL && fault->kind >= LV_FAULT_TOO_MANY_CALLS);
  return !rehearsal->is_heavy;
}

static LvAnalysisOptions
analysis_options (const LvSetting *setting)
{
  return (LvAnalysisOptions){ .skip_check = setting->skips_check,
                              .extensions = setting->extensions };
}

static gboolean
has_tolerated_form (const LvAnalysis *analysis)
{
  const GPtrArray *items = analysis->diagnostics.items;

  for (guint i = 0; i < items->len; i++)
    if (((const LvDiagnostic *)items->pdata[i])->is_tolerated)
      return TRUE;
  return FALSE;
}

LvSpecimen *
lv_specimen_new (const LvSetting *setting, const char *text)
{
  g_autoptr (LvSpecimen) specimen = g_rc_box_new0 (LvSpecimen);
  g_autoptr (LvSource) source = lv_source_new (text, -1);
  LvAnalysisOptions options = analysis_options (setting);
  Rehearsal rehearsal = { specimen };
  LvRunOptions watched = { limits.max_memory, .observer = &(LvObserver){ see_step, &rehearsal } };

  specimen->setting = *setting;
  specimen->setting.input = g_strdup (setting->input ?: "");
  specimen->analysis = lv_analyse (setting->language, source, &options);
  specimen->text = lv_source_text (source);
  specimen->expected = lv_behaviour_of_variant (specimen->analysis, &setting->language->traits,
                                                specimen->setting.input, &watched, NULL);
  specimen->line = G_MAXUINT;
  if (lv_analysis_first_error (specimen->analysis) != NULL)
    specimen->fault = generalise (lv_analysis_first_error (specimen->analysis));
  return rehearsal.is_heavy || has_tolerated_form (specimen->analysis)
             ? NULL
             : g_steal_pointer (&specimen);
}

LvSpecimen *
lv_specimen_ref (LvSpecimen *specimen)
{
  return g_rc_box_acquire (specimen);
}

static void
clear_specimen (gpointer data)
{
  LvSpecimen *specimen = data;

  g_free ((char *)specimen->setting.input);
  g_free (specimen->fault);
  lv_analysis_unref (specimen->analysis);
  g_clear_pointer (&specimen->expected, lv_behaviour_free);
  g_clear_pointer (&specimen->actual, lv_behaviour_free);
}

void
lv_specimen_unref (LvSpecimen *specimen)
{
  g_rc_box_release_full (specimen, clear_specimen);
}

GPtrArray *
lv_specimens_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify)lv_specimen_unref);
}

/* An input is a few lines, which any pipe holds. */
int
lv_specimen_open_input (const LvSpecimen *specimen)
{
  return lv_system_open_text (specimen->setting.input);
}

/* The two differ. Endings are ordered by phase, with success last. */
static LvSymptom
name_symptom (const LvExpectation *expected, const LvBehaviour *actual)
{
  g_autofree char *output = lv_tidy (actual->output->str);
  gboolean is_short = g_str_has_prefix (expected->output, output);
  gboolean is_long = g_str_has_prefix (output, expected->output);

  if (is_short && is_long)
    return actual->endings < expected->endings ? LV_SYMPTOM_REFUSED : LV_SYMPTOM_ACCEPTED;
  if (is_short && actual->endings != LV_ENDS_WELL)
    return LV_SYMPTOM_REFUSED;
  return is_long && !(expected->endings & LV_ENDS_WELL) ? LV_SYMPTOM_ACCEPTED : LV_SYMPTOM_OUTPUT;
}

void
lv_specimen_judge (LvSpecimen *specimen, LvBehaviour *actual, gboolean timed_out)
{
  g_auto (LvExpectation) expected = { 0 };
  LvComparison comparison;

  g_clear_pointer (&specimen->actual, lv_behaviour_free);
  specimen->actual = actual;
  lv_expectation_from_behaviour (&expected, specimen->expected);
  lv_compare (&expected, actual, &comparison);
  if (comparison.reason == NULL)
    specimen->symptom = LV_SYMPTOM_NONE;
  else if (actual->endings == 0)
    specimen->symptom = timed_out ? LV_SYMPTOM_HANG : LV_SYMPTOM_CRASH;
  else
    specimen->symptom = name_symptom (&expected, actual);
  specimen->line = comparison.line ?: G_MAXUINT;
  lv_comparison_clear (&comparison);
}

GPtrArray *
lv_specimen_find_reliances (const LvSpecimen *specimen)
{
  LvAnalysisOptions options = analysis_options (&specimen->setting);

  return lv_find_reliances (
      &(LvCase){ specimen->analysis, &options, specimen->setting.input, &limits }, specimen->line);
}
