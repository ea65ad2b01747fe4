#include "window/lv-drafts.h"

#include "common/lv-tasks.h"
#include "host/lv-files.h"
#include "window/lv-draft-format.h"

typedef struct
{
  char *path;
  int lock; /* the descriptor that holds it */
} Folder;

struct LvDrafts
{
  char *root;
  guint n_requests; /* belongs to the main thread */

  GMutex mutex; /* guards the rest, and the disk */
  guint last_written;
  Folder *own;
  GPtrArray *adopted; /* of Folder */
};

typedef struct
{
  LvDrafts *drafts;
  GPtrArray *states;
  guint number;
} Request;

/* Returns NULL, with errno set, if the folder is another copy's or cannot be written. Where a file
 * system has no locks, folders are taken as free: lost drafts would be worse than doubled tabs. */
static Folder *
folder_lock (const char *path)
{
  g_autofree char *lock_path = g_build_filename (path, "lock", NULL);
  Folder folder = { .lock = lv_system_lock (lock_path) };

  if (folder.lock < 0)
    return NULL;
  folder.path = g_strdup (path);
  return g_memdup2 (&folder, sizeof folder);
}

static void
folder_unlock (gpointer data)
{
  Folder *folder = data;

  g_close (folder->lock, NULL);
  /* On Windows a removed lock file stays in its folder until it is closed. */
  g_rmdir (folder->path);
  g_free (folder->path);
  g_free (folder);
}

LvDrafts *
lv_drafts_new (void)
{
  LvDrafts *drafts = g_atomic_rc_box_new0 (LvDrafts);

  drafts->root = g_build_filename (g_get_user_state_dir (), "lavagna", "drafts", NULL);
  drafts->adopted = g_ptr_array_new_with_free_func (folder_unlock);
  g_mutex_init (&drafts->mutex);
  return drafts;
}

static void
clear_drafts (gpointer data)
{
  LvDrafts *drafts = data;

  g_ptr_array_unref (drafts->adopted);
  g_mutex_clear (&drafts->mutex);
  g_free (drafts->root);
}

GPtrArray *
lv_drafts_adopt (LvDrafts *drafts)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&drafts->mutex);
  g_autoptr (GDir) listing = g_dir_open (drafts->root, 0, NULL);
  GPtrArray *states = lv_tab_states_new ();
  const char *name;

  while (listing != NULL && (name = g_dir_read_name (listing)) != NULL)
    {
      g_autofree char *path = g_build_filename (drafts->root, name, NULL);
      Folder *folder = folder_lock (path);

      if (folder != NULL && lv_draft_folder_read (path, states))
        g_ptr_array_add (drafts->adopted, folder);
      else if (folder != NULL)
        folder_unlock (folder);
    }
  return states;
}

/* The folder is made anew if someone has cleaned it away. */
static gboolean
ensure_own_folder (LvDrafts *drafts, GError **error)
{
  g_autofree char *name = NULL;
  g_autofree char *path = NULL;

  if (drafts->own != NULL && g_file_test (drafts->own->path, G_FILE_TEST_IS_DIR))
    return TRUE;
  g_clear_pointer (&drafts->own, folder_unlock);
  name = g_uuid_string_random ();
  path = g_build_filename (drafts->root, name, NULL);
  if (g_mkdir_with_parents (path, 0700) == 0)
    drafts->own = folder_lock (path);
  return drafts->own != NULL || lv_file_fail (errno, error);
}

static gboolean
serve (const Request *request, GError **error)
{
  LvDrafts *drafts = request->drafts;
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&drafts->mutex);

  if (request->number < drafts->last_written)
    return TRUE;
  drafts->last_written = request->number;
  if (!ensure_own_folder (drafts, error)
      || !lv_draft_folder_write (drafts->own->path, request->states, error))
    return FALSE;
  for (guint i = 0; i < drafts->adopted->len; i++)
    lv_draft_folder_remove (((Folder *)drafts->adopted->pdata[i])->path);
  g_ptr_array_set_size (drafts->adopted, 0);
  return TRUE;
}

static void
serve_in_thread (GTask *task, gpointer source, gpointer request, GCancellable *cancellable)
{
  GError *error = NULL;

  if (serve (request, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
request_free (gpointer data)
{
  Request *request = data;

  g_atomic_rc_box_release_full (request->drafts, clear_drafts);
  g_ptr_array_unref (request->states);
  g_free (request);
}

/* Takes a reference to `drafts`, and `states`. */
static Request *
request_new (LvDrafts *drafts, GPtrArray *states)
{
  Request request = { drafts, states, ++drafts->n_requests };

  return g_memdup2 (&request, sizeof request);
}

void
lv_drafts_keep (LvDrafts *drafts, GPtrArray *states, GAsyncReadyCallback callback, gpointer data)
{
  g_autoptr (GTask) task = g_task_new (NULL, NULL, callback, data);

  g_task_set_task_data (task, request_new (g_atomic_rc_box_acquire (drafts), states), request_free);
  lv_task_run_in_thread (task, serve_in_thread);
}

gboolean
lv_drafts_keep_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_boolean (G_TASK (result), error);
}

void
lv_drafts_close (LvDrafts *drafts, GPtrArray *states)
{
  Request *request = request_new (drafts, states);

  /* No window is left to report a failure in, and what was last written stays. Earlier requests
   * that are still waiting will touch nothing. */
  serve (request, NULL);
  g_clear_pointer (&drafts->own, folder_unlock);
  g_ptr_array_set_size (drafts->adopted, 0);
  request_free (request);
}
