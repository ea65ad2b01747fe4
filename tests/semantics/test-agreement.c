/* On generated programs, the small-step machine and the engine end with the same variables or the
 * same error. The machine's variables are read from the tables that its users see. */
#include "engine/lv-run.h"
#include "languages/lv-generator.h"
#include "machines.h"
#include "text/lv-limits.h"

#define N_SEEDS 1000

static const GArray *
table_at (const LvConfiguration *configuration, guint index)
{
  return g_array_index (configuration->components, LvComponent, index).entries;
}

static const char *
stored_at (const GArray *store, guint64 location)
{
  g_autofree char *key = g_strdup_printf ("@%" G_GUINT64_FORMAT, location);

  for (guint i = 0; i < store->len; i++)
    if (g_str_equal (g_array_index (store, LvEntry, i).key, key))
      return g_array_index (store, LvEntry, i).value;
  return "missing";
}

/* Appends a name that ρ maps to `@first` or `@first[length]`, as a run prints it. */
static void
append_variable (GString *text, const LvEntry *binding, const GArray *store)
{
  char *end;
  guint64 first = g_ascii_strtoull (binding->value + 1, &end, 10);
  gboolean is_array = *end == '[';
  guint64 length = is_array ? g_ascii_strtoull (end + 1, NULL, 10) : 1;

  g_string_append_printf (text, "%s = %s", binding->key, is_array ? "[" : "");
  for (guint64 i = 0; i < length; i++)
    g_string_append_printf (text, "%s%s", i > 0 ? ", " : "", stored_at (store, first + i));
  g_string_append (text, is_array ? "]\n" : "\n");
}

static void
append_error (GString *text, const LvDiagnostic *error)
{
  if (error != NULL)
    g_string_append_printf (text, "%u-%u: %s (%s)", error->span.start, error->span.end,
                            error->message, error->hint != NULL ? error->hint : "");
}

static void
append_machine_result (GString *text, const LvAnalysis *analysis)
{
  g_auto (Ending) ending = run_machine (analysis, G_MAXUINT64, 0, LV_LAYOUT_ONE_LINE);

  append_error (text, ending.error);
  for (guint i = 0; ending.last != NULL && i < table_at (ending.last, 0)->len; i++)
    {
      const LvEntry *binding = &g_array_index (table_at (ending.last, 0), LvEntry, i);

      if (binding->value[0] == '@')
        append_variable (text, binding, table_at (ending.last, 1));
    }
}

static gboolean
take_output (gpointer text, const char *piece, gsize length)
{
  return g_string_append_len (text, piece, length) != NULL;
}

/* Returns whether the program failed. */
static gboolean
assert_agreement (const char *text)
{
  g_autoptr (LvAnalysis) analysis = analyse_repeat (text);
  LvProgram program = lv_analysis_program (analysis);
  g_autoptr (GString) by_engine = g_string_new (NULL);
  g_autoptr (GString) by_machine = g_string_new (NULL);
  g_autoptr (LvDiagnostic) error = NULL;

  lv_run (&program, &(LvHost){ take_output, .data = by_engine },
          &(LvRunOptions){ .native = LV_NATIVE_AT_ONCE }, &error);
  append_error (by_engine, error);
  append_machine_result (by_machine, analysis);
  if (!g_string_equal (by_engine, by_machine))
    g_test_fail_printf ("%s\nthe engine gives\n%s\nand the machine\n%s", text, by_engine->str,
                        by_machine->str);
  return error != NULL;
}

static void
test_generated (void)
{
  guint failures = 0;

  for (guint32 seed = 0; seed < N_SEEDS && !g_test_failed (); seed++)
    {
      g_autofree char *text =
          lv_generate_program (lv_language_for_id ("repeat"), seed,
                               seed % 2 ? LV_GENERATE_ILL_TYPED : LV_GENERATE_WELL_TYPED);

      failures += assert_agreement (text);
    }

  /* The programs prove little unless plenty of them end each way. */
  g_assert_cmpuint (failures, >, N_SEEDS / 10);
  g_assert_cmpuint (failures, <, N_SEEDS - N_SEEDS / 10);
}

/* Chance seldom puts two faults in one command, where the order of the checks decides. So this
 * tries each pair of operands in each command, also through ref parameters. */
static void
test_order_of_checks (void)
{
  static const char *const names[] = { "x", "u", "a", "f", "g", "none", "r", "c" };
  static const char *const operands[] = {
    "1", "9", "true", "x",    "u",    "a",    "f",       "none",
    "r", "c", "a[0]", "a[1]", "a[9]", "x[u]", "(not 1)",
  };
  static const char *const commands[] = {
    "%s := %s + %s",
    "%s[%s] := %s",
    "%s(%s); f(%s)",
    "%s(%s <= %s)",
    "%s := 0; if %s and %s then skip else skip",
  };

  for (gsize i = 0; i < G_N_ELEMENTS (commands) * G_N_ELEMENTS (names); i++)
    for (gsize j = 0; j < G_N_ELEMENTS (operands) * G_N_ELEMENTS (operands) && !g_test_failed ();
         j++)
      {
        g_autofree char *command = g_strdup_printf (
            commands[i / G_N_ELEMENTS (names)], names[i % G_N_ELEMENTS (names)],
            operands[j / G_N_ELEMENTS (operands)], operands[j % G_N_ELEMENTS (operands)]);
        g_autofree char *text = g_strdup_printf (
            "int x; int u; array a[2]; proc f(val v) { x := v } proc g(ref v) { v := 5 }"
            "proc p(ref r) { q(a[1]) } proc q(ref c) { %s } x := 1; a[0] := 0; p(x)",
            command);

        assert_agreement (text);
      }
}

static void
test_call_limit (void)
{
  const char *form = "int n; proc f(val x) { if x = %d then n := x else f(x + 1) } f(1)";
  g_autofree char *at_limit = g_strdup_printf (form, LV_MAX_CALLS);
  g_autofree char *past_limit = g_strdup_printf (form, LV_MAX_CALLS + 1);

  g_assert_false (assert_agreement (at_limit));
  g_assert_true (assert_agreement (past_limit));
}

static void
test_memory_limit (void)
{
  g_assert_true (assert_agreement ("array a[134217729]; skip"));
  g_assert_true (assert_agreement ("skip; { array a[9223372036854775807]; skip }"));
}

void
add_agreement_tests (void)
{
  g_test_add_func ("/semantics/agreement/generated", test_generated);
  g_test_add_func ("/semantics/agreement/order-of-checks", test_order_of_checks);
  g_test_add_func ("/semantics/agreement/call-limit", test_call_limit);
  g_test_add_func ("/semantics/agreement/memory-limit", test_memory_limit);
}
