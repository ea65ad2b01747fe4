#include "host/grading/lv-scratch.h"

#include <glib/gstdio.h>

#include "host/lv-files.h"

LvScratch *
lv_scratch_new (const char *name, const char *text, GError **error)
{
  g_autofree char *made = g_dir_make_tmp ("lavagna-XXXXXX", error);

  if (made == NULL)
    return NULL;

  g_autofree char *folder = lv_system_absolute_path (made);
  g_autoptr (LvScratch) path = g_build_filename (folder, name, NULL);

  return g_file_set_contents_full (path, text, -1, G_FILE_SET_CONTENTS_NONE, 0600, error)
             ? g_steal_pointer (&path)
             : NULL;
}

/* The interpreter may have left files of its own beside the program. */
void
lv_scratch_free (LvScratch *path)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);
  const char *name;

  while (listing != NULL && (name = g_dir_read_name (listing)) != NULL)
    {
      g_autofree char *file = g_build_filename (folder, name, NULL);

      g_remove (file);
    }
  g_rmdir (folder);
  g_free (path);
}
