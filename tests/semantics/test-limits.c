/* No program exhausts the machine, or makes a configuration too large to show. */
#include <string.h>

#include "machines.h"
#include "text/lv-limits.h"

#define KIBIBYTE 1024
#define LONGEST_LINE (16 * KIBIBYTE)

/* Returns the new line of the trace after `steps`, having checked that it is short. */
static char *
line_after (const char *text, guint64 steps, guint64 max_memory)
{
  g_autoptr (LvAnalysis) analysis = analyse_repeat (text);
  g_auto (Ending) ending = run_machine (analysis, steps, max_memory, LV_LAYOUT_ONE_LINE);
  GString *line = g_string_new (NULL);

  if (ending.error != NULL)
    g_string_append_printf (line, "%" G_GUINT64_FORMAT ": %s", ending.steps, ending.error->message);
  else
    lv_configuration_append_line (ending.last, line);
  g_assert_cmpuint (line->len, <, LONGEST_LINE);
  return g_string_free (line, FALSE);
}

static void
assert_line_has (const char *text, guint64 steps, guint64 max_memory, const char *part)
{
  g_autofree char *line = line_after (text, steps, max_memory);

  if (strstr (line, part) == NULL)
    g_error ("`%s` is not in: %s", part, line);
}

static void
test_calls (void)
{
  assert_line_has ("proc f(ref x) { f(x) } { int x; f(x) }", G_MAXUINT64, 0,
                   "1000001: more than the limit of 1000000 calls");
}

static void
test_constant_memory (void)
{
  assert_line_has ("proc f(val x) { array a[9]; skip } repeat f(1) forever", 1 + 3 * 10000,
                   KIBIBYTE, "{}, ok, 100000⟩");
}

static void
test_memory (void)
{
  assert_line_has ("array a[9223372036854775807]; skip", 1, 0, "0: out of memory");
  assert_line_has ("array a[117000]; skip", 1, KIBIBYTE * KIBIBYTE, "0: out of memory");
  assert_line_has ("array a[116000]; skip", 1, KIBIBYTE * KIBIBYTE, "[Skip]");
  assert_line_has ("proc f(val x) { array a[1000]; f(x) } f(0)", G_MAXUINT64, KIBIBYTE * KIBIBYTE,
                   "out of memory: the limit is 1 MiB");
}

static void
test_large_store (void)
{
  assert_line_has ("array a[1000000]; int x; a[5000] := 7", 1, 0,
                   "@199 ↦ ?, …, @5000 ↦ 7, …, @1000000 ↦ ?}");
  assert_line_has ("proc f(val n) { if n = 500 then g(n) else f(n + 1) }"
                   "proc g(ref r) { h(0) }"
                   "proc h(val n) { if n = 500 then r := 7; skip else h(n + 1) } f(0)",
                   2 * 501 + 1 + 2 * 501 + 1, 0, "@23 ↦ 23, …, @500 ↦ 7, …, @978 ↦ 477");
}

static void
test_deep_command (void)
{
  const char *text = "proc f(val n) { f(n + 1); skip } f(0)";

  assert_line_has (text, 10000, 0, "-> ⟨… call⟦call⟦");
  assert_line_has (text, 10000, 0, "call⟦f(n + 1); skip⟧; skip⟧");
}

static void
test_long_program (void)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < 10000; i++)
    g_string_append_printf (text, "int v%u;", i);
  g_string_append (text, "v0 := 0");
  for (guint i = 1; i < LV_MAX_DEPTH - 2; i++)
    g_string_append (text, " + 1000");
  for (guint i = 0; i < 10000; i++)
    g_string_append (text, "; skip");
  assert_line_has (text->str, 0, 0, "…, {v0 ↦ @0, ");
  assert_line_has (text->str, 1, 0, "skip; …, {v0 ↦ @0, ");
  assert_line_has (text->str, 1, 0, "v23 ↦ @23, …, v9976 ↦ @9976");
}

void
add_limit_tests (void)
{
  g_test_add_func ("/semantics/limits/calls", test_calls);
  g_test_add_func ("/semantics/limits/constant-memory", test_constant_memory);
  g_test_add_func ("/semantics/limits/memory", test_memory);
  g_test_add_func ("/semantics/limits/large-store", test_large_store);
  g_test_add_func ("/semantics/limits/deep-command", test_deep_command);
  g_test_add_func ("/semantics/limits/long-program", test_long_program);
}
