/* What a start shows. */
#include "lv-harness.h"

#include "gallery/lv-gallery.h"

LV_WINDOW_TEST (greets, "/start/greets-with-gallery-and-example")
{
  LvWindow *first = lv_test_new_window (NULL);
  const char *title, *text;
  const LvLanguage *language;

  lv_gallery_first_example (&title, &text, &language);
  g_assert_true (gtk_widget_get_mapped (lv_test_find_type (first, LV_TYPE_GALLERY)));
  g_assert_true (lv_test_shows (lv_test_find_named (first, "Source editor"), text));
  g_assert_true (lv_document_get_language (lv_window_get_document (first)) == language);
}
