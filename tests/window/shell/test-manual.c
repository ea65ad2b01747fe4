/* The manual opens from the window, and every page of it can be reached and read. */
#include "helpers.h"

#include "host/lv-installation.h"
#include "reference/lv-manual.h"
#include "reference/lv-markdown.h"

/* Adds the markup of the labels at or under `widget` to `out`, one a line. */
static void
gather_markup (GtkWidget *widget, GString *out)
{
  if (GTK_IS_LABEL (widget))
    g_string_append_printf (out, "%s\n", gtk_label_get_label (GTK_LABEL (widget)));
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    gather_markup (child, out);
}

static void
assert_renders (const char *text, const char *expected)
{
  g_autoptr (GtkWidget) page = g_object_ref_sink (lv_markdown_render (text, "/nowhere"));
  g_autoptr (GString) markup = g_string_new (NULL);

  gather_markup (page, markup);
  g_assert_cmpstr (markup->str, ==, expected);
}

LV_WINDOW_TEST (renders, "/manual/markdown-is-rendered-and-text-stays-text")
{
  assert_renders ("# A <b>\n\none\ntwo & `*x*`", "A &lt;b&gt;\none two &amp; <tt>*x*</tt>\n");
  assert_renders ("**a `b`** *c* 2 * 3 \\* [d](gone.md) [",
                  "<b>a <tt>b</tt></b> <i>c</i> 2 * 3 * d [\n");
  assert_renders ("| a | b |\n|---|---|\n| `x \\| y` | |", "a\nb\n<tt>x | y</tt>\n\n");
  assert_renders ("- a\n  b\n12. c", "•\na b\n12.\nc\n");
  assert_renders ("```sapy\n# a\n\n  <b>\n```\n```\nopen", "# a\n\n  <b>\nopen\n");
}

/* Follows each link of the page on show that is not yet in `seen`, and comes back. */
static void
visit_links (GtkWidget *manual, GHashTable *seen)
{
  GtkStack *pages = lv_test_find_type (manual, GTK_TYPE_STACK);
  GtkWidget *page = gtk_stack_get_visible_child (pages);
  g_autoptr (GString) markup = g_string_new (NULL);
  g_auto (GStrv) pieces = NULL;

  gather_markup (page, markup);
  pieces = g_regex_split_simple ("<a href='([^']*)'>", markup->str, 0, 0);
  for (char **uri = pieces + 1; uri[-1] != NULL && *uri != NULL; uri += 2)
    if (g_hash_table_add (seen, g_strdup (*uri)))
      {
        gtk_widget_activate_action (page, "manual.open", "s", *uri);
        g_assert_true (gtk_stack_get_visible_child (pages) != page);
        g_assert_null (lv_test_find_type (pages, ADW_TYPE_STATUS_PAGE));
        visit_links (manual, seen);
        lv_test_activate (manual, "manual.back");
        g_assert_true (gtk_stack_get_visible_child (pages) == page);
      }
}

static void
assert_all_seen (const char *folder, GHashTable *seen)
{
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);
  const char *name;

  while (listing != NULL && (name = g_dir_read_name (listing)) != NULL)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      g_autofree char *uri = g_filename_to_uri (path, NULL, NULL);

      if (g_str_has_suffix (name, ".md") && !g_hash_table_contains (seen, uri))
        g_test_fail_printf ("no link leads to %s", path);
      assert_all_seen (path, seen);
    }
}

LV_WINDOW_TEST (reaches_pages, "/manual/every-page-is-reached-from-the-contents")
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autofree char *top = lv_installation_folder (LV_FOLDER_MANUAL);
  g_autofree char *docs = g_build_filename (top, "docs", NULL);
  GtkWidget *manual;

  lv_test_activate (window, "win.manual");
  manual = lv_test_find_window (LV_TYPE_MANUAL);
  LV_WAIT_UNTIL (lv_test_shows (manual, "The window"));
  g_assert_false (lv_test_shows (manual, "./dev run"));
  visit_links (manual, seen);
  g_assert_cmpuint (g_hash_table_size (seen), >, 10);
  assert_all_seen (docs, seen);

  gtk_widget_activate_action (manual, "manual.open", "s", "file:///nowhere/a.md");
  g_assert_true (lv_test_shows (manual, "no such file"));
  lv_test_activate (manual, "manual.contents");
  g_assert_true (lv_test_shows (manual, "The window"));
  lv_test_activate (window, "win.manual");
  gtk_window_destroy (GTK_WINDOW (manual));
  g_assert_null (lv_test_find_window (LV_TYPE_MANUAL));
}
