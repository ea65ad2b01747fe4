/* Each rule of the machine, and the notation in which it shows. */
#include "machines.h"

static void
assert_trace (const char *text, const char *expected)
{
  g_autoptr (LvAnalysis) analysis = analyse_repeat (text);
  g_autoptr (GString) trace = g_string_new (NULL);

  for (guint steps = 0;; steps++)
    {
      g_auto (Ending) ending = run_machine (analysis, steps, 0, LV_LAYOUT_ONE_LINE);

      if (ending.error != NULL)
        g_string_append (trace, ending.error->message);
      if (ending.error != NULL || ending.steps < steps)
        break;
      lv_configuration_append_line (ending.last, trace);
    }
  g_assert_cmpstr (trace->str, ==, expected);
}

static void
test_assignments (void)
{
  assert_trace (
      "int x; array a[2]; (x := 1; { skip }); a[x] := x - 3",
      "⟨x := 1; (skip); a[x] := x - 3, {x ↦ @0, a ↦ @1[2]}, {@0 ↦ ?, @1 ↦ ?, @2 ↦ ?}, ok, 3⟩\n"
      "-> ⟨skip; a[x] := x - 3, {x ↦ @0, a ↦ @1[2]}, {@0 ↦ 1, @1 ↦ ?, @2 ↦ ?}, ok, 3⟩ [Assign]\n"
      "-> ⟨a[x] := x - 3, {x ↦ @0, a ↦ @1[2]}, {@0 ↦ 1, @1 ↦ ?, @2 ↦ ?}, ok, 3⟩ [Skip]\n"
      "-> ⟨{x ↦ @0, a ↦ @1[2]}, {@0 ↦ 1, @1 ↦ ?, @2 ↦ -2}, ok, 3⟩ [AssignCell]\n");
}

static void
test_branches (void)
{
  assert_trace ("if false then break else if true then skip; skip else break",
                "⟨if false then break else if true then skip; skip else break, {}, {}, ok, 0⟩\n"
                "-> ⟨if true then skip; skip else break, {}, {}, ok, 0⟩ [IfFalse]\n"
                "-> ⟨skip; skip, {}, {}, ok, 0⟩ [IfTrue]\n"
                "-> ⟨skip, {}, {}, ok, 0⟩ [Skip]\n"
                "-> ⟨{}, {}, ok, 0⟩ [Skip]\n");
}

static void
test_break (void)
{
  assert_trace (
      "repeat { int y; break; y := 1 } forever; break",
      "⟨repeat { int y; break; y := 1 } forever; break, {}, {}, ok, 0⟩\n"
      "-> ⟨loop⟦{ int y; break; y := 1 } ↻ { int y; break; y := 1 }⟧; break, {}, {}, ok, 0⟩"
      " [Repeat]\n"
      "-> ⟨loop⟦scope⟦break; y := 1⟧ ↻ { int y; break; y := 1 }⟧; break, {y ↦ @0}, {@0 ↦ ?}, ok, 1⟩"
      " [Block]\n"
      "-> ⟨loop⟦scope⟦•; y := 1⟧ ↻ { int y; break; y := 1 }⟧; break, {y ↦ @0}, {@0 ↦ ?}, br, 1⟩"
      " [Break]\n"
      "-> ⟨break, {}, {}, ok, 1⟩ [Exit]\n"
      "`break` is reached with no loop running");
}

static void
test_calls (void)
{
  assert_trace ("proc f(ref r) { r := 2 } proc g(val f) { skip } g(1); { int x; f(x); skip }",
                "⟨g(1); { int x; f(x); skip }, {f ↦ proc(ref r), g ↦ proc(val f)}, {}, ok, 0⟩\n"
                "-> ⟨call⟦skip⟧; { int x; f(x); skip }, {f ↦ @0, g ↦ proc(val f)}, {@0 ↦ 1}, ok, 1⟩"
                " [CallVal]\n"
                "-> ⟨{ int x; f(x); skip }, {f ↦ proc(ref r), g ↦ proc(val f)}, {}, ok, 1⟩ [Skip]\n"
                "-> ⟨scope⟦f(x); skip⟧, {f ↦ proc(ref r), g ↦ proc(val f), x ↦ @1}, {@1 ↦ ?},"
                " ok, 2⟩ [Block]\n"
                "-> ⟨scope⟦call⟦r := 2⟧; skip⟧, {f ↦ proc(ref r), g ↦ proc(val f), x ↦ @1, r ↦ @1},"
                " {@1 ↦ ?}, ok, 2⟩ [CallRef]\n"
                "-> ⟨scope⟦skip⟧, {f ↦ proc(ref r), g ↦ proc(val f), x ↦ @1}, {@1 ↦ 2}, ok, 2⟩"
                " [Assign]\n"
                "-> ⟨{f ↦ proc(ref r), g ↦ proc(val f)}, {}, ok, 2⟩ [Skip]\n");
}

static void
test_parentheses (void)
{
  g_autoptr (LvAnalysis) analysis =
      analyse_repeat ("x := ((1 - 2) - (3 - 4)) × (5 * (a[(6)])); x := (not a) = (not (b or c))");
  g_auto (Ending) start = run_machine (analysis, 0, 0, LV_LAYOUT_ONE_LINE);

  g_assert_cmpstr (start.last->command, ==,
                   "x := (1 - 2 - (3 - 4)) * (5 * a[6]); x := (not a) = (not (b or c))");
}

static void
assert_marked (const LvAnalysis *analysis, guint steps, const char *marked, const char *redex)
{
  g_auto (Ending) ending = run_machine (analysis, steps, 0, LV_LAYOUT_INDENTED);
  LvSpan span = ending.last->marked;
  g_autofree char *in_command =
      g_strndup (ending.last->command + span.start, span.end - span.start);
  g_autofree char *in_source = lv_source_slice (analysis->source, ending.last->redex->span);

  g_assert_cmpstr (in_command, ==, marked);
  g_assert_cmpstr (in_source, ==, redex);
}

static void
test_marks (void)
{
  g_autoptr (LvAnalysis) analysis =
      analyse_repeat ("proc f(val n) { if n=0 then break else skip } repeat f(0) forever; skip");

  assert_marked (analysis, 1, "f(0)", "f(0)");
  assert_marked (analysis, 2, "if n = 0 then\n      break\n    else\n      skip",
                 "if n=0 then break else skip");
  assert_marked (analysis, 4, "loop⟦\n  call⟦\n    •\n  ⟧\n↻\n  f(0)\n⟧", "repeat f(0) forever");
}

static void
assert_changed (const LvAnalysis *analysis, guint steps, const char *expected)
{
  g_auto (Ending) ending = run_machine (analysis, steps, 0, LV_LAYOUT_ONE_LINE);
  g_autoptr (GString) changed = g_string_new (NULL);

  for (guint i = 0; i < ending.last->components->len; i++)
    {
      const LvComponent *part = &g_array_index (ending.last->components, LvComponent, i);

      if (part->changed)
        g_string_append_printf (changed, "%s ", part->symbol);
      for (guint row = 0; part->entries != NULL && row < part->entries->len; row++)
        if (g_array_index (part->entries, LvEntry, row).changed)
          g_string_append_printf (changed, "%s ", g_array_index (part->entries, LvEntry, row).key);
    }
  g_assert_cmpstr (g_strchomp (changed->str), ==, expected);
}

static void
test_changes (void)
{
  static const char *const changes[] = { "", "", "@1", "x @2 ℓ", "γ", "x γ" };
  g_autoptr (LvAnalysis) analysis =
      analyse_repeat ("int x; int y; repeat y := 1; { int x; break } forever");

  for (guint steps = 0; steps < G_N_ELEMENTS (changes); steps++)
    assert_changed (analysis, steps, changes[steps]);
}

void
add_rule_tests (void)
{
  g_test_add_func ("/semantics/rules/assignments", test_assignments);
  g_test_add_func ("/semantics/rules/branches", test_branches);
  g_test_add_func ("/semantics/rules/break", test_break);
  g_test_add_func ("/semantics/rules/calls", test_calls);
  g_test_add_func ("/semantics/notation/parentheses", test_parentheses);
  g_test_add_func ("/semantics/notation/marks", test_marks);
  g_test_add_func ("/semantics/notation/changes", test_changes);
}
