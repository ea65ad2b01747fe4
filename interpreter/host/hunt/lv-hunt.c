/* A hunt goes through the language's probes, and then through random programs until its time is up.
 */
#include "host/hunt/lv-hunt.h"

#include <glib/gi18n-lib.h>

#include "host/hunt/lv-cuts.h"
#include "host/hunt/lv-shrink.h"
#include "host/hunt/lv-suspects.h"
#include "host/hunt/lv-variation.h"
#include "languages/lv-generator.h"

/* So many random programs are made before the results of any are looked at. */
#define BATCH 24

typedef struct
{
  const LvHuntOptions *options;
  LvTrials *trials;
  LvSuspects *suspects;
  GRand *random;
  GPtrArray *findings;
  guint n_bugs;
  GHashTable *open_points; /* the LvOpenPoint that have a finding */
  GPtrArray *seeds;        /* the specimens of valid probes, to make small programs from */
} Hunt;

static gboolean
is_over (const Hunt *hunt)
{
  return hunt->n_bugs >= hunt->options->most_findings || lv_trials_are_over (hunt->trials);
}

/* Findings */

static gboolean
has_known_point (const Hunt *hunt, const GPtrArray *points)
{
  for (guint i = 0; i < points->len; i++)
    if (g_hash_table_contains (hunt->open_points, points->pdata[i]))
      return TRUE;
  return FALSE;
}

/* Returns whether an open point explains the failure. If the candidate is not yet known to differ
 * on any of those that could, the first gets a finding. */
static gboolean
note_if_open (Hunt *hunt, const LvSpecimen *specimen)
{
  g_autoptr (GPtrArray) points = lv_specimen_find_reliances (specimen);
  const LvOpenPoint *first = points->len > 0 ? points->pdata[0] : NULL;
  gboolean is_half_shrunk = lv_trials_are_over (hunt->trials);

  if (first != NULL && !has_known_point (hunt, points) && !is_half_shrunk)
    {
      g_hash_table_add (hunt->open_points, (gpointer)first);
      g_ptr_array_add (
          hunt->findings,
          lv_finding_new (specimen, _ (first->name),
                          _ ("The course leaves this open, so another choice is no bug."), TRUE));
    }
  return first != NULL;
}

/* Returns the new smallest form of a specimen that failed; or NULL if that turns out to be a
 * choice, a known bug, or a fluke of a busy machine. */
static LvSpecimen *
investigate (Hunt *hunt, LvSpecimen *specimen)
{
  if (specimen->symptom == LV_SYMPTOM_HANG && !lv_trials_confirm (hunt->trials, specimen))
    return NULL;

  g_autoptr (LvSpecimen) smallest = lv_shrink (hunt->trials, specimen);

  if (lv_suspects_measure_taint (hunt->suspects, smallest) > 0
      || !lv_trials_confirm (hunt->trials, smallest) || note_if_open (hunt, smallest))
    return NULL;
  lv_suspects_accuse (hunt->suspects, smallest);
  return g_steal_pointer (&smallest);
}

static void
report_bug (Hunt *hunt, const LvSpecimen *specimen, const LvProbe *probe)
{
  g_ptr_array_insert (hunt->findings, hunt->n_bugs++,
                      lv_finding_new (specimen, _ (probe->title), _ (probe->rule), FALSE));
}

/* Probes */

/* The static check and the checks of a run are written apart, so a static error is tried on both.
 */
static GPtrArray *
expand_probe (const Hunt *hunt, const LvProbe *probe, gboolean skips_check)
{
  LvSetting setting = { hunt->options->language, hunt->options->extensions, probe->input };
  LvSetting unchecked = { setting.language, setting.extensions, setting.input, TRUE };
  GPtrArray *specimens = lv_specimens_new ();

  for (const char *const *form = probe->templates; *form != NULL; form++)
    {
      g_auto (GStrv) texts = lv_probe_expand (*form);

      for (GStrv text = texts; *text != NULL; text++)
        {
          g_autoptr (LvSpecimen) specimen = lv_specimen_new (&setting, *text);

          if (specimen == NULL || (specimen->fault != NULL) != probe->is_wrong)
            continue;

          LvSpecimen *wanted = !skips_check ? g_steal_pointer (&specimen)
                               : specimen->expected->endings == LV_ENDS_IN (LV_PHASE_STATIC)
                                   ? lv_specimen_new (&unchecked, *text)
                                   : NULL;

          if (wanted != NULL)
            g_ptr_array_add (specimens, wanted);
        }
    }
  return specimens;
}

/* All the programs of a probe that fail are taken to show one bug. */
static void
try_probe (Hunt *hunt, const LvProbe *probe, gboolean skips_check)
{
  g_autoptr (GPtrArray) specimens = expand_probe (hunt, probe, skips_check);
  gboolean has_finding = FALSE;

  lv_trials_run (hunt->trials, specimens);
  for (guint i = 0; i < specimens->len; i++)
    {
      LvSpecimen *specimen = specimens->pdata[i];
      gboolean failed = specimen->symptom != LV_SYMPTOM_NONE;
      gboolean is_tainted = lv_suspects_measure_taint (hunt->suspects, specimen) > 0;

      if (failed && !is_tainted && note_if_open (hunt, specimen))
        continue;
      lv_suspects_record (hunt->suspects, specimen, probe);
      if (!failed && !is_tainted && !probe->is_wrong)
        g_ptr_array_add (hunt->seeds, lv_specimen_ref (specimen));
      if (failed && !is_tainted && has_finding)
        lv_suspects_accuse (hunt->suspects, specimen);
      else if (failed && !is_tainted)
        {
          g_autoptr (LvSpecimen) smallest = investigate (hunt, specimen);

          has_finding = smallest != NULL;
          if (has_finding)
            report_bug (hunt, smallest, probe);
        }
    }
}

static void
try_probes (Hunt *hunt)
{
  const LvLanguage *language = hunt->options->language;
  g_autoptr (GPtrArray) probes = g_ptr_array_new ();

  for (const LvProbe *const *table = language->probes; *table != NULL; table++)
    for (const LvProbe *probe = *table; probe->title != NULL; probe++)
      g_ptr_array_add (probes, (gpointer)probe);
  for (guint i = 0; i < probes->len && !is_over (hunt); i++)
    {
      const LvProbe *probe = probes->pdata[i];

      try_probe (hunt, probe, FALSE);
      if (language->check_is_optional && probe->is_wrong && !is_over (hunt))
        try_probe (hunt, probe, TRUE);
      lv_trials_set_probed (hunt->trials, (i + 1.0) / probes->len);
    }
}

/* Random programs */

/* Moves `*specimen` on to `text`, which it takes, unless that is no use. */
static void
move_on (LvSpecimen **specimen, char *text)
{
  g_autofree char *owned = text;
  LvSpecimen *next = lv_specimen_new (&(*specimen)->setting, owned);

  if (next == NULL)
    return;
  lv_specimen_unref (*specimen);
  *specimen = next;
}

/* Takes out the statements that a known bug would spoil, from the last to the first, so that the
 * spans of those before stay as they are. */
static void
remove_taint (const Hunt *hunt, LvSpecimen **specimen)
{
  g_autoptr (LvSpecimen) original = lv_specimen_ref (*specimen);
  g_autoptr (GPtrArray) statements = g_ptr_array_new ();
  guint taint = lv_suspects_measure_taint (hunt->suspects, original);
  guint32 intact = G_MAXUINT32;

  for (const LvNode *node = original->analysis->tree->root->first_child; node != NULL;
       node = lv_node_walk (node))
    if (node->parent->kind == LV_NODE_PROGRAM || node->parent->kind == LV_NODE_BLOCK)
      g_ptr_array_insert (statements, 0, (gpointer)node);
  for (guint i = 0; i < statements->len && taint > 0; i++)
    {
      LvSpan span = lv_span_of_siblings (statements->pdata[i], statements->pdata[i]);
      g_autofree char *text =
          span.end <= intact ? lv_text_splice ((*specimen)->text, span, "") : NULL;
      g_autoptr (LvSpecimen) cut = text != NULL ? lv_specimen_new (&original->setting, text) : NULL;
      guint left = cut != NULL && cut->expected->endings >= original->expected->endings
                       ? lv_suspects_measure_taint (hunt->suspects, cut)
                       : taint;

      if (left >= taint)
        continue;
      lv_specimen_unref (*specimen);
      *specimen = g_steal_pointer (&cut);
      taint = left;
      intact = span.start;
    }
}

static LvSpecimen *
generate (Hunt *hunt)
{
  const LvLanguage *language = hunt->options->language;
  gboolean is_ill_typed = g_rand_int_range (hunt->random, 0, 3) == 0;
  g_autofree char *text =
      lv_generate_program (language, g_rand_int (hunt->random),
                           is_ill_typed ? LV_GENERATE_ILL_TYPED : LV_GENERATE_WELL_TYPED);
  g_autofree char *ended = g_strconcat (g_strchomp (text), "\n", NULL);
  g_autofree char *input = lv_make_input (hunt->random);
  LvSetting setting = { language, hunt->options->extensions, input,
                        language->check_is_optional && is_ill_typed
                            && g_rand_boolean (hunt->random) };
  LvSpecimen *specimen = lv_specimen_new (&setting, ended);

  if (specimen != NULL && g_rand_int_range (hunt->random, 0, 4) > 0)
    move_on (&specimen, lv_vary_numbers (specimen->analysis, hunt->random));
  if (specimen != NULL)
    remove_taint (hunt, &specimen);
  return specimen;
}

static LvSpecimen *
mutate_probe (Hunt *hunt)
{
  const LvSpecimen *seed = hunt->seeds->pdata[g_rand_int_range (hunt->random, 0, hunt->seeds->len)];
  g_autofree char *text = lv_vary_token (seed->analysis, hunt->random);

  return lv_specimen_new (&seed->setting, text);
}

/* Whether a failure could only be put down to something that is known. */
static gboolean
is_spoilt (const Hunt *hunt, const LvSpecimen *specimen)
{
  g_autoptr (GPtrArray) points =
      g_hash_table_size (hunt->open_points) > 0 ? lv_specimen_find_reliances (specimen) : NULL;

  return (points != NULL && has_known_point (hunt, points))
         || lv_suspects_measure_taint (hunt->suspects, specimen) > 0;
}

static LvSpecimen *
make_random_specimen (Hunt *hunt)
{
  gboolean is_small = hunt->seeds->len > 0 && g_rand_int_range (hunt->random, 0, 3) == 0;
  g_autoptr (LvSpecimen) specimen = is_small ? mutate_probe (hunt) : generate (hunt);

  if (specimen != NULL && !is_small && g_rand_int_range (hunt->random, 0, 3) == 0)
    move_on (&specimen, lv_vary_spelling (specimen->analysis, hunt->random));
  return specimen != NULL && !is_spoilt (hunt, specimen) ? g_steal_pointer (&specimen) : NULL;
}

/* No probe knows what a random program tests, so the one most like its smallest form speaks for it.
 */
static void
follow_up (Hunt *hunt, LvSpecimen *specimen)
{
  g_autoptr (LvSpecimen) smallest = investigate (hunt, specimen);
  gboolean is_known = FALSE;

  /* One that was left half shrunk is like nothing, and may well be a known bug again. */
  if (smallest == NULL || (hunt->n_bugs > 0 && is_over (hunt)))
    return;

  const LvProbe *probe = lv_suspects_find_nearest (hunt->suspects, smallest, &is_known);

  lv_suspects_record (hunt->suspects, smallest, probe);
  if (!is_known)
    report_bug (hunt, smallest, probe);
}

static void
try_random_programs (Hunt *hunt)
{
  g_autoptr (GPtrArray) batch = lv_specimens_new ();

  for (guint i = 0; i < MAX (BATCH, 4 * lv_trials_get_width (hunt->trials)) && !is_over (hunt); i++)
    {
      LvSpecimen *specimen = make_random_specimen (hunt);

      if (specimen != NULL)
        g_ptr_array_add (batch, specimen);
    }
  lv_trials_run (hunt->trials, batch);
  for (guint i = 0; i < batch->len && !is_over (hunt); i++)
    if (((LvSpecimen *)batch->pdata[i])->symptom != LV_SYMPTOM_NONE
        && !is_spoilt (hunt, batch->pdata[i]))
      follow_up (hunt, batch->pdata[i]);
}

GPtrArray *
lv_hunt (const LvHuntOptions *options, LvHuntProgress *end, GError **error)
{
  g_autoptr (GPtrArray) findings =
      g_ptr_array_new_with_free_func ((GDestroyNotify)lv_finding_unref);
  g_autoptr (LvTrials) trials = lv_trials_new (options, findings);
  g_autoptr (LvSuspects) suspects = lv_suspects_new ();
  g_autoptr (GRand) random = g_rand_new_with_seed (options->seed);
  g_autoptr (GHashTable) open_points = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) seeds = lv_specimens_new ();
  Hunt hunt = { options, trials, suspects, random, findings, 0, open_points, seeds };

  try_probes (&hunt);
  while (!is_over (&hunt))
    try_random_programs (&hunt);
  *end = lv_trials_get_progress (trials);
  if (lv_trials_get_error (trials) == NULL || findings->len > 0)
    return g_steal_pointer (&findings);
  g_propagate_error (error, g_error_copy (lv_trials_get_error (trials)));
  return NULL;
}

guint32
lv_hunt_pick_seed (void)
{
  return g_random_int_range (1, 100000);
}
