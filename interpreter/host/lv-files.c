#include "host/lv-files.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "text/lv-encoding.h"
#include "text/lv-huge-pages.h"
#include "text/lv-limits.h"

#define FIRST_ROOM 4096

/* Returns NULL for a cause that the system's own words must do for. */
static const char *
describe_cause (GFileError cause)
{
  switch (cause)
    {
    case G_FILE_ERROR_NOENT:
      return _ ("there is no such file or folder");
    case G_FILE_ERROR_ISDIR:
      return _ ("it is a folder, not a file");
    case G_FILE_ERROR_NOTDIR:
      return _ ("it is not a folder, or does not lie in one");
    case G_FILE_ERROR_ACCES:
    case G_FILE_ERROR_PERM:
      return _ ("permission is denied");
    case G_FILE_ERROR_NOSPC:
      return _ ("the disk is full: no space is left on it");
    case G_FILE_ERROR_ROFS:
      return _ ("the disk is read-only");
    default:
      return NULL;
    }
}

gboolean
lv_file_fail (int number, GError **error)
{
  GFileError cause = g_file_error_from_errno (number);

  g_set_error_literal (error, G_FILE_ERROR, cause, describe_cause (cause) ?: g_strerror (number));
  return FALSE;
}

static GBytes *
refuse_size (gsize limit, GError **error)
{
  g_set_error (error, G_FILE_ERROR, G_FILE_ERROR_FAILED,
               _ ("it is larger than the limit of %u MiB"), (guint)(limit >> 20));
  return NULL;
}

GBytes *
lv_file_read_descriptor (int descriptor, gsize limit, GError **error)
{
  LvFileFacts file;
  guint64 size =
      lv_system_describe_descriptor (descriptor, &file) && file.is_regular ? file.size : 0;

  if (size > limit)
    return refuse_size (limit, error);

  /* One byte more lets a file's end be seen without growing the buffer. */
  gsize room = size > 0 ? size + 1 : FIRST_ROOM;
  gsize length = 0;
  g_autofree char *contents = lv_reallocate_large (NULL, room);

  while (length <= limit)
    {
      if (length == room)
        contents = lv_reallocate_large (contents, room *= 2);

      gssize count = lv_system_read (descriptor, contents + length, room - length, 0);

      if (count == 0)
        return g_bytes_new_take (g_steal_pointer (&contents), length);
      if (count < 0)
        {
          lv_file_fail (errno, error);
          return NULL;
        }
      length += count;
    }
  return refuse_size (limit, error);
}

GBytes *
lv_file_read (const char *path, gsize limit, GError **error)
{
  int descriptor = lv_system_open (path, LV_OPEN_TO_READ);

  if (descriptor < 0)
    {
      lv_file_fail (errno, error);
      return NULL;
    }

  GBytes *contents = lv_file_read_descriptor (descriptor, limit, error);

  g_close (descriptor, NULL);
  return contents;
}

char *
lv_file_read_text (const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = lv_file_read (path, LV_MAX_SOURCE_BYTES, error);
  LvTextFormat format;

  return bytes != NULL ? lv_decode (bytes, &format, error) : NULL;
}

gboolean
lv_file_write_descriptor (int descriptor, const char *data, gsize length, GError **error)
{
  for (gsize done = 0; done < length;)
    {
      gssize count = lv_system_write (descriptor, data + done, length - done);

      if (count < 0)
        return lv_file_fail (errno, error);
      done += count;
    }
  return TRUE;
}

/* Orders names byte by byte, but numbers by their values, alike in every locale. */
static int
compare_names (gconstpointer first, gconstpointer second)
{
  const char *one = *(char *const *)first;
  const char *other = *(char *const *)second;

  while (*one != '\0' || *other != '\0')
    if (g_ascii_isdigit (*one) && g_ascii_isdigit (*other))
      {
        guint64 number = g_ascii_strtoull (one, (char **)&one, 10);
        guint64 other_number = g_ascii_strtoull (other, (char **)&other, 10);

        if (number != other_number)
          return number < other_number ? -1 : 1;
      }
    else if (*one++ != *other++)
      return (guchar)one[-1] - (guchar)other[-1];
  return strcmp (*(char *const *)first, *(char *const *)second);
}

GPtrArray *
lv_file_list_folder (const char *folder, GError **error)
{
  g_autoptr (GError) cause = NULL;
  g_autoptr (GDir) listing = g_dir_open (folder, 0, &cause);

  if (listing == NULL)
    {
      g_set_error_literal (error, G_FILE_ERROR, cause->code,
                           describe_cause (cause->code) ?: cause->message);
      return NULL;
    }

  GPtrArray *names = g_ptr_array_new_with_free_func (g_free);
  const char *name;

  while ((name = g_dir_read_name (listing)) != NULL)
    g_ptr_array_add (names, g_strdup (name));
  g_ptr_array_sort (names, compare_names);
  return names;
}

const char *
lv_file_last_name (const char *path)
{
  const char *name = path + strlen (path);

  while (name > path && !G_IS_DIR_SEPARATOR (name[-1]))
    name--;
  return name;
}

char *
lv_file_with_slashes (const char *path)
{
  return g_strdelimit (g_strdup (path), G_DIR_SEPARATOR_S, '/');
}

char *
lv_file_with_extension (const char *path, const char *extension)
{
  const char *dot = strrchr (lv_file_last_name (path), '.');
  int kept = dot != NULL ? dot - path : (int)strlen (path);

  return g_strdup_printf ("%.*s%s", kept, path, extension);
}
