#include "host/grading/lv-reliance.h"

#include <string.h>

/* Another choice may make a loop endless. A run under it is taken for that after so many times the
 * steps of our own, and some more. */
#define STEP_FACTOR 4
#define SPARE_STEPS 1000

typedef struct
{
  const LvCase *run;
  const LvOpenPoint *points;
  guint line;
  GPtrArray *found;
  LvRunOptions options; /* all the runs share one time limit */
  guint lines_begun;
  guint64 steps;
  guint64 steps_left;
} Search;

static void
add_if (Search *search, const LvOpenPoint *point, gboolean holds)
{
  if (holds && !g_ptr_array_find (search->found, point, NULL))
    g_ptr_array_add (search->found, (gpointer)point);
}

static gboolean
is_over (const Search *search)
{
  const LvRunOptions *options = &search->options;

  return (search->run->stop != NULL && g_atomic_int_get (search->run->stop))
         || (options->timeout > 0 && g_get_monotonic_time () > options->start + options->timeout);
}

static void
search_text (Search *search, const LvOpenPoint *point)
{
  const LvAnalysis *analysis = search->run->analysis;
  const LvDiagnostic *error = lv_analysis_first_error (analysis);
  gboolean has_whole_tree = error == NULL || error->phase > LV_PHASE_SYNTAX;

  if (point->pattern != NULL && point->replacement == NULL)
    add_if (search, point,
            g_regex_match_simple (point->pattern, lv_source_text (analysis->source),
                                  G_REGEX_MULTILINE, 0));
  for (const LvNode *node = analysis->tree->root;
       node != NULL && point->is_at_node != NULL && !is_over (search);
       node = has_whole_tree ? lv_node_walk (node) : NULL)
    add_if (search, point, point->is_at_node (analysis, node));
}

/* A line is over when the next statement starts, and what is met after the line in question is too
 * late. */
static gboolean
see_own_step (gpointer data, const LvObservation *step)
{
  Search *search = data;

  if (lv_node_is_statement (step->node) && step->fault == NULL
      && search->lines_begun >= search->line)
    return FALSE;
  search->steps++;
  search->lines_begun += step->node->kind == LV_NODE_PRINT && step->fault == NULL;
  for (const LvOpenPoint *point = search->points; point->name != NULL; point++)
    add_if (search, point,
            point->is_at_step != NULL
                && point->is_at_step (search->run->analysis, search->run->input, step));
  return TRUE;
}

static gboolean
count_step (gpointer data, const LvObservation *step)
{
  Search *search = data;

  return search->steps_left-- > 0;
}

/* Returns the new text of all that the run does up to the line in question. Error lines are alike
 * if they are of one kind, since another reading moves the places that they name. */
static char *
describe_run (Search *search, const LvAnalysis *analysis, const LvTraits *traits)
{
  search->options.observer = &(LvObserver){ count_step, search };
  search->steps_left = STEP_FACTOR * search->steps + SPARE_STEPS;

  g_autoptr (LvBehaviour) behaviour = lv_behaviour_of_variant (analysis, traits, search->run->input,
                                                               &search->options, search->run->stop);
  gboolean is_unreadable =
      behaviour->endings & (LV_ENDS_IN (LV_PHASE_LEXICAL) | LV_ENDS_IN (LV_PHASE_SYNTAX));
  const char *end = behaviour->output->str;

  search->options.observer = NULL;
  for (guint line = 0; line < search->line && end != NULL; line++)
    end = strchr (end + (line > 0), '\n');
  if (end != NULL)
    return g_strndup (behaviour->output->str, end - behaviour->output->str);
  return g_strdup_printf ("%s%u", behaviour->output->str,
                          is_unreadable ? LV_ENDS_IN (LV_PHASE_SYNTAX) : behaviour->endings);
}

/* Returns the new text under the other reading, or NULL. */
static char *
reread (const LvAnalysis *analysis, const LvOpenPoint *point)
{
  if (point->replacement == NULL)
    return point->reread != NULL && lv_analysis_first_error (analysis) == NULL
               ? point->reread (analysis)
               : NULL;

  g_autoptr (GRegex) regex = g_regex_new (point->pattern, G_REGEX_MULTILINE, 0, NULL);

  return g_regex_replace (regex, lv_source_text (analysis->source), -1, 0, point->replacement, 0,
                          NULL);
}

static void
try_other_choice (Search *search, const LvOpenPoint *point, const char *own)
{
  const LvAnalysis *analysis = search->run->analysis;
  LvTraits traits = analysis->language->traits;
  g_autofree char *text = reread (analysis, point);

  if (point->choose != NULL)
    point->choose (&traits);
  else if (text == NULL || strcmp (text, lv_source_text (analysis->source)) == 0)
    return;

  g_autoptr (LvSource) source = text != NULL ? lv_source_new (text, -1) : NULL;
  g_autoptr (LvAnalysis) reading =
      text != NULL ? lv_analyse (analysis->language, source, search->run->analysis_options) : NULL;
  g_autofree char *other = describe_run (search, reading ?: analysis, &traits);

  add_if (search, point, strcmp (own, other) != 0 && !is_over (search));
}

GPtrArray *
lv_find_reliances (const LvCase *run, guint line)
{
  const LvLanguage *language = run->analysis->language;
  Search search = { run, language->open_points, line, g_ptr_array_new (), *run->run_options };

  if (search.points == NULL)
    return search.found;
  search.options.start = g_get_monotonic_time ();
  for (const LvOpenPoint *point = search.points; point->name != NULL; point++)
    search_text (&search, point);
  search.options.observer = &(LvObserver){ see_own_step, &search };
  lv_behaviour_free (lv_behaviour_of_variant (run->analysis, &language->traits, run->input,
                                              &search.options, run->stop));
  search.options.start = g_get_monotonic_time ();

  g_autofree char *own = describe_run (&search, run->analysis, &language->traits);

  for (const LvOpenPoint *point = search.points; point->name != NULL; point++)
    try_other_choice (&search, point, own);
  return search.found;
}
