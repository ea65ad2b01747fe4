#include "lv-sketch.h"

#include <string.h>

#include "lv-sample-kinds.h"

#define MOST_STEPS_WALKED 150

typedef struct
{
  const char *text;
  guint32 at;
  LvTree *tree;
} Reader;

static char
peek (Reader *reader)
{
  reader->at += strspn (reader->text + reader->at, " \n");
  return reader->text[reader->at];
}

static LvNode *
read_word (Reader *reader)
{
  peek (reader);

  const char *word = reader->text + reader->at;
  int length = strcspn (word, " \n()");
  LvSpan span = { reader->at, reader->at + length };

  g_assert_cmpint (length, >, 0);
  reader->at = span.end;
  return lv_tree_new_node (reader->tree, LV_NODE_ERROR,
                           lv_tree_format (reader->tree, "%.*s", length, word), span);
}

static LvNode *
read_leaf (Reader *reader)
{
  LvNode *leaf = read_word (reader);
  const char *name = leaf->label + (leaf->label[0] == '\'');

  if (g_ascii_string_to_signed (leaf->label, 10, G_MININT64, G_MAXINT64, &leaf->integer, NULL))
    leaf->kind = LV_NODE_INTEGER;
  else if (g_str_equal (leaf->label, "true") || g_str_equal (leaf->label, "false"))
    {
      leaf->kind = LV_NODE_BOOLEAN;
      leaf->integer = g_str_equal (leaf->label, "true");
    }
  else
    {
      leaf->kind = name != leaf->label ? LV_NODE_STRING : LV_NODE_VARIABLE;
      leaf->symbol = lv_symbols_intern (reader->tree->symbols, name, strlen (name));
    }
  return leaf;
}

static void
find_kind (LvNode *node)
{
  for (LvNodeKind kind = 0; kind < LV_N_NODE_KINDS; kind++)
    if (g_str_equal (lv_node_kind_name (kind), node->label))
      node->kind = kind;
  for (const LvSampleBuiltin *sample = lv_sample_builtins; sample->builtin != NULL; sample++)
    if (g_str_equal (sample->builtin->signature.name, node->label))
      {
        node->kind = sample->node;
        node->builtin = sample->builtin;
      }
  g_assert_cmpint (node->kind, !=, LV_NODE_ERROR);
}

static LvNode *
read_node (Reader *reader)
{
  if (peek (reader) != '(')
    return read_leaf (reader);

  guint32 start = reader->at++;
  LvNode *node = read_word (reader);

  find_kind (node);
  if (node->kind == LV_NODE_VALUE_PARAMETER || node->kind == LV_NODE_REF_PARAMETER)
    node->symbol = read_leaf (reader)->symbol;
  else if (node->kind >= LV_NODE_LABEL && node->kind <= LV_NODE_GOSUB)
    node->integer = read_leaf (reader)->integer;
  while (peek (reader) != ')')
    lv_node_add (node, read_node (reader));
  node->span = (LvSpan){ start, ++reader->at };
  return node;
}

LvSketch *
lv_sketch_new (const char *text, const LvTraits *traits)
{
  LvSketch *sketch = g_new0 (LvSketch, 1);
  LvSymbols *symbols = lv_symbols_new ();
  Reader reader = { text, 0, lv_tree_new (symbols) };
  LvSpan whole = { 0, strlen (text) };

  g_assert_cmpstr (lv_traits_refusal (traits), ==, NULL);
  lv_symbols_unref (symbols);
  reader.tree->root = lv_tree_new_node (reader.tree, LV_NODE_PROGRAM, "program", whole);
  while (peek (&reader) != '\0')
    lv_node_add (reader.tree->root, read_node (&reader));
  sketch->language.traits = *traits;
  sketch->analysis = (LvAnalysis){
    .language = &sketch->language,
    .source = lv_source_new (text, -1),
    .tree = reader.tree,
  };
  return sketch;
}

void
lv_sketch_free (LvSketch *sketch)
{
  lv_source_unref (sketch->analysis.source);
  lv_tree_free (sketch->analysis.tree);
  g_free (sketch);
}

static void
assert_alike (const char *found, const char *expected, const LvAnalysis *analysis)
{
  if (strcmp (found, expected) != 0)
    g_printerr ("%s\n", lv_source_text (analysis->source));
  g_assert_cmpstr (found, ==, expected);
}

/* Returns the new description of the moment that a move ends at, which it gives the step of. */
static char *
describe_move (LvStepper *stepper, LvMove move, guint64 *step)
{
  g_autoptr (LvMoment) moment = lv_stepper_move (stepper, move, *step);

  *step = moment->step;
  return lv_trial_describe (moment);
}

/* Seeking restores a snapshot and runs fast code, where walking does neither. */
static void
assert_stepper_agrees (const LvAnalysis *analysis, guint64 max_memory, const char *expected)
{
  LvProgram program = lv_analysis_program (analysis);
  guint lines_read = 0;
  g_autoptr (LvStepper) stepper =
      lv_stepper_new (&program, &(LvRunOptions){ max_memory, .native = LV_NATIVE_AT_ONCE },
                      lv_trial_read_line, &lines_read);
  g_autofree char *walked = NULL;
  guint64 step = 0;

  for (guint count = 0; count < MOST_STEPS_WALKED && step + 1 >= count; count++)
    {
      g_free (walked);
      walked = describe_move (stepper, LV_MOVE_STEP, &step);
    }

  g_autoptr (LvMoment) end = lv_stepper_move (stepper, LV_MOVE_CONTINUE, 0);
  g_autofree char *result = lv_trial_result (stepper, end);

  assert_alike (result, expected, analysis);
  lv_moment_unref (lv_stepper_move (stepper, LV_MOVE_SEEK, 0));

  g_autofree char *sought = describe_move (stepper, LV_MOVE_SEEK, &step);

  assert_alike (sought, walked, analysis);
}

char *
lv_sketch_run_every_way (const LvAnalysis *analysis, guint64 max_memory)
{
  char *plain = lv_trial_run_every_way (analysis, &(LvRunOptions){ max_memory });

  assert_stepper_agrees (analysis, max_memory, plain);
  return plain;
}

void
lv_sketch_assert (const LvTraits *traits, const char *text, const char *expected)
{
  g_autoptr (LvSketch) sketch = lv_sketch_new (text, traits);
  g_autofree char *result = lv_sketch_run_every_way (&sketch->analysis, 0);
  g_autoptr (GRegex) span = g_regex_new ("^\\d+-\\d+: ", G_REGEX_MULTILINE, 0, NULL);
  g_autofree char *unplaced = g_regex_replace_literal (span, result, -1, 0, "", 0, NULL);

  assert_alike (unplaced, expected, &sketch->analysis);
}

char *
lv_sketch_variables (const LvTraits *traits, const char *text)
{
  g_autoptr (LvSketch) sketch = lv_sketch_new (text, traits);
  LvProgram program = lv_analysis_program (&sketch->analysis);
  g_autoptr (LvStepper) stepper = lv_stepper_new (&program, &(LvRunOptions){ 0 }, NULL, NULL);

  for (;;)
    {
      g_autoptr (LvMoment) moment = lv_stepper_move (stepper, LV_MOVE_STEP, 0);

      g_assert_cmpint (moment->kind, <, LV_MOMENT_FINISHED);
      if (moment->node->kind == LV_NODE_PRINT)
        return lv_trial_variables (moment);
    }
}
