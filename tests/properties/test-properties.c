/* Properties that hold for every program, tried on seeded random ones. LAVAGNA_SEEDS sets how many
 * seeds each gets, for a longer search. */
#include <string.h>

#include "engine/lv-fault.h"
#include "engine/stepping/lv-stepper-private.h"
#include "languages/lv-generator.h"
#include "lv-invariants.h"
#include "lv-trial.h"

/* Walking a step at a time is slow, so long runs are walked only this far. */
#define MOST_STEPS_WALKED 400
#define MOST_BREAKPOINTS_MET 9

static LvAnalysis *
generate (const LvLanguage *language, guint seed)
{
  g_autofree char *text = lv_generate_program (
      language, seed, seed % 2 ? LV_GENERATE_ILL_TYPED : LV_GENERATE_WELL_TYPED);

  return lv_trial_analyse (language, text);
}

/* Half of the programs of each kind are stepped with native code, and half without. */
static LvStepper *
new_stepper (const LvAnalysis *analysis, guint seed, guint *lines_read)
{
  LvProgram program = lv_analysis_program (analysis);
  LvRunOptions options = { .native = seed / 2 % 2 ? LV_NATIVE_NEVER : LV_NATIVE_AT_ONCE };

  return lv_stepper_new (&program, &options, lv_trial_read_line, lines_read);
}

static void
assert_alike (const char *found, const char *expected, const LvAnalysis *analysis)
{
  if (strcmp (found, expected) != 0)
    g_printerr ("%s\n", lv_source_text (analysis->source));
  g_assert_cmpstr (found, ==, expected);
}

static void
test_generated_programs_parse (gconstpointer language)
{
  for (guint seed = 0; seed < lv_trial_count_seeds (); seed++)
    {
      g_autoptr (LvAnalysis) analysis = generate (language, seed);

      lv_assert_invariants (analysis);
    }
}

static void
test_spans_nest_in_broken_programs (gconstpointer language)
{
  for (guint seed = 0; seed < lv_trial_count_seeds (); seed++)
    {
      g_autofree char *whole = lv_generate_program (language, seed, LV_GENERATE_ILL_TYPED);
      g_autofree char *text = lv_trial_damage (whole, seed, 1 + seed % 6);
      g_autoptr (LvSource) source = lv_source_new (text, -1);
      g_autoptr (LvAnalysis) analysis = lv_analyse (language, source, &(LvAnalysisOptions){ 0 });

      lv_assert_invariants (analysis);
    }
}

static void
test_optimiser_changes_nothing (gconstpointer language)
{
  guint failures = 0;

  for (guint seed = 0; seed < lv_trial_count_seeds () * 4; seed++)
    {
      g_autoptr (LvAnalysis) analysis = generate (language, seed);

      /* Some runs get so little memory that it runs out, which must happen at the same place. */
      guint64 memory = seed % 7 == 0 ? 300 + seed % 1500 : 0;
      g_autofree char *plain = lv_trial_run_every_way (analysis, &(LvRunOptions){ memory });

      failures += !g_str_has_suffix (plain, "\n");
    }

  /* The property would be hollow if nearly all programs failed, or nearly none did. */
  g_assert_cmpuint (failures, >, lv_trial_count_seeds () / 4);
  g_assert_cmpuint (failures, <, lv_trial_count_seeds () * 3);
}

static char *
describe_state (LvStepper *stepper, const LvMoment *moment)
{
  g_autofree char *picture = lv_trial_describe (moment);
  g_autofree char *result = lv_trial_result (stepper, moment);

  return g_strconcat (picture, result, NULL);
}

static void
assert_move_gives (LvStepper *stepper, LvMove move, guint step, const GPtrArray *states,
                   const LvAnalysis *analysis)
{
  g_autoptr (LvMoment) moment = lv_stepper_move (stepper, move, step);
  g_autofree char *state = describe_state (stepper, moment);

  assert_alike (state, g_ptr_array_index (states, step), analysis);
}

/* Walks forwards, and returns the state at each step. */
static GPtrArray *
walk (LvStepper *stepper)
{
  GPtrArray *states = g_ptr_array_new_with_free_func (g_free);

  while (states->len < MOST_STEPS_WALKED)
    {
      g_autoptr (LvMoment) moment = lv_stepper_move (stepper, LV_MOVE_STEP, 0);

      g_assert_cmpuint (moment->step, ==, states->len);
      g_ptr_array_add (states, describe_state (stepper, moment));
      if (moment->kind >= LV_MOMENT_FINISHED)
        break;
    }
  return states;
}

static void
test_stepping_agrees_both_ways (gconstpointer language)
{
  for (guint seed = 0; seed < lv_trial_count_seeds () / 5; seed++)
    {
      g_autoptr (LvAnalysis) analysis = generate (language, seed);
      guint lines_read = 0;
      g_autoptr (LvStepper) stepper = new_stepper (analysis, seed, &lines_read);
      g_autoptr (GPtrArray) states = walk (stepper);
      g_autoptr (LvMoment) end = lv_stepper_move (stepper, LV_MOVE_CONTINUE, 0);
      g_autofree char *stepped = lv_trial_result (stepper, end);
      g_autofree char *plain = lv_trial_run (analysis, &(LvRunOptions){ 0 });
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      guint lines_at_end = lines_read;

      assert_alike (stepped, plain, analysis);
      for (guint count = 0; count < 10; count++)
        {
          guint step = g_rand_int_range (random, 1, states->len);

          assert_move_gives (stepper, LV_MOVE_SEEK, step, states, analysis);
          assert_move_gives (stepper, LV_MOVE_BACK, step - 1, states, analysis);
        }
      g_assert_cmpuint (lines_read, ==, lines_at_end);
    }
}

/* Returns the state at `*step`, or at the end if that comes first, and sets `*step` to where that
 * was. It is reached a step at a time, or else in fast code as far as possible. */
static char *
state_after (const LvAnalysis *analysis, guint seed, gboolean slowly, guint64 *step)
{
  guint lines_read = 0;
  g_autoptr (LvStepper) stepper = new_stepper (analysis, seed, &lines_read);
  g_autoptr (LvMoment) moment =
      lv_stepper_move (stepper, slowly ? LV_MOVE_STEP : LV_MOVE_SEEK, *step);

  while (moment->step < *step && moment->kind < LV_MOMENT_FINISHED)
    {
      lv_moment_unref (moment);
      moment = lv_stepper_move (stepper, LV_MOVE_STEP, 0);
    }
  *step = moment->step;
  return moment->kind == LV_MOMENT_FINISHED ? lv_trial_result (stepper, moment)
                                            : describe_state (stepper, moment);
}

/* Fast code counts steps by the weights of its jumps, and hands its state over at an anchor. */
static void
test_fast_code_counts_steps (gconstpointer language)
{
  for (guint seed = 0; seed < lv_trial_count_seeds () / 3; seed++)
    {
      g_autoptr (LvAnalysis) analysis = generate (language, seed);
      guint64 hurried = G_MAXUINT32;
      g_autofree char *end = state_after (analysis, seed, FALSE, &hurried);
      guint64 walked = G_MAXUINT32;
      g_autofree char *walked_end = state_after (analysis, seed, TRUE, &walked);

      assert_alike (end, walked_end, analysis);
      g_assert_cmpuint (hurried, ==, walked);

      guint64 step = walked * 9 / 10;
      g_autofree char *near_end = state_after (analysis, seed, FALSE, &step);
      g_autofree char *walked_near_end = state_after (analysis, seed, TRUE, &step);

      assert_alike (near_end, walked_near_end, analysis);
    }
}

/* The next step at which a breakpoint stops a run that never leaves the marked code. */
static LvMoment *
walk_to_breakpoint (LvStepper *stepper)
{
  for (;;)
    {
      g_autoptr (LvMoment) moment = lv_stepper_move (stepper, LV_MOVE_NEXT_STATEMENT, 0);

      if (moment->kind >= LV_MOMENT_FINISHED
          || lv_stepper_is_at_line (stepper, lv_breakpoints_table (&stepper->breakpoints)))
        return g_steal_pointer (&moment);
    }
}

/* Fast code runs between breakpoints, yet must miss none, nor what the step before one changed. */
static void
test_breakpoints_are_met (gconstpointer language)
{
  for (guint seed = 0; seed < lv_trial_count_seeds () / 5; seed++)
    {
      g_autoptr (LvAnalysis) analysis = generate (language, seed);
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      guint lines_read[2] = { 0 };
      g_autoptr (LvStepper) walker = new_stepper (analysis, seed, &lines_read[0]);
      g_autoptr (LvStepper) runner = new_stepper (analysis, seed, &lines_read[1]);

      for (guint count = 0; count < MOST_BREAKPOINTS_MET; count++)
        {
          guint line = g_rand_int_range (random, 0, lv_source_n_lines (analysis->source)) + 1;

          if (count % 3 == 0)
            {
              lv_stepper_set_breakpoints (walker, &line, 1);
              lv_stepper_set_breakpoints (runner, &line, 1);
            }

          g_autoptr (LvMoment) walked = walk_to_breakpoint (walker);
          g_autoptr (LvMoment) reached = lv_stepper_move (runner, LV_MOVE_CONTINUE, 0);

          g_assert_cmpuint (reached->step, ==, walked->step);
          if (walked->kind == LV_MOMENT_FINISHED)
            break;

          g_autofree char *expected = describe_state (walker, walked);
          g_autofree char *found = describe_state (runner, reached);

          assert_alike (found, expected, analysis);
        }
    }
}

/* Fails the test on a runtime error that the static check is meant to rule out. */
static void
refuse_type_faults (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  if (fault->kind == LV_FAULT_WRONG_TYPE || fault->kind == LV_FAULT_MISMATCH
      || fault->kind == LV_FAULT_REDECLARED)
    g_error ("%s\n%s", error->message, lv_source_text (program->source));
}

static void
test_checked_programs_meet_no_type_error (gconstpointer data)
{
  LvLanguage language = *(const LvLanguage *)data;
  guint rejected = 0;

  language.traits.explain = refuse_type_faults;
  for (guint seed = 0; seed < lv_trial_count_seeds () * 2; seed++)
    {
      LvGeneration generation = seed % 2 ? LV_GENERATE_ILL_TYPED : LV_GENERATE_WELL_TYPED;
      g_autofree char *text = lv_generate_program (&language, seed, generation);
      g_autoptr (LvSource) source = lv_source_new (text, -1);
      g_autoptr (LvAnalysis) analysis = lv_analyse (&language, source, &(LvAnalysisOptions){ 0 });

      if (lv_analysis_first_error (analysis) == NULL)
        g_free (lv_trial_run (analysis, &(LvRunOptions){ 0 }));
      else
        {
          g_assert_cmpint (generation, ==, LV_GENERATE_ILL_TYPED);
          rejected++;
        }
    }
  g_assert_cmpuint (rejected, >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  lv_trial_add_for_each_language ("generated-programs-parse", test_generated_programs_parse);
  lv_trial_add_for_each_language ("spans-nest-in-broken-programs",
                                  test_spans_nest_in_broken_programs);
  lv_trial_add_for_each_language ("optimiser-changes-nothing", test_optimiser_changes_nothing);
  lv_trial_add_for_each_language ("stepping-agrees-both-ways", test_stepping_agrees_both_ways);
  lv_trial_add_for_each_language ("fast-code-counts-steps", test_fast_code_counts_steps);
  lv_trial_add_for_each_language ("breakpoints-are-met", test_breakpoints_are_met);
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    if ((*language)->check_is_optional)
      lv_trial_add (*language, "checked-programs-meet-no-type-error",
                    test_checked_programs_meet_no_type_error);
  return g_test_run ();
}
