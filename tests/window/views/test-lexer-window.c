/* The window that shows the tokens of a file. */
#include "tokens/lv-lexer-window.h"
#include "views/test-views.h"

static GtkWidget *
tokenize (LvWindow *window, const char *name, const char *text)
{
  g_autofree char *path = lv_test_file (name, text, -1);
  GtkWidget *lexer;

  lv_lexer_window_open (GTK_WIDGET (window), path);
  LV_WAIT_UNTIL ((lexer = lv_test_find_window (LV_TYPE_LEXER_WINDOW)) != NULL);
  return lexer;
}

LV_WINDOW_TEST (copies_and_saves, "/lexer-window/copies-and-saves")
{
  GtkWidget *lexer = tokenize (window, "a.txt", "PRINT $a + 1\r\nPRINT $b");
  g_autofree char *path = lv_test_file ("a.csv", NULL, 0);
  g_autofree char *table = NULL;

  LV_WAIT_UNTIL (lv_test_shows (lexer, "VARIABILE\n$b\n2:7\n"));
  lv_test_activate (lexer, "lexer.copy");

  g_autofree char *copied = lv_test_copied_text (lexer);

  g_assert_true (g_str_has_prefix (copied, "PRINT,VARIABILE,"));
  lv_lexer_window_save (lexer, path);
  LV_WAIT_UNTIL (g_file_get_contents (path, &table, NULL, NULL));
  g_assert_nonnull (strstr (table, "'+"));
  lv_lexer_window_save (lexer, "/no/such/folder/a.csv");
  lv_test_answer ("Cannot Save", "close");
  gtk_window_destroy (GTK_WINDOW (lexer));
}

LV_WINDOW_TEST (shows_errors, "/lexer-window/shows-errors-and-changes-language")
{
  GtkWidget *lexer = tokenize (window, "a.py", "x = 1\nPRINT $y\n");

  LV_WAIT_UNTIL (lv_test_shows (lexer, "Error at line 2, column 7"));
  gtk_drop_down_set_selected (lv_test_find_named (lexer, "Language"), 0);
  LV_WAIT_UNTIL (lv_test_shows (lexer, "VARIABILE\n$y\n"));
  g_assert_false (lv_test_shows (lexer, "Error at line 2"));
  gtk_window_destroy (GTK_WINDOW (lexer));
}

LV_WINDOW_TEST (outlives_its_parent, "/lexer-window/outlives-its-parent")
{
  g_autoptr (GtkWindow) lexer = g_object_ref (GTK_WINDOW (tokenize (window, "a.py", "x = 1\n")));

  gtk_window_destroy (lexer);
  g_assert_null (gtk_window_get_transient_for (lexer));
}

LV_WINDOW_TEST (refuses_a_missing_file, "/lexer-window/refuses-a-missing-file")
{
  g_autofree char *path = lv_test_file ("missing.txt", NULL, 0);

  lv_lexer_window_open (GTK_WIDGET (window), path);
  lv_test_answer ("Cannot Tokenize “missing.txt”", "close");
  g_assert_null (lv_test_find_window (LV_TYPE_LEXER_WINDOW));
}
