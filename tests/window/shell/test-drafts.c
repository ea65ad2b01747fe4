/* Nothing typed is lost, however a copy ends. Destroying a window ends it without a question. */
#include "helpers.h"

#include "window/lv-draft-format.h"

static char *
drafts_path (const char *folder, const char *name)
{
  return g_build_filename (g_get_user_state_dir (), "lavagna", "drafts", folder, name, NULL);
}

/* Whether a start after a power cut would find a draft that begins with `prefix`. */
static gboolean
is_on_disk (const char *prefix)
{
  g_autofree char *root = drafts_path (NULL, NULL);
  g_autoptr (GDir) listing = g_dir_open (root, 0, NULL);
  g_autoptr (GPtrArray) states = lv_tab_states_new ();
  const char *name;

  while (listing != NULL && (name = g_dir_read_name (listing)) != NULL)
    {
      g_autofree char *folder = drafts_path (name, NULL);

      lv_draft_folder_read (folder, states);
    }
  for (guint i = 0; i < states->len; i++)
    {
      const LvTabState *state = states->pdata[i];

      if (state->text != NULL && g_str_has_prefix (g_bytes_get_data (state->text, NULL), prefix))
        return TRUE;
    }
  return FALSE;
}

static LvWindow *
start_with_tabs (int n_tabs)
{
  LvWindow *window = lv_test_new_window (NULL);

  LV_WAIT_UNTIL (count_tabs (window) == n_tabs);
  return window;
}

static void
put_draft_file (const char *folder, const char *name, const char *contents)
{
  g_autofree char *folder_path = drafts_path (folder, NULL);
  g_autofree char *path = drafts_path (folder, name);

  g_assert_no_errno (g_mkdir_with_parents (folder_path, 0700));
  g_assert_true (g_file_set_contents (path, contents, -1, NULL));
}

static gboolean
type_a_space (gpointer document)
{
  lv_test_type (document, " ");
  return G_SOURCE_CONTINUE;
}

LV_WINDOW_TEST (keeps_while_typing, "/drafts/are-kept-during-continuous-typing")
{
  LvDocument *document = lv_window_get_document (window);
  guint typist = g_timeout_add (100, type_a_space, document);

  lv_test_type (document, "PRINT 1");
  LV_WAIT_UNTIL (is_on_disk ("PRINT 1"));
  g_source_remove (typist);
}

LV_WINDOW_TEST (restores, "/drafts/tabs-text-and-cursors-come-back")
{
  g_autofree char *edited = lv_test_file ("edited.py", "a\r\n", -1);
  g_autofree char *plain = lv_test_file ("plain.py", "abc\n", -1);

  lv_test_type (lv_window_get_document (window), "untitled");
  lv_test_type (lv_test_open_file (window, edited), "my ");
  move_cursor (lv_test_open_file (window, plain), 2);
  lv_test_activate (window, "win.switch-tab(-1)");
  gtk_window_destroy (GTK_WINDOW (window));

  window = start_with_tabs (3);
  g_assert_true (has_text (lv_window_get_document (window), "my a\n"));
  g_assert_true (lv_page_is_unsaved (page_of (window)));
  g_assert_false (lv_test_shows (window, "Another program"));
  lv_test_activate (window, "win.save");
  LV_WAIT_UNTIL (file_holds (edited, "my a\r\n"));
  lv_test_activate (window, "win.switch-tab(1)");
  g_assert_cmpint (cursor_of (lv_window_get_document (window)), ==, 2);
  g_assert_false (lv_page_is_unsaved (page_of (window)));
  lv_test_activate (window, "win.switch-tab(1)");
  g_assert_true (has_text (lv_window_get_document (window), "untitled"));
  g_assert_true (lv_page_is_unsaved (page_of (window)));
}

LV_WINDOW_TEST (notices_change, "/drafts/a-file-changed-meanwhile-is-not-overwritten")
{
  g_autofree char *path = lv_test_file ("a.py", "a\n", -1);

  lv_test_type (lv_test_open_file (window, path), "my ");
  gtk_window_destroy (GTK_WINDOW (window));
  g_free (lv_test_file ("a.py", "theirs\n", -1));

  window = start_with_tabs (1);
  g_assert_true (has_text (lv_window_get_document (window), "my a\n"));
  g_assert_true (lv_test_shows (window, "Another program has changed"));
  lv_test_activate (window, "win.save");
  lv_test_answer ("another program has changed", "cancel");
  g_assert_true (file_holds (path, "theirs\n"));
}

LV_WINDOW_TEST (keeps_apart, "/drafts/two-copies-keep-their-own")
{
  LvWindow *second;

  lv_test_type (lv_window_get_document (window), "first");
  LV_WAIT_UNTIL (is_on_disk ("first"));
  second = lv_test_new_window (NULL);
  g_assert_false (lv_page_is_unsaved (page_of (second)));
  lv_test_type (lv_window_get_document (second), "second");
  gtk_window_destroy (GTK_WINDOW (second));
  g_assert_true (is_on_disk ("first") && is_on_disk ("second"));
  gtk_window_destroy (GTK_WINDOW (window));
  gtk_window_destroy (GTK_WINDOW (start_with_tabs (2)));
  g_assert_cmpint (count_tabs (lv_test_new_window (NULL)), ==, 2);
}

LV_WINDOW_TEST (forgets_discarded, "/drafts/go-only-when-the-window-really-closes")
{
  lv_test_type (lv_window_get_document (window), "first");
  lv_test_type (lv_test_open_text (window, "b.py", ""), "second");
  lv_test_activate (window, "window.close");
  lv_test_answer ("Untitled", "discard");
  lv_test_answer ("b.py", "cancel");
  LV_WAIT_UNTIL (is_on_disk ("first") && is_on_disk ("second"));
  lv_test_activate (window, "window.close");
  lv_test_answer ("Untitled", "discard");
  lv_test_answer ("b.py", "discard");
  g_assert_null (lv_test_find_window (LV_TYPE_WINDOW));
  g_assert_false (is_on_disk (""));
}

LV_WINDOW_TEST (reads_version_1, "/drafts/version-1-opens-for-ever")
{
  static const char *const names[] = { "tabs.ini", "first.txt", "second.txt" };
  g_autoptr (LvTabState) state = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autofree char *contents = NULL;

      g_assert_true (g_file_get_contents (
          g_test_get_filename (G_TEST_DIST, "shell", "drafts-version-1", names[i], NULL), &contents,
          NULL, NULL));
      put_draft_file ("old", names[i], contents);
    }
  window = start_with_tabs (2);
  state = lv_page_get_state (page_of (window));
  g_assert_true (has_text (lv_window_get_document (window), "print 1 + true"));
  g_assert_true (state->is_modified && state->strict && state->skip_check);
  g_assert_cmpstr (state->language->id, ==, "lpo");
  g_assert_cmpint (state->cursor, ==, 6);
  lv_test_activate (window, "win.switch-tab(1)");
  g_assert_true (has_text (lv_window_get_document (window), "PRINT \"perché\"\n"));
  g_assert_cmpstr (lv_page_get_path (page_of (window)), ==, "/no/such/folder/perché no.sapy");
  g_assert_true (lv_page_is_deleted (page_of (window)));
}

LV_WINDOW_TEST (spares_unknown, "/drafts/newer-and-damaged-folders-are-left-alone")
{
  g_autofree char *newer = drafts_path ("newer", "a.txt");
  g_autofree char *damaged = drafts_path ("damaged", "a.txt");

  put_draft_file ("newer", "tabs.ini",
                  "[Lavagna]\nVersion=2\n[Tab 1]\nDraft=a.txt\nModified=true\n");
  put_draft_file ("newer", "a.txt", "precious");
  put_draft_file ("damaged", "tabs.ini", "\xFF[");
  put_draft_file ("damaged", "a.txt", "precious");
  window = start_with_tabs (1);
  g_assert_false (lv_page_is_unsaved (page_of (window)));
  gtk_window_destroy (GTK_WINDOW (window));
  g_assert_true (file_holds (newer, "precious") && file_holds (damaged, "precious"));
}
