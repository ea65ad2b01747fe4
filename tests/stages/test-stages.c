/* The recordings agree with the analysis and the run that they explain, on generated programs. */
#include <string.h>

#include "languages/lv-generator.h"
#include "languages/lv-grammar.h"
#include "lv-trial.h"
#include "stages/lv-recording.h"

/* A scene costs as much as a whole run does in the other properties. */
#define SEEDS (lv_trial_count_seeds () / 50)

static LvAnalysis *
analyse (const LvLanguage *language, const char *text)
{
  g_autoptr (LvSource) source = lv_source_new (text, -1);

  return lv_analyse (language, source, &(LvAnalysisOptions){ .records_derivation = TRUE });
}

/* Every other one is damaged. */
static LvAnalysis *
generate (const LvLanguage *language, guint seed)
{
  g_autofree char *whole = lv_generate_program (language, seed, LV_GENERATE_ILL_TYPED);
  g_autofree char *text = lv_trial_damage (whole, seed, seed % 2);

  return analyse (language, text);
}

static LvRecording *
record (LvAnalysis *analysis, LvStage stage, gboolean with_trees)
{
  return lv_recording_new (
      analysis, stage, &(LvRecordingOptions){ .with_trees = with_trees, .most_small_steps = 100 });
}

static void
test_lexer (gconstpointer language)
{
  for (guint seed = 0; seed < SEEDS; seed++)
    {
      g_autoptr (LvAnalysis) analysis = generate (language, seed);
      g_autoptr (LvRecording) recording = record (analysis, LV_STAGE_LEXER, FALSE);
      guint n_tokens = 0;

      for (guint64 step = 0; step <= lv_recording_last_step (recording); step++)
        {
          g_autoptr (LvScene) scene = lv_recording_scene (recording, step);
          const LvToken *token = &analysis->tokens.items[n_tokens];

          g_assert_nonnull (scene->sentence);
          if (scene->n_tokens == n_tokens)
            continue;
          g_assert_cmpuint (scene->n_tokens, ==, ++n_tokens);
          g_assert_cmpmem (&scene->marked, sizeof (LvSpan), &token->span, sizeof (LvSpan));
          g_assert_cmpint (scene->failed, ==, token->kind == LV_TOKEN_ERROR);
        }
      g_assert_cmpuint (n_tokens, ==, analysis->tokens.length);
    }
}

/* The grammar's dot stands right after the token that was taken, and before the rule called. */
static void
check_dot (const LvScene *scene, const char *grammar)
{
  const LvRuleInProgress *rule =
      &g_array_index (scene->rules, LvRuleInProgress, scene->rules->len - 1);
  const LvTokens *tokens = &scene->analysis->tokens;
  g_autofree char *wanted = NULL;

  if (g_str_has_prefix (scene->action, "take"))
    {
      const LvToken *token = &tokens->items[scene->n_tokens - 1];

      if (token->category == LV_CATEGORY_COMMENT)
        return;
      wanted = grammar[rule->symbol.start] == '"'
                   ? g_strdup_printf ("\"%s\"", lv_tokens_text (tokens, token))
                   : g_strdup (lv_tokens_name (tokens, token));
      g_assert_cmpuint (rule->dot, ==, rule->symbol.end);
    }
  else if (g_str_has_prefix (scene->action, "enter") && scene->rules->len > 1)
    {
      wanted = g_strdup (rule->name);
      rule--;
      g_assert_cmpuint (rule->dot, ==, rule->symbol.start);
    }
  else
    return;
  g_assert_cmpmem (grammar + rule->symbol.start, rule->symbol.end - rule->symbol.start, wanted,
                   strlen (wanted));
}

static void
test_parser (gconstpointer language)
{
  g_autofree char *grammar = lv_grammar_text (language);

  for (guint seed = 0; seed < SEEDS; seed++)
    {
      g_autoptr (LvAnalysis) analysis = generate (language, seed);
      g_autoptr (LvRecording) recording = record (analysis, LV_STAGE_PARSER, seed == 1);
      guint64 last = lv_recording_last_step (recording);
      g_autoptr (LvScene) end = lv_recording_scene (recording, last);
      const LvDiagnostic *error = lv_analysis_first_error (analysis);
      guint n_plain = 0;

      for (guint64 step = 1; step <= last; step++)
        {
          g_autoptr (LvScene) scene = lv_recording_scene (recording, step);

          g_assert_nonnull (scene->sentence);
          n_plain += !g_str_equal (scene->action, "wrap") && !g_str_equal (scene->action, "error");
          if (!end->failed)
            check_dot (scene, grammar);
        }
      g_assert_cmpuint (n_plain, ==, analysis->derivation->len);
      g_assert_cmpint (end->failed, ==, error != NULL && error->phase <= LV_PHASE_SYNTAX);
    }
}

static void
test_types (gconstpointer language)
{
  for (guint seed = 0; seed < SEEDS; seed++)
    {
      g_autoptr (LvAnalysis) analysis = generate (language, 2 * seed);
      g_autoptr (LvRecording) recording = record (analysis, LV_STAGE_TYPES, seed == 1);
      guint64 last = lv_recording_last_step (recording);
      const LvDiagnostic *error = lv_analysis_first_error (analysis);

      for (guint64 step = 1; step <= last; step++)
        {
          g_autoptr (LvScene) scene = lv_recording_scene (recording, step);
          g_autofree char *latex =
              lv_inferences_to_latex ((const LvInference *[]){ scene->inference }, 1);

          g_assert_cmpint (scene->failed, ==, step == last && error != NULL);
          g_assert_cmpint (strstr (scene->action, "✗") != NULL, ==, scene->failed);
          g_assert_null (strstr (latex, "fbox"));
          if (scene->failed)
            g_assert_nonnull (strstr (scene->sentence, error->message));
          else if (scene->inference->state == LV_CLAIM_HOLDS)
            g_assert_null (strchr (scene->action, '?'));
        }
    }
}

/* Where a plain statement is about to run, both stand at it. */
static void
test_small_steps (gconstpointer language)
{
  for (guint seed = 0; seed < SEEDS; seed++)
    {
      g_autofree char *text = lv_generate_program (language, seed, LV_GENERATE_WELL_TYPED);
      g_autoptr (LvAnalysis) analysis = analyse (language, text);
      g_autoptr (LvRecording) recording = record (analysis, LV_STAGE_SMALL_STEPS, seed == 1);
      LvProgram program = lv_analysis_program (analysis);
      g_autoptr (LvStepper) stepper = lv_stepper_new (&program, &(LvRunOptions){ 0 }, NULL, NULL);

      for (guint64 step = MIN (lv_recording_last_step (recording), 20); step-- > 0;)
        {
          g_autoptr (LvScene) scene = lv_recording_scene (recording, step);
          const LvNode *redex = scene->configuration->redex;
          guint64 run_step = lv_recording_run_step (recording, step);
          g_autoptr (LvMoment) moment = lv_stepper_move (stepper, LV_MOVE_SEEK, run_step);

          g_assert_null (strchr (scene->inference->conclusion, '?'));
          if (redex->kind == LV_NODE_LOOP || redex->kind == LV_NODE_BLOCK)
            continue;
          g_assert_true (moment->statement == redex);
          g_assert_cmpuint (lv_recording_step_of_run (recording, run_step), ==, step);
        }
    }
}

static void
write_tree (GString *out, const LvNode *node)
{
  g_string_append (out, node->label);
  LV_FOR_EACH_CHILD (child, node)
    write_tree (g_string_append (out, child == node->first_child ? "(" : " "), child);
  g_string_append (out, node->first_child != NULL ? ")" : "");
}

static void
test_an_operator_takes_its_left_operand (void)
{
  static const char *const trees[] = {
    "program(x)",
    "program(=(x))",
    "program(=(x))",
    "program(=(x 1))",
    "program(=(x +(1)))",
    "program(=(x +(1)))",
    "program(=(x +(1 2)))",
    "program(=(x +(1 *(2))))",
    "program(=(x +(1 *(2))))",
    "program(=(x +(1 *(2 3))))",
  };
  g_autoptr (LvAnalysis) analysis = analyse (lv_language_for_id ("minipy"), "x = 1 + 2 * 3\n");
  g_autoptr (LvRecording) recording = record (analysis, LV_STAGE_PARSER, TRUE);
  guint64 step = 0;

  for (gsize i = 0; i < G_N_ELEMENTS (trees); i++)
    {
      guint64 before = step;
      g_autoptr (LvScene) scene =
          lv_recording_scene (recording, step = lv_recording_stride (recording, step, 1));
      g_autoptr (GString) tree = g_string_new (NULL);

      write_tree (tree, scene->syntax_tree.shown->tree->root);
      g_assert_cmpstr (tree->str, ==, trees[i]);
      g_assert_cmpuint (lv_recording_stride (recording, step, -1), ==, before);
    }
}

/* This is long enough for many checkpoints, and for excerpts to leave most of it out. */
static void
test_scenes_of_a_long_program_are_small (void)
{
  g_autoptr (GString) text = g_string_new ("var x = 0");

  for (guint line = 1; line < 3000; line++)
    g_string_append_printf (text, ";\nvar x%u = x + %u", line, line);

  g_autoptr (LvAnalysis) analysis = analyse (lv_language_for_id ("lpo"), text->str);
  guint32 offset = lv_source_line_span (analysis->source, 2000).start;

  for (LvStage stage = LV_STAGE_LEXER; stage <= LV_STAGE_TYPES; stage++)
    {
      g_autoptr (LvRecording) recording = record (analysis, stage, TRUE);
      g_autoptr (LvScene) scene = lv_recording_scene (
          recording,
          lv_recording_step_at (recording, offset + (stage > LV_STAGE_LEXER ? 6 : 0), 0));

      g_assert_cmpuint (scene->marked.start, ==, offset);
      g_assert_cmpuint (scene->syntax_tree.shown->tree->n_nodes, <, 1000);
      if (stage == LV_STAGE_PARSER)
        {
          g_assert_cmpstr (scene->action, ==, "enter statement");
          g_assert_cmpuint (scene->parse_tree.shown->tree->n_nodes, <, 2000);
        }
      if (stage == LV_STAGE_TYPES)
        g_assert_cmpuint (
            g_array_index (scene->configuration->components, LvComponent, 0).entries->len, <, 100);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  lv_trial_add_for_each_language ("lexer", test_lexer);
  lv_trial_add_for_each_language ("parser", test_parser);
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    {
      if (lv_language_has_stage (*language, LV_STAGE_TYPES))
        lv_trial_add (*language, "types", test_types);
      if (lv_language_has_stage (*language, LV_STAGE_SMALL_STEPS))
        lv_trial_add (*language, "small-steps", test_small_steps);
    }
  g_test_add_func ("/an-operator-takes-its-left-operand", test_an_operator_takes_its_left_operand);
  g_test_add_func ("/scenes-of-a-long-program-are-small", test_scenes_of_a_long_program_are_small);
  return g_test_run ();
}
