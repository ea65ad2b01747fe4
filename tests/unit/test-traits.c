/* That combinations of traits which no language has give the right values, or are refused. */
#include "engine/lavagna-extension.h"
#include "languages/lpo/lpo2023/lv-lpo2023.h"
#include "lv-sample-kinds.h"
#include "lv-sketch.h"

#define PLAIN .integer_bits = 64, .true_word = "true", .false_word = "false"

static const LvScoping scopings[] = { LV_SCOPE_GLOBAL, LV_SCOPE_LEXICAL, LV_SCOPE_DYNAMIC };

static LvTraits
with_procedures (LvScoping scoping)
{
  LvTraits traits = { PLAIN, .scoping = scoping, .has_procedures = TRUE, .has_lists = TRUE };

  traits.equality = LV_EQUALITY_ANY;
  lv_sample_kinds_add (&traits);
  return traits;
}

static void
assert_under (LvScoping scoping, const char *text, const char *expected)
{
  LvTraits traits = with_procedures (scoping);

  lv_sketch_assert (&traits, text, expected);
}

static void
assert_under_any_scoping (const char *text, const char *expected)
{
  for (guint i = 0; i < G_N_ELEMENTS (scopings); i++)
    assert_under (scopings[i], text, expected);
}

static void
test_wide_for (void)
{
  const char *text = "(for i 2147483646 2147483647 (skip)) (print i)";

  lv_sketch_assert (&(LvTraits){ PLAIN }, text, "2147483648\n");
  lv_sketch_assert (&(LvTraits){ 32, .true_word = "", .false_word = "" }, text, "-2147483648\n");
  lv_sketch_assert (&(LvTraits){ PLAIN },
                    "(for i 9223372036854775806 9223372036854775807 (print i)) (print i)"
                    "(for i -9223372036854775807 -9223372036854775808 -5 (print i))",
                    "9223372036854775806\n9223372036854775807\n-9223372036854775808\n"
                    "-9223372036854775807\n");
}

static void
test_what_a_call_sees (void)
{
  const char *text = "(declare x 1) (procedure show (value-parameter n) (block (print x)))"
                     "(procedure outer (value-parameter x) (block (call show 0)))"
                     "(call outer 2) (block (declare x 3) (call show 0)) (print x)";

  assert_under (LV_SCOPE_LEXICAL, text, "1\n1\n1\n");
  assert_under (LV_SCOPE_DYNAMIC, text, "2\n3\n1\n");
  assert_under (LV_SCOPE_GLOBAL, text, "1\n3\n3\n");
}

static void
test_recursion_keeps_locals (void)
{
  const char *text =
      "(procedure even (value-parameter n) (block (declare s (set n))"
      "  (if (less 0 n) (call odd (subtract n 1))) (foreach x s (print (pair n x)))))"
      "(procedure odd (value-parameter n) (block (call even (subtract n 1))))"
      "(call even 4)";

  assert_under (LV_SCOPE_LEXICAL, text, "(0,0)\n(2,2)\n(4,4)\n");
  assert_under (LV_SCOPE_DYNAMIC, text, "(0,0)\n(2,2)\n(4,4)\n");
  assert_under (LV_SCOPE_GLOBAL, text, "(0,0)\n(2,0)\n(4,0)\n");
  assert_under (LV_SCOPE_LEXICAL,
                "(call f 0) (declare x 1) (procedure f (value-parameter n) (block (print x)))",
                "`x` is not declared");
}

static void
test_recursion_keeps_loops (void)
{
  assert_under_any_scoping ("(declare count 0) (procedure f (value-parameter n) (block"
                            "  (assign count (add count 1))"
                            "  (for n 1 n 1 (call f (subtract n 1)))))"
                            "(call f 4) (print count)",
                            "16\n");
  assert_under_any_scoping ("(procedure f (value-parameter s) (block (foreach x s"
                            "  (if (equal x (table)) (print 1) (call f x)))))"
                            "(call f (add (set (set (table))) (set (set (set (table))))))",
                            "1\n1\n");
}

static void
test_references_to_any_value (void)
{
  assert_under_any_scoping (
      "(procedure wrap (ref-parameter r) (block (assign r (pair r true))))"
      "(declare x 'a) (call wrap x) (call wrap x) (print x)"
      "(declare v) (new-array v 1) (call wrap (index v 0)) (print (index v 0))",
      "((a,true),true)\n(0,true)\n");
  assert_under_any_scoping ("(procedure skip (ref-parameter r) (block (assign r (add r 1))))"
                            "(declare i) (for i 1 5 (block (print i) (call skip i))) (print i)",
                            "1\n3\n5\n6\n");
  assert_under_any_scoping (
      "(procedure f (ref-parameter r) (block (new-list r))) (declare x 1) (call f x)",
      "`r` has been passed by reference as a single value, and must stay one");
}

static void
test_reference_outlives_its_list (void)
{
  assert_under_any_scoping ("(declare v) (procedure f (ref-parameter r) (block (new-array v 1)"
                            "  (assign r 5) (print r) (print (index v 0))))"
                            "(new-array v 9) (call f (index v 8))",
                            "5\n0\n");
}

static void
test_leaving_scopes (void)
{
  const char *text = "(declare x 1) (procedure f (value-parameter x) (block"
                     "  (block (declare y 2) (return)) (print 0))) (call f 5) (print x)"
                     "(if false (declare x 3)) (print x) (block (declare x 4) (end))";

  for (LvScoping scoping = LV_SCOPE_LEXICAL; scoping <= LV_SCOPE_DYNAMIC; scoping++)
    {
      LvTraits traits = with_procedures (scoping);

      traits.prints_variables = TRUE;
      lv_sketch_assert (&traits, text, "1\n1\nx = 1\n");
    }
  assert_under_any_scoping ("(procedure f (value-parameter n) (block (continue)))"
                            "(while true (call f 0))",
                            "`continue` is reached with no loop running");
}

static void
test_variables_of_a_lexical_call (void)
{
  LvTraits traits = with_procedures (LV_SCOPE_LEXICAL);
  g_autofree char *variables =
      lv_sketch_variables (&traits, "(declare x 1) (declare r 2) (declare i)"
                                    "(procedure f (ref-parameter r) (block (for i 0 0 (print r))))"
                                    "(block (declare x 3) (call f x))");

  g_assert_cmpstr (variables, ==,
                   "Top level: x=1 ~r=2 i*=0; Block of line 1: x=3; (call f x) from line 1: r=3→x");
}

static void
test_labels (void)
{
  LvTraits traits = { PLAIN, .scoping = LV_SCOPE_LEXICAL, .has_labels = TRUE };

  lv_sample_kinds_add (&traits);
  lv_sketch_assert (&traits,
                    "(declare n 0) (label 1) (foreach x (add (set 1) (set 2)) (block (print x)"
                    "  (if (equal n 0) (block (assign n 1) (gosub 1) (assign n 2)))))"
                    "(if (equal n 1) (return)) (print 9)",
                    "1\n1\n2\n9\n");
  lv_sketch_assert (&traits, "(goto 1) (foreach x (set 1) (label 1))",
                    "the label 1 is inside a loop, and this jump is not");
}

static void
test_statements_without_their_trait (void)
{
  lv_sketch_assert (&(LvTraits){ PLAIN }, "(procedure f (value-parameter n) (block)) (call f 1)",
                    "`procedure` cannot be used in this language");
  assert_under_any_scoping ("(block (declare x) (goto 1)) (label 1)",
                            "`goto` cannot be used in this language");
}

static void
test_input_where_only_integers_are_stored (void)
{
  lv_sketch_assert (&(LvTraits){ PLAIN, .scoping = LV_SCOPE_DYNAMIC, .stores_only_integers = TRUE },
                    "(declare x) (input x) (input x) (print x)", "-3\n");
}

static void
echo (LavagnaCall *call)
{
  call->return_integer (call, call->argument.integer);
}

static void
test_wide_integer_for_an_extension (void)
{
  const LavagnaExtension extension = { LAVAGNA_EXTENSION_ABI, LAVAGNA_FUNCTION, "ECHO", echo };
  g_autoptr (LvSketch) sketch =
      lv_sketch_new ("(print (function -5)) (print (function 4294967296))", &(LvTraits){ PLAIN });

  LV_FOR_EACH_CHILD (print, sketch->analysis.tree->root)
    print->first_child->extension = &extension;

  g_autofree char *result = lv_sketch_run_every_way (&sketch->analysis, 0);

  g_assert_cmpstr (result, ==, "-5\n29-50: the extension `ECHO` takes integers of 32 bits");
}

static void
test_refusals (void)
{
  static const LvKind unfinished = { .type = LV_TYPE_COLLECTION };
  const LvKind *const packed[] = { &lv_lpo_vector_kind, NULL };
  LvTraits nested = with_procedures (LV_SCOPE_LEXICAL);

  nested.stores_only_integers = TRUE;

  const LvTraits refused[] = {
    { 16, .true_word = "", .false_word = "" },
    { 64 },
    { PLAIN, .first_index = G_MAXINT32 },
    { PLAIN, .has_labels = TRUE, .scoping = LV_SCOPE_DYNAMIC },
    { PLAIN, .has_labels = TRUE, .has_procedures = TRUE },
    { PLAIN, .kinds = packed },
    { PLAIN, .kinds = (const LvKind *const[]){ &unfinished, NULL } },
    { PLAIN, .kinds = (const LvKind *const[]){ nested.kinds[0], nested.kinds[0], NULL } },
    { PLAIN, .overloads = { [LV_NODE_LESS] = &lv_lpo_vector_sum } },
    nested,
  };

  for (guint i = 0; i < G_N_ELEMENTS (refused); i++)
    g_assert_nonnull (lv_traits_refusal (&refused[i]));
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    g_assert_null (lv_traits_refusal (&(*language)->traits));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/traits/wide-for", test_wide_for);
  g_test_add_func ("/traits/what-a-call-sees", test_what_a_call_sees);
  g_test_add_func ("/traits/recursion-keeps-locals", test_recursion_keeps_locals);
  g_test_add_func ("/traits/recursion-keeps-loops", test_recursion_keeps_loops);
  g_test_add_func ("/traits/references-to-any-value", test_references_to_any_value);
  g_test_add_func ("/traits/reference-outlives-its-list", test_reference_outlives_its_list);
  g_test_add_func ("/traits/leaving-scopes", test_leaving_scopes);
  g_test_add_func ("/traits/variables-of-a-lexical-call", test_variables_of_a_lexical_call);
  g_test_add_func ("/traits/labels", test_labels);
  g_test_add_func ("/traits/statements-without-their-trait", test_statements_without_their_trait);
  g_test_add_func ("/traits/input-of-integers", test_input_where_only_integers_are_stored);
  g_test_add_func ("/traits/wide-integer-for-an-extension", test_wide_integer_for_an_extension);
  g_test_add_func ("/traits/refusals", test_refusals);
  return g_test_run ();
}
