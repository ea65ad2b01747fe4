/* Writing a file on POSIX never harms the old. */
#include <glib/gstdio.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "host/lv-files.h"

static gboolean
write_text (const char *path, const char *text, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return lv_file_write (path, bytes, error);
}

static void
check_text (const char *path, const char *expected)
{
  g_autofree char *text = lv_file_read_text (path, NULL);

  g_assert_cmpstr (text, ==, expected);
}

static char *
enter_empty_folder (void)
{
  char *path = g_dir_make_tmp ("lavagna-XXXXXX", NULL);

  g_assert_no_errno (g_chdir (path));
  return path;
}

/* It fails if anything but `file` was left in the folder. */
static void
leave_folder (const char *path, const char *file)
{
  g_assert_no_errno (g_unlink (file));
  g_assert_no_errno (g_chdir ("/"));
  g_assert_no_errno (g_rmdir (path));
}

static void
test_links_and_permissions_are_kept (void)
{
  GStatBuf status;
  g_autofree char *folder = enter_empty_folder ();

  g_assert_no_errno (symlink ("real", "link"));
  g_assert_true (write_text ("link", "old", NULL));
  g_assert_no_errno (g_chmod ("real", 0751));
  g_assert_true (write_text ("link", "new", NULL));
  check_text ("real", "new");
  g_assert_no_errno (g_stat ("real", &status));
  g_assert_cmpint (status.st_mode & 0777, ==, 0751);
  g_assert_no_errno (g_unlink ("link"));
  leave_folder (folder, "real");
}

static void
test_a_failed_write_leaves_the_old_file (void)
{
  g_autoptr (GError) error = NULL;
  struct rlimit usual;
  g_autofree char *folder = enter_empty_folder ();

  g_assert_true (write_text ("file", "old", NULL));
  signal (SIGXFSZ, SIG_IGN);
  getrlimit (RLIMIT_FSIZE, &usual);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 4, usual.rlim_max });
  write_text ("file", "too long for the quota", &error);
  setrlimit (RLIMIT_FSIZE, &usual);
  g_assert_nonnull (error);
  check_text ("file", "old");
  leave_folder (folder, "file");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/files/links-and-permissions", test_links_and_permissions_are_kept);
  g_test_add_func ("/files/failed-write", test_a_failed_write_leaves_the_old_file);
  return g_test_run ();
}
