/* A system that refuses executable memory. These functions take the place of the library's. */
#include "engine/native/lv-native.h"
#include "lv-trial.h"
#include "system/lv-system-pages.h"

static struct
{
  gboolean reserves;
  guint requests;
  guint held;
} tally;

gpointer
lv_pages_reserve (gsize size)
{
  tally.requests++;
  tally.held += tally.reserves;
  return tally.reserves ? g_malloc (size) : NULL;
}

gboolean
lv_pages_seal (gpointer pages, gsize size)
{
  return FALSE;
}

void
lv_pages_release (gpointer pages, gsize size)
{
  tally.held--;
  g_free (pages);
}

/* Any message would fail the test, as a warning. */
static void
assert_interpreted (LvNativeUse use, guint requests)
{
  g_autoptr (LvAnalysis) analysis = lv_trial_analyse (
      lv_language_for_id ("sapy"), "$x = 0 : FOR $i = 1 TO 99999 DO $x = $x + 1 NEXT\n"
                                   "FOR $i = 1 TO 99999 DO $x = $x + 2 NEXT : PRINT $x");

  tally.requests = 0;

  g_autofree char *result = lv_trial_run (analysis, &(LvRunOptions){ .native = use });

  g_assert_cmpstr (result, ==, "299997\n");
  g_assert_cmpuint (tally.requests, ==, LV_HAS_NATIVE_CODE ? requests : 0);
  g_assert_cmpuint (tally.held, ==, 0);
}

static void
test_asks_only_once (void)
{
  for (tally.reserves = FALSE; tally.reserves <= TRUE; tally.reserves++)
    assert_interpreted (LV_NATIVE_WHEN_HOT, 1);
}

static void
test_need_not_ask (void)
{
  assert_interpreted (LV_NATIVE_NEVER, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/refused-pages/asks-only-once", test_asks_only_once);
  g_test_add_func ("/refused-pages/need-not-ask", test_need_not_ask);
  return g_test_run ();
}
