/* Nothing typed is lost, however a copy ends. Destroying a window ends it without a question. */
#include "helpers.h"

#include "run/lv-runner.h"
#include "window/lv-draft-format.h"

static char *
drafts_path (const char *folder, const char *name)
{
  return g_build_filename (g_get_user_state_dir (), "lavagna", "drafts", folder, name, NULL);
}

/* Returns the new array of the tabs that a start after a power cut would find. */
static GPtrArray *
read_disk (void)
{
  g_autofree char *root = drafts_path (NULL, NULL);
  g_autoptr (GDir) listing = g_dir_open (root, 0, NULL);
  GPtrArray *states = lv_tab_states_new ();
  const char *name;

  while (listing != NULL && (name = g_dir_read_name (listing)) != NULL)
    {
      g_autofree char *folder = drafts_path (name, NULL);

      lv_draft_folder_read (folder, states);
    }
  return states;
}

/* Whether there is a draft among them that begins with `prefix`. */
static gboolean
is_on_disk (const char *prefix)
{
  g_autoptr (GPtrArray) states = read_disk ();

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

static void
prepare (LvDocument *document, const char *input, const guint *lines)
{
  gtk_text_buffer_set_text (lv_runner_get_input (lv_runner_of (document)), input, -1);
  for (; *lines != 0; lines++)
    lv_document_toggle_breakpoint (document, *lines);
}

static void
assert_prepared (LvWindow *window, const char *input, const char *lines)
{
  LvDocument *document = lv_window_get_document (window);
  g_autoptr (GArray) breakpoints = lv_document_list_breakpoints (document);
  g_autoptr (GString) found = g_string_new (NULL);
  g_autofree char *text = NULL;

  g_object_get (lv_runner_get_input (lv_runner_of (document)), "text", &text, NULL);
  g_assert_cmpstr (text, ==, input);
  for (guint i = 0; i < breakpoints->len; i++)
    g_string_append_printf (found, "%u;", g_array_index (breakpoints, guint, i));
  g_assert_cmpstr (found->str, ==, lines);
}

static gboolean
disk_has (gboolean input, guint n_breakpoints)
{
  g_autoptr (GPtrArray) states = read_disk ();
  const LvTabState *state = states->len > 0 ? states->pdata[0] : NULL;

  return state != NULL && (state->input != NULL) == input
         && state->breakpoints->len == n_breakpoints;
}

LV_WINDOW_TEST (keeps_preparations, "/drafts/input-and-breakpoints-are-kept-as-they-change")
{
  g_autofree char *path = lv_test_file ("a.py", "a\nb\n", -1);
  LvDocument *document = lv_test_open_file (window, path);

  LV_WAIT_UNTIL (disk_has (FALSE, 0));
  lv_document_toggle_breakpoint (document, 2);
  LV_WAIT_UNTIL (disk_has (FALSE, 1));
  prepare (document, "7", (guint[]){ 0 });
  LV_WAIT_UNTIL (disk_has (TRUE, 1));
}

LV_WINDOW_TEST (restores_preparations, "/drafts/input-and-breakpoints-come-back")
{
  g_autofree char *plain = lv_test_file ("plain.py", "a; \\\n\n[b]=è\n", -1);
  g_autofree char *edited = lv_test_file ("edited.py", "a\nb\n", -1);

  prepare (lv_window_get_document (window), "only input", (guint[]){ 0 });
  prepare (lv_test_open_text (window, "example.py", "a\nb\n"), "", (guint[]){ 2, 0 });
  prepare (lv_test_open_file (window, plain), " è;\n\n[x]\n", (guint[]){ 1, 2, 3, 0 });
  prepare (lv_test_open_file (window, edited), "7", (guint[]){ 2, 0 });
  lv_test_type (lv_window_get_document (window), "new\n");
  gtk_window_destroy (GTK_WINDOW (window));

  window = start_with_tabs (4);
  assert_prepared (window, "7", "3;");
  lv_test_activate (window, "win.switch-tab(1)");
  assert_prepared (window, "only input", "");
  lv_test_activate (window, "win.switch-tab(1)");
  assert_prepared (window, "", "2;");
  lv_test_activate (window, "win.switch-tab(1)");
  assert_prepared (window, " è;\n\n[x]\n", "1;2;3;");
  g_assert_false (lv_page_is_unsaved (page_of (window)));
}

LV_WINDOW_TEST (moves_breakpoints, "/drafts/breakpoints-follow-their-lines-in-a-changed-file")
{
  g_autofree char *path = lv_test_file ("a.py", "a\nx\nb\nx\nc\nd\n", -1);

  prepare (lv_test_open_file (window, path), "7", (guint[]){ 1, 4, 5, 6, 0 });
  gtk_window_destroy (GTK_WINDOW (window));
  g_free (lv_test_file ("a.py", "1\n2\n  a\nx\nb\nx\nedited", -1));

  window = start_with_tabs (1);
  assert_prepared (window, "7", "3;6;7;");
  g_free (lv_test_file ("a.py", "a\nx\nb\nx\nedited", -1));
  LV_WAIT_UNTIL (has_text (lv_window_get_document (window), "a\nx\nb\nx\nedited"));
  assert_prepared (window, "7", "1;4;5;");
}

LV_WINDOW_TEST (bears_damage, "/drafts/damaged-breakpoints-cost-no-text")
{
  put_draft_file ("old", "tabs.ini",
                  "[Lavagna]\nVersion=1\n[Tab 1]\nDraft=a.txt\nInput=gone.txt\n"
                  "Breakpoints=-1;0;2;2;99;2147483647\n[Tab 2]\nDraft=a.txt\nBreakpoints=x\n");
  put_draft_file ("old", "a.txt", "a\nb\n");
  window = start_with_tabs (2);
  g_assert_true (has_text (lv_window_get_document (window), "a\nb\n"));
  assert_prepared (window, "", "2;");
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
