/* The gallery lists every example, and opens each as an unsaved copy. */
#include <string.h>

#include "gallery/lv-gallery.h"
#include "languages/lv-editions.h"
#include "lv-harness.h"

static LvGallery *
show_gallery (LvWindow *window)
{
  LvGallery *gallery = lv_test_find_type (window, LV_TYPE_GALLERY);

  if (gallery == NULL || !gtk_widget_get_mapped (GTK_WIDGET (gallery)))
    lv_test_activate (window, "win.gallery");
  lv_test_settle (window);
  return lv_test_find_type (window, LV_TYPE_GALLERY);
}

static void
choose_language (LvGallery *gallery, const LvLanguage *language)
{
  gtk_flow_box_select_child (lv_test_find_type (gallery, GTK_TYPE_FLOW_BOX),
                             lv_test_find_named (gallery, language->name));
}

/* Checks the signal's arguments against the example that `expected` points to, and moves that on.
 */
static void
on_chosen (LvGallery *gallery, const char *title, const char *text, const LvLanguage *language,
           const LvExample **expected)
{
  g_autofree char *path =
      g_strdup_printf ("/org/lavagna/Lavagna/examples/%s/%s", language->id, title);
  g_autoptr (GBytes) contents = g_resources_lookup_data (path, 0, NULL);

  g_assert_cmpstr (title, ==, (*expected)->filename);
  g_assert_true (lv_language_for_filename (title) == lv_first_edition (language));
  g_assert_cmpmem (text, strlen (text), g_bytes_get_data (contents, NULL),
                   g_bytes_get_size (contents));
  (*expected)++;
}

LV_WINDOW_TEST (offers_every_example, "/gallery/offers-every-example")
{
  g_autoptr (LvGallery) gallery = g_object_ref_sink (g_object_new (LV_TYPE_GALLERY, NULL));
  GtkListBox *list = lv_test_find_type (gallery, GTK_TYPE_LIST_BOX);
  const LvExample *expected;

  g_signal_connect (gallery, "chosen", G_CALLBACK (on_chosen), &expected);
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    {
      GtkListBoxRow *row;
      int count = 0;

      expected = (*language)->examples;
      choose_language (gallery, *language);
      for (; (row = gtk_list_box_get_row_at_index (list, count)) != NULL; count++)
        g_signal_emit_by_name (list, "row-activated", row);
      g_assert_cmpint (count, >=, 6);
      g_assert_null (expected->filename);
      g_assert_nonnull (lv_test_find_named (gallery, (*language)->examples->title));
    }
}

LV_WINDOW_TEST (opens_a_copy, "/gallery/opens-a-copy")
{
  LvGallery *gallery = show_gallery (window);

  choose_language (gallery, lv_language_for_id ("lisp"));
  gtk_widget_activate (lv_test_find_named (gallery, "Factorial"));
  LV_WAIT_UNTIL (lv_test_shows (window, "(SET r (MUL r i))"));
  g_assert_true (lv_test_shows (window, "factorial.lisp"));
}

LV_WINDOW_TEST (opens_on_language, "/gallery/opens-on-the-language-of-the-tab")
{
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    {
      lv_document_choose_language (lv_window_get_document (window), *language);

      GtkFlowBoxChild *choice = lv_test_find_named (show_gallery (window), (*language)->name);

      g_assert_true (gtk_flow_box_child_is_selected (choice));
      g_assert_true (gtk_widget_is_focus (GTK_WIDGET (choice)));
      lv_test_activate (window, "win.gallery");
      lv_test_settle (window);
    }
}

LV_WINDOW_TEST (works_by_keyboard, "/gallery/works-by-keyboard")
{
  LvGallery *gallery = show_gallery (window);
  gboolean moved;

  gtk_widget_grab_focus (GTK_WIDGET (gallery));
  g_signal_emit_by_name (lv_test_find_type (gallery, GTK_TYPE_FLOW_BOX), "move-cursor",
                         GTK_MOVEMENT_VISUAL_POSITIONS, 1, FALSE, FALSE, &moved);
  gtk_widget_child_focus (GTK_WIDGET (window), GTK_DIR_TAB_FORWARD);
  g_assert_true (gtk_root_get_focus (GTK_ROOT (window))
                 == lv_test_find_named (gallery, "The operator comes first"));
  gtk_widget_child_focus (GTK_WIDGET (window), GTK_DIR_TAB_BACKWARD);
  g_assert_true (gtk_root_get_focus (GTK_ROOT (window))
                 == lv_test_find_named (gallery, "LISP-like"));
}
