#include "window/lv-tab-state.h"

#include "host/lv-files.h"

LvTabState *
lv_tab_state_for_path (const char *path)
{
  LvTabState *state = g_new0 (LvTabState, 1);

  state->path = lv_system_absolute_path (path);
  return state;
}

LvTabState *
lv_tab_state_for_text (const char *title, const char *text, const LvLanguage *language)
{
  LvTabState *state = g_new0 (LvTabState, 1);

  state->title = g_strdup (title);
  state->text = g_bytes_new_take (g_strdup (text), strlen (text));
  state->language = language;
  return state;
}

LvTabState *
lv_tab_state_copy (const LvTabState *state)
{
  LvTabState *copy = g_memdup2 (state, sizeof *state);

  copy->path = g_strdup (state->path);
  copy->title = g_strdup (state->title);
  copy->text = state->text != NULL ? g_bytes_ref (state->text) : NULL;
  copy->checksum = g_strdup (state->checksum);
  copy->input = state->input != NULL ? g_bytes_ref (state->input) : NULL;
  copy->breakpoints = state->breakpoints != NULL ? g_array_ref (state->breakpoints) : NULL;
  return copy;
}

void
lv_tab_state_free (LvTabState *state)
{
  g_free (state->path);
  g_free (state->title);
  g_clear_pointer (&state->text, g_bytes_unref);
  g_free (state->checksum);
  g_clear_pointer (&state->input, g_bytes_unref);
  g_clear_pointer (&state->breakpoints, g_array_unref);
  g_free (state);
}

GPtrArray *
lv_tab_states_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify)lv_tab_state_free);
}
