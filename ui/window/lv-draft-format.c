#include "window/lv-draft-format.h"

#include <glib/gstdio.h>

#include "host/lv-files.h"
#include "text/lv-limits.h"

#define VERSION 1
#define INDEX_NAME "tabs.ini"
#define HEADER_GROUP "Lavagna"
#define DRAFT_SUFFIX ".txt"

static GBytes *
read_draft (const char *folder, const char *name)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);
  g_autofree char *text = NULL;

  if (!g_file_get_contents (path, &text, NULL, NULL))
    return NULL;

  char *valid = g_utf8_make_valid (text, -1);

  return g_bytes_new_take (valid, strlen (valid));
}

static GArray *
read_breakpoints (GKeyFile *index, const char *group)
{
  gsize n_lines = 0, n_texts = 0;
  g_autofree int *lines = g_key_file_get_integer_list (index, group, "Breakpoints", &n_lines, NULL);
  g_auto (GStrv) texts =
      g_key_file_get_string_list (index, group, "BreakpointTexts", &n_texts, NULL);
  GArray *list = lv_breakpoint_list_new ();

  for (gsize i = 0; i < n_lines; i++)
    if (lines[i] >= 1 && lines[i] <= (int)LV_MAX_SOURCE_BYTES)
      {
        LvBreakpoint breakpoint = { lines[i], i < n_texts ? g_strdup (texts[i]) : NULL };

        g_array_append_val (list, breakpoint);
      }
  return list;
}

static LvTabState *
read_tab (const char *folder, GKeyFile *index, const char *group)
{
  g_autoptr (LvTabState) state = g_new0 (LvTabState, 1);
  g_autofree char *uri = g_key_file_get_string (index, group, "File", NULL);
  g_autofree char *draft = g_key_file_get_string (index, group, "Draft", NULL);
  g_autofree char *input = g_key_file_get_string (index, group, "Input", NULL);
  g_autofree char *language = g_key_file_get_string (index, group, "Language", NULL);

  state->path = uri != NULL ? g_filename_from_uri (uri, NULL, NULL) : NULL;
  state->title = g_key_file_get_string (index, group, "Title", NULL);
  state->text = draft != NULL ? read_draft (folder, draft) : NULL;
  state->checksum = g_key_file_get_string (index, group, "Checksum", NULL);
  state->is_modified = g_key_file_get_boolean (index, group, "Modified", NULL);
  state->language = language != NULL ? lv_language_for_id (language) : NULL;
  state->strict = g_key_file_get_boolean (index, group, "Strict", NULL);
  state->skip_check = g_key_file_get_boolean (index, group, "SkipCheck", NULL);
  state->cursor = g_key_file_get_integer (index, group, "Cursor", NULL);
  state->input = input != NULL ? read_draft (folder, input) : NULL;
  state->breakpoints = read_breakpoints (index, group);
  state->is_behind = !g_key_file_get_boolean (index, group, "Current", NULL);
  state->is_restored = TRUE;
  if (state->text == NULL && (draft != NULL || state->path == NULL))
    return NULL;
  return g_steal_pointer (&state);
}

gboolean
lv_draft_folder_read (const char *folder, GPtrArray *states)
{
  g_autofree char *path = g_build_filename (folder, INDEX_NAME, NULL);
  g_autoptr (GKeyFile) index = g_key_file_new ();
  g_autoptr (GPtrArray) found = lv_tab_states_new ();
  g_auto (GStrv) groups = NULL;

  if (!g_key_file_load_from_file (index, path, G_KEY_FILE_NONE, NULL)
      || g_key_file_get_integer (index, HEADER_GROUP, "Version", NULL) != VERSION)
    return FALSE;
  g_key_file_remove_group (index, HEADER_GROUP, NULL);
  groups = g_key_file_get_groups (index, NULL);
  for (char **group = groups; *group != NULL; group++)
    {
      LvTabState *state = read_tab (folder, index, *group);

      if (state == NULL)
        return FALSE;
      g_ptr_array_add (found, state);
    }
  g_ptr_array_extend_and_steal (states, g_steal_pointer (&found));
  return TRUE;
}

static void
set_string (GKeyFile *index, const char *group, const char *key, const char *value)
{
  if (value != NULL)
    g_key_file_set_string (index, group, key, value);
}

static void
describe_breakpoints (GKeyFile *index, const char *group, const GArray *list)
{
  g_autofree int *lines = g_new (int, list->len);
  g_autofree const char **texts = g_new0 (const char *, list->len + 1);

  for (guint i = 0; i < list->len; i++)
    {
      lines[i] = (int)g_array_index (list, LvBreakpoint, i).line;
      texts[i] = g_array_index (list, LvBreakpoint, i).text;
    }
  g_key_file_set_integer_list (index, group, "Breakpoints", lines, list->len);
  g_key_file_set_string_list (index, group, "BreakpointTexts", texts, list->len);
}

static void
describe_tab (GKeyFile *index, const char *group, const LvTabState *state)
{
  g_autofree char *uri = state->path != NULL ? g_filename_to_uri (state->path, NULL, NULL) : NULL;

  set_string (index, group, "File", uri);
  set_string (index, group, "Title", state->title);
  set_string (index, group, "Checksum", state->checksum);
  set_string (index, group, "Language", state->language != NULL ? state->language->id : NULL);
  g_key_file_set_boolean (index, group, "Modified", state->is_modified);
  g_key_file_set_boolean (index, group, "Strict", state->strict);
  g_key_file_set_boolean (index, group, "SkipCheck", state->skip_check);
  g_key_file_set_integer (index, group, "Cursor", state->cursor);
  g_key_file_set_boolean (index, group, "Current", !state->is_behind);
  if (state->breakpoints != NULL && state->breakpoints->len > 0)
    describe_breakpoints (index, group, state->breakpoints);
}

/* A draft is named after its text. So none is ever overwritten while the index on the disk names
 * it, and one that has not changed is not written again. Returns the new name, or NULL. */
static char *
write_draft (const char *folder, GBytes *text, GError **error)
{
  g_autofree char *checksum = g_compute_checksum_for_bytes (G_CHECKSUM_SHA1, text);
  g_autofree char *name = g_strconcat (checksum, DRAFT_SUFFIX, NULL);
  g_autofree char *path = g_build_filename (folder, name, NULL);

  if (g_file_test (path, G_FILE_TEST_EXISTS) || lv_file_replace (path, text, error))
    return g_steal_pointer (&name);
  return NULL;
}

/* A folder that is being written. */
typedef struct
{
  const char *folder;
  GKeyFile *index;
  GHashTable *drafts; /* the names of those that the index needs */
} Record;

/* Writes `text`, unless it is NULL, and makes `key` name its file. */
static gboolean
record_text (Record *record, const char *group, const char *key, GBytes *text, GError **error)
{
  char *name = text != NULL ? write_draft (record->folder, text, error) : NULL;

  if (name == NULL)
    return text == NULL;
  g_key_file_set_string (record->index, group, key, name);
  g_hash_table_add (record->drafts, name);
  return TRUE;
}

static gboolean
write_index (const char *folder, GKeyFile *index, GError **error)
{
  g_autofree char *path = g_build_filename (folder, INDEX_NAME, NULL);
  char *text = g_key_file_to_data (index, NULL, NULL);
  g_autoptr (GBytes) bytes = g_bytes_new_take (text, strlen (text));

  return lv_file_replace (path, bytes, error);
}

static void
remove_file (const char *folder, const char *name)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);

  g_unlink (path);
}

/* Removes the files whose names end with `suffix`, but for those in `kept`, which may be NULL. */
static void
remove_files (const char *folder, const char *suffix, GHashTable *kept)
{
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);
  const char *name;

  while (listing != NULL && (name = g_dir_read_name (listing)) != NULL)
    if (g_str_has_suffix (name, suffix) && (kept == NULL || !g_hash_table_contains (kept, name)))
      remove_file (folder, name);
}

gboolean
lv_draft_folder_write (const char *folder, const GPtrArray *states, GError **error)
{
  g_autoptr (GKeyFile) index = g_key_file_new ();
  g_autoptr (GHashTable) drafts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Record record = { folder, index, drafts };

  g_key_file_set_integer (index, HEADER_GROUP, "Version", VERSION);
  for (guint i = 0; i < states->len; i++)
    {
      const LvTabState *state = states->pdata[i];
      g_autofree char *group = g_strdup_printf ("Tab %u", i + 1);

      describe_tab (index, group, state);
      if (!record_text (&record, group, "Draft", state->text, error)
          || !record_text (&record, group, "Input", state->input, error))
        return FALSE;
    }
  if (!write_index (folder, index, error))
    return FALSE;
  remove_files (folder, DRAFT_SUFFIX, drafts);
  return TRUE;
}

void
lv_draft_folder_remove (const char *folder)
{
  /* Without its index the folder means nothing, however far the rest gets. */
  remove_file (folder, INDEX_NAME);
  remove_files (folder, "", NULL);
  g_rmdir (folder);
}
