/* That a language can add collections without the engine knowing them: see lv-sample-kinds.h. */
#include <string.h>

#include "engine/machine/lv-machine.h"
#include "lv-sample-kinds.h"
#include "lv-sketch.h"
#include "syntax/lv-export.h"

#define KIBIBYTE ((guint64)1024)

static LvTraits traits = {
  .integer_bits = 64,
  .scoping = LV_SCOPE_LEXICAL,
  .equality = LV_EQUALITY_ANY,
  .true_word = "true",
  .false_word = "false",
};

static void
assert_run_ends (const char *text, const LvRunOptions *options, const char *expected)
{
  g_autoptr (LvSketch) sketch = lv_sketch_new (text, &traits);
  g_autofree char *result = lv_trial_run (&sketch->analysis, options);

  g_assert_cmpstr (result + strlen (result) - MIN (strlen (result), strlen (expected)), ==,
                   expected);
}

static void
test_order_does_not_matter (void)
{
  lv_sketch_assert (&traits,
                    "(declare a (add (add (set 1) (set (pair 2 'x))) (set (set true))))"
                    "(declare b (add (set (set true)) (add (set (pair 2 'x)) (set 1))))"
                    "(print (equal a b)) (print (add a b)) (print (equal a (add b (set true))))"
                    "(print (add (set 0) (set false))) (print (equal (table) (map x (table) x)))",
                    "true\nsetOfSize(3)\nfalse\nsetOfSize(2)\nfalse\n");
}

static void
test_three_operands (void)
{
  lv_sketch_assert (&traits,
                    "(declare t (put (put (table) 4 true) -1 (put (table) 2 (pair 3 (set 1)))))"
                    "(declare u t) (assign t (put t 4 (put t (get (put t 1 5) 1) 6)))"
                    "(print u) (print (get (get t 4) 5)) (print (get t 7))",
                    "[-1:[2:(3,setOfSize(1))],4:true]\n6\nMissing key 7");
}

static void
test_operands_are_checked_in_turn (void)
{
  lv_sketch_assert (&traits, "(print (put (set 1) (divide 1 0) 2))",
                    "`put` needs a table, but `(set 1)` is a set ({1})");
  lv_sketch_assert (&traits, "(print (put (table) true (divide 1 0)))",
                    "`put` needs an integer, but `true` is a boolean");
  lv_sketch_assert (&traits, "(print (add true 1))",
                    "`add` needs an integer or a set or a table, but `true` is a boolean");
}

static void
test_overloads (void)
{
  lv_sketch_assert (&traits,
                    "(declare p (pair 4294967296 0)) (declare x (set 1))"
                    "(assign x (add (first p) (first p))) (print x)"
                    "(print (first (put (table) 1 2))) (assign p (first p)) (print p)"
                    "(print (add (set 1) 2))",
                    "8589934592\n(1,2)\n4294967296\n"
                    "the left side of `add` is a set, but `2` is an integer");
}

static void
test_proven_operands_take_the_plain_instruction (void)
{
  for (guint bits = 32; bits <= 64; bits += 32)
    {
      LvTraits sized = traits;

      sized.integer_bits = bits;

      g_autoptr (LvSketch) sketch = lv_sketch_new ("(print (first (pair (add 1 2) 3)))", &sized);
      LvProgram program = lv_analysis_program (&sketch->analysis);
      g_autoptr (LvCode) code = lv_code_new (&program, LV_CODE_FAST);

      g_assert_cmpint (code->instructions[1].opcode, ==, bits == 32 ? LV_OP_ADD_32 : LV_OP_ADD);
      g_assert_cmpint (code->instructions[4].opcode, ==, LV_OP_FIRST);
    }
}

static void
test_loops (void)
{
  lv_sketch_assert (&traits,
                    "(declare t (put (put (table) 2 (set 1)) 1 'one))"
                    "(foreach p t (block (assign t 0) (print p)))"
                    "(foreach p (table) (print 0)) (foreach x (add (set 2) (set 1)) (print x))",
                    "(1,one)\n(2,setOfSize(1))\n1\n2\n");
}

static void
test_gathering (void)
{
  lv_sketch_assert (
      &traits,
      "(declare x 7) (declare s (add (add (set 1) (set 2)) (set 3)))"
      "(print (pair x (pair (map x s (divide x 2)) x)))"
      "(foreach y (map x s (map y s (add x y))) (print (equal y (map x s (add x 1)))))"
      "(print (map x (table) (divide 1 0)))",
      "(7,(setOfSize(2),7))\ntrue\nfalse\nfalse\nsetOfSize(0)\n");
}

static void
test_gathering_can_be_stopped (void)
{
  assert_run_ends ("(declare i) (declare s (set 0)) (for i 1 200 (assign s (add s (set i))))"
                   "(print (map a s (map b s (map c s (map d s (map e s 0))))))",
                   &(LvRunOptions){ .timeout = G_USEC_PER_SEC / 4 }, "time limit of 0.25 s");
}

static void
test_actions (void)
{
  lv_sketch_assert (&traits, "(assert true) (print 1) (assert (less 2 1)) (print 2)",
                    "1\nAssertion error");
}

static void
explain_in_own_words (const LvProgram *program, const LvFault *fault, LvDiagnostic *error)
{
  lv_diagnostic_reword (error, "Found %s, expected %s", fault->found_kind->name,
                        fault->expected_kind->name);
}

static void
test_own_texts (void)
{
  LvTraits own = traits;

  own.explain = explain_in_own_words;
  own.equality = LV_EQUALITY_SAME_TYPE;
  lv_sketch_assert (&own, "(print (get (set 1) 1))", "Found set, expected table");
  lv_sketch_assert (&own, "(print (equal (set 1) (table)))", "Found table, expected set");
}

static void
test_variables_show_contents (void)
{
  g_autofree char *variables = lv_sketch_variables (
      &traits, "(declare s (add (set (set 2)) (set 1))) (declare t (put (table) 1 s)) (print s)");

  g_assert_cmpstr (variables, ==, "Top level: s=|1|{2}| t*=[1:{1,{2}}]");
}

static void
test_exports (void)
{
  g_autoptr (LvSketch) sketch = lv_sketch_new ("(print (put t 1 2))", &traits);
  g_autofree char *json =
      lv_export_tree (sketch->analysis.tree, sketch->analysis.source, LV_TREE_JSON);

  g_assert_nonnull (strstr (json, "\"kind\": \"put\""));
  g_assert_nonnull (strstr (json, "\"label\": \"2\", \"role\": \"value\""));
}

#define DEEP_VALUES                                                                                \
  "(declare i) (declare a 0) (declare b 0) (declare t 0)"                                          \
  "(for i 1 200000 (block (assign a (set (pair a 1))) (assign b (set (pair b 1)))"                 \
  "                       (assign t (put (table) 1 t))))"

static void
test_depth (void)
{
  assert_run_ends (DEEP_VALUES "(print t) (print (equal a b)) (print (add a (set b)))"
                               "(assign a 0) (assign t 0) (print 7)",
                   &(LvRunOptions){ 0 }, "]]]]\ntrue\nsetOfSize(2)\n7\n");
}

/* Each value is equal to every other, and is reached in 2^200 ways. */
static void
test_shared_values_are_compared_once (void)
{
  assert_run_ends ("(declare i) (declare p 0) (declare a 0) (declare b 0) (declare c 0)"
                   "(for i 1 200 (block (assign p (pair p p)) (declare d (pair a b))"
                   "  (assign b (pair b c)) (assign c (pair c a)) (assign a d)))"
                   "(print (equal p a))",
                   &(LvRunOptions){ 0 }, "true\n");
}

static gboolean
collect (gpointer output, const char *text, gsize length)
{
  g_string_append_len (output, text, length);
  return TRUE;
}

/* The original is freed before the copy runs on, so the copy must share nothing with it. */
static void
test_snapshots (void)
{
  g_autoptr (LvSketch) sketch =
      lv_sketch_new ("(declare v) (new-list v) (append v (set (pair 1 2)))" DEEP_VALUES
                     "(print (equal a b)) (foreach x (index v 0) (print x))",
                     &traits);
  LvProgram program = lv_analysis_program (&sketch->analysis);
  g_autoptr (LvCode) code = lv_code_new (&program, LV_CODE_FAST);
  g_autoptr (GString) output = g_string_new (NULL);
  LvMachine machine;
  guint copies = 0;

  lv_machine_init (&machine, &program, code, code->constants->len,
                   &(LvHost){ collect, .data = output }, &(LvRunOptions){ 0 });
  for (; machine.status == LV_MACHINE_PAUSED; copies++)
    {
      LvState copy;

      g_assert_true (lv_state_copy (&copy, &machine.state));
      lv_state_clear (&machine.state);
      machine.state = copy;
      lv_machine_run (&machine, LV_SLICE);
    }
  lv_machine_clear (&machine);
  g_assert_cmpuint (copies, >, 2);
  g_assert_cmpstr (output->str, ==, "true\n(1,2)\n");
}

static void
test_memory (void)
{
  const LvRunOptions little = { 64 * KIBIBYTE };

  assert_run_ends ("(declare i) (for i 1 20000 (block (declare t (put (table) i (set (pair i i))))"
                   "  (foreach p t (assert (equal (map x (second p) x) (get t i))))))"
                   "(print i)",
                   &little, "20001\n");
  assert_run_ends (DEEP_VALUES, &little, "out of memory: the limit is 0.0625 MiB");
}

/* Wherever it is that memory runs out, such as in making a loop's pair, it is the same place. */
static void
test_every_allocation_can_fail (void)
{
  g_autoptr (LvSketch) sketch = lv_sketch_new (
      "(foreach p (put (table) 1 2) (print (map x (add (set p) (set 1)) (pair x x))))", &traits);
  g_autoptr (GHashTable) places = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint64 memory = 8; memory < KIBIBYTE; memory += 8)
    {
      char *result = lv_sketch_run_every_way (&sketch->analysis, memory);

      g_hash_table_add (places, g_strdelimit (result, ":", '\0'));
    }
  g_assert_true (g_hash_table_contains (places, "0-78"));
  g_assert_true (g_hash_table_contains (places, "setOfSize(2)\n"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  lv_sample_kinds_add (&traits);
  g_test_add_func ("/kinds/order-does-not-matter", test_order_does_not_matter);
  g_test_add_func ("/kinds/loops", test_loops);
  g_test_add_func ("/kinds/variables-show-contents", test_variables_show_contents);
  g_test_add_func ("/kinds/depth", test_depth);
  g_test_add_func ("/kinds/shared-values-are-compared-once", test_shared_values_are_compared_once);
  g_test_add_func ("/kinds/snapshots", test_snapshots);
  g_test_add_func ("/kinds/memory", test_memory);
  g_test_add_func ("/kinds/every-allocation-can-fail", test_every_allocation_can_fail);
  g_test_add_func ("/builtins/three-operands", test_three_operands);
  g_test_add_func ("/builtins/operands-are-checked-in-turn", test_operands_are_checked_in_turn);
  g_test_add_func ("/builtins/overloads", test_overloads);
  g_test_add_func ("/builtins/proven-operands", test_proven_operands_take_the_plain_instruction);
  g_test_add_func ("/builtins/gathering", test_gathering);
  g_test_add_func ("/builtins/gathering-can-be-stopped", test_gathering_can_be_stopped);
  g_test_add_func ("/builtins/actions", test_actions);
  g_test_add_func ("/builtins/own-texts", test_own_texts);
  g_test_add_func ("/builtins/exports", test_exports);
  return g_test_run ();
}
