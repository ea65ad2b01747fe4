/* Which edition of a language a tab is in. */
#include "lv-harness.h"
#include "window/lv-settings.h"

static void
assert_language (LvDocument *document, const char *id)
{
  LV_WAIT_UNTIL (lv_document_is_current (document));
  g_assert_cmpstr (lv_document_get_language (document)->id, ==, id);
}

static void
rewrite (LvDocument *document, const char *text)
{
  gtk_text_buffer_set_text (GTK_TEXT_BUFFER (lv_document_get_buffer (document)), text, -1);
}

LV_WINDOW_TEST (follow_the_text, "/editions/follow-the-text")
{
  LvDocument *document = lv_test_open_text (window, "a.lpo", "print [1]@[2]");

  assert_language (document, "lpo2026");
  rewrite (document, "print [1]@[2]; print");
  assert_language (document, "lpo2026");
  rewrite (document, "print #{1}");
  assert_language (document, "lpo2025");
  rewrite (document, "print 1");
  assert_language (document, "lpo");
}

LV_WINDOW_TEST (switch_in_one_click, "/editions/switch-in-one-click-and-remember")
{
  LvDocument *document = lv_test_open_text (window, "a.lpo", "print [4]");

  assert_language (document, "lpo");
  g_signal_emit_by_name (
      lv_test_find_button (lv_test_find_named (window, "Problems"), "Use LPO 2025-26"), "clicked");
  assert_language (document, "lpo2026");
  g_assert_null (lv_analysis_first_error (lv_document_get_analysis (document)));

  lv_test_activate (window, "win.new");
  rewrite (lv_window_get_document (window), "var x = 1; print x");
  assert_language (lv_window_get_document (window), "lpo2026");
  assert_language (lv_test_open_text (window, "b.lpo", "var x = 1; print x"), "lpo");
  g_settings_reset (lv_settings (), "edition");
}
