#include "window/lv-tabs.h"

#include <glib/gi18n-lib.h>

#include "common/lv-dialogs.h"
#include "host/lv-extension-folders.h"
#include "window/lv-drafts.h"
#include "window/lv-settings.h"
#include "window/lv-tab-names.h"

/* Counted from the first change and not from the last, so that typing cannot put a draft off. */
#define DRAFT_DELAY_MS 700

struct _LvTabs
{
  AdwBin parent_instance;

  AdwTabView *view;
  GQueue waiting; /* of LvTabState; the file of the first is being read */

  LvDrafts *drafts; /* NULL once shut down */
  guint draft_source;
  gboolean drafts_are_failing;
};

G_DEFINE_FINAL_TYPE (LvTabs, lv_tabs, ADW_TYPE_BIN)

static void open_next (LvTabs *self);

/* The set is never freed, because a worker that was told to stop may use it until the very end. */
static LvExtensions *
extensions (void)
{
  static LvExtensions *set;

  if (set == NULL)
    set = lv_extensions_new_default ();
  return set;
}

static LvPage *
page_at (LvTabs *self, int position)
{
  if (position >= adw_tab_view_get_n_pages (self->view))
    return NULL;
  return LV_PAGE (adw_tab_page_get_child (adw_tab_view_get_nth_page (self->view, position)));
}

static AdwTabPage *
tab_of (LvTabs *self, LvPage *page)
{
  return adw_tab_view_get_page (self->view, GTK_WIDGET (page));
}

AdwTabView *
lv_tabs_get_view (LvTabs *self)
{
  return self->view;
}

LvPage *
lv_tabs_get_current (LvTabs *self)
{
  AdwTabPage *tab = adw_tab_view_get_selected_page (self->view);

  return tab != NULL ? LV_PAGE (adw_tab_page_get_child (tab)) : NULL;
}

/* GTK 4.8 keeps a reference to a widget that is hidden with the focus in it, and leaks it if that
 * happens twice in a frame. The window gives the focus to the next page anyway. */
static void
release_focus (LvTabs *self)
{
  if (gtk_widget_get_focus_child (GTK_WIDGET (self)) != NULL)
    gtk_root_set_focus (gtk_widget_get_root (GTK_WIDGET (self)), NULL);
}

static void
select_tab (LvTabs *self, AdwTabPage *tab)
{
  if (!adw_tab_page_get_selected (tab))
    release_focus (self);
  adw_tab_view_set_selected_page (self->view, tab);
}

void
lv_tabs_switch (LvTabs *self, int distance)
{
  int n_tabs = adw_tab_view_get_n_pages (self->view);
  int position =
      adw_tab_view_get_page_position (self->view, adw_tab_view_get_selected_page (self->view));

  select_tab (self,
              adw_tab_view_get_nth_page (self->view, (position + distance + n_tabs) % n_tabs));
}

/* Tabs that are still waiting count, or their drafts would be lost with the adopted folders. */
static GPtrArray *
list_states (LvTabs *self)
{
  GPtrArray *states = lv_tab_states_new ();
  LvPage *page;

  for (int i = 0; (page = page_at (self, i)) != NULL; i++)
    {
      LvTabState *state = lv_page_get_state (page);

      if (state == NULL)
        continue;
      state->is_behind = page != lv_tabs_get_current (self);
      g_ptr_array_add (states, state);
    }
  for (GList *link = self->waiting.head; link != NULL; link = link->next)
    g_ptr_array_add (states, lv_tab_state_copy (link->data));
  return states;
}

static void
on_drafts_kept (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (LvTabs) self = data;
  g_autoptr (GError) error = NULL;
  gboolean were_failing = self->drafts_are_failing;

  self->drafts_are_failing = !lv_drafts_keep_finish (result, &error);
  if (self->drafts_are_failing && !were_failing)
    {
      g_autofree char *text = g_strdup_printf (_ ("Drafts cannot be kept: %s"), error->message);

      lv_show_toast (GTK_WIDGET (self), text);
    }
}

static void
keep_drafts (gpointer data)
{
  LvTabs *self = data;

  self->draft_source = 0;
  lv_drafts_keep (self->drafts, list_states (self), on_drafts_kept, g_object_ref (self));
}

static void
on_changed (LvTabs *self)
{
  if (self->drafts == NULL)
    return;
  if (self->draft_source == 0)
    self->draft_source = g_timeout_add_once (DRAFT_DELAY_MS, keep_drafts, self);
  lv_tab_names_update (self->view);
  g_signal_emit_by_name (self, "changed");
}

static void
add_page (LvTabs *self, const LvTabState *state, LvContents *contents)
{
  LvPage *page = lv_page_new (extensions (), state, contents);
  AdwTabPage *tab = adw_tab_view_append (self->view, GTK_WIDGET (page));

  g_signal_connect_object (page, "changed", G_CALLBACK (on_changed), self, G_CONNECT_SWAPPED);
  if (!state->is_behind)
    select_tab (self, tab);
  on_changed (self);
}

void
lv_tabs_add_empty (LvTabs *self)
{
  g_autoptr (LvTabState) state = lv_tab_state_for_text (NULL, "", NULL);
  LvPage *before = lv_tabs_get_current (self);
  LvDocument *document;

  add_page (self, state, NULL);
  if (before == NULL)
    return;
  /* A language that was chosen for a moment stays in force until another is detected. */
  document = lv_page_get_document (lv_tabs_get_current (self));
  lv_document_choose_language (document, lv_document_get_language (lv_page_get_document (before)));
  lv_document_choose_language (document, NULL);
}

static LvPage *
find_page (LvTabs *self, const LvContents *contents)
{
  LvPage *page = NULL;

  for (int i = 0; contents != NULL && (page = page_at (self, i)) != NULL; i++)
    if (lv_page_has_file (page, contents))
      break;
  return page;
}

/* A draft or an input gets a tab even if its file is open: two copies may each have left one. */
static void
show (LvTabs *self, const LvTabState *state, LvContents *contents)
{
  LvPage *before = lv_tabs_get_current (self);
  LvPage *open = state->text == NULL && state->input == NULL ? find_page (self, contents) : NULL;

  if (open == NULL)
    add_page (self, state, contents);
  else if (!state->is_behind)
    select_tab (self, tab_of (self, open));
  if (state->is_restored)
    return;
  if (before != NULL && lv_page_is_disposable (before))
    adw_tab_view_close_page (self->view, tab_of (self, before));
  if (state->path != NULL)
    lv_settings_add_recent (state->path);
  g_signal_emit_by_name (self, "opened", state);
}

static void
report_failure (LvTabs *self, const LvTabState *state, const GError *error)
{
  g_autofree char *name = g_filename_display_basename (state->path);
  g_autofree char *heading = g_strdup_printf (_ ("Could Not Open “%s”"), name);
  g_autofree char *line = g_strdup_printf (_ ("Could not reopen “%s”: %s"), name, error->message);

  if (state->is_restored)
    lv_show_toast (GTK_WIDGET (self), line);
  else
    lv_show_error (GTK_WIDGET (self), heading, error->message);
}

static void
finish_opening (LvTabs *self, LvContents *contents, const GError *error)
{
  const LvTabState *state = g_queue_peek_head (&self->waiting);

  if (contents != NULL || state->text != NULL)
    show (self, state, contents);
  else
    report_failure (self, state, error);
  lv_tab_state_free (g_queue_pop_head (&self->waiting));
  open_next (self);
}

static void
on_read (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (LvTabs) self = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (LvContents) contents = lv_contents_finish (result, &error);

  if (self->drafts != NULL)
    finish_opening (self, contents, error);
}

static void
open_next (LvTabs *self)
{
  const LvTabState *state = g_queue_peek_head (&self->waiting);

  if (state != NULL && state->path != NULL)
    lv_contents_read (state->path, NULL, extensions (), on_read, g_object_ref (self));
  else if (state != NULL)
    finish_opening (self, NULL, NULL);
  else if (lv_tabs_get_current (self) == NULL)
    lv_tabs_add_empty (self);
}

void
lv_tabs_open (LvTabs *self, LvTabState *state)
{
  g_queue_push_tail (&self->waiting, state);
  if (self->waiting.length == 1)
    open_next (self);
}

gboolean
lv_tabs_restore (LvTabs *self)
{
  g_autoptr (GPtrArray) states = lv_drafts_adopt (self->drafts);

  for (guint i = 0; i < states->len; i++)
    lv_tabs_open (self, lv_tab_state_copy (states->pdata[i]));
  return states->len > 0;
}

static void
on_tab_consent (LvPage *page, gboolean may_close, gpointer data)
{
  LvTabs *self = data;

  if (may_close && adw_tab_view_get_n_pages (self->view) == 1)
    lv_tabs_add_empty (self);
  if (may_close && page == lv_tabs_get_current (self))
    release_focus (self);
  if (may_close)
    lv_document_close (lv_page_get_document (page));
  adw_tab_view_close_page_finish (self->view, tab_of (self, page), may_close);
  on_changed (self);
}

static gboolean
on_close_page (LvTabs *self, AdwTabPage *tab)
{
  lv_page_ask_to_close (LV_PAGE (adw_tab_page_get_child (tab)), on_tab_consent, self);
  return GDK_EVENT_STOP;
}

static void
on_window_consent (LvPage *page, gboolean may_close, gpointer data)
{
  LvTabs *self = data;

  if (may_close)
    gtk_window_close (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))));
  else
    for (int i = 0; (page = page_at (self, i)) != NULL; i++)
      lv_page_keep (page);
}

gboolean
lv_tabs_ask_to_close (LvTabs *self)
{
  LvPage *page;

  for (int i = 0; (page = page_at (self, i)) != NULL; i++)
    if (!lv_page_may_close (page))
      {
        select_tab (self, tab_of (self, page));
        lv_page_ask_to_close (page, on_window_consent, self);
        return FALSE;
      }
  return TRUE;
}

void
lv_tabs_shut_down (LvTabs *self)
{
  LvPage *page;

  if (self->drafts == NULL)
    return;
  g_clear_handle_id (&self->draft_source, g_source_remove);
  lv_drafts_close (g_steal_pointer (&self->drafts), list_states (self));
  g_queue_clear_full (&self->waiting, (GDestroyNotify)lv_tab_state_free);
  for (int i = 0; (page = page_at (self, i)) != NULL; i++)
    lv_document_close (lv_page_get_document (page));
}

static void
lv_tabs_class_init (LvTabsClass *class)
{
  g_signal_new ("changed", LV_TYPE_TABS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new ("opened", LV_TYPE_TABS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_POINTER);
}

static void
lv_tabs_init (LvTabs *self)
{
  self->drafts = lv_drafts_new ();
  self->view = adw_tab_view_new ();
  /* Their keys are the window's, so that they work from any pane and leave the editor its own. */
  adw_tab_view_set_shortcuts (self->view, ADW_TAB_VIEW_SHORTCUT_NONE);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->view));
  g_signal_connect_swapped (self->view, "close-page", G_CALLBACK (on_close_page), self);
  g_signal_connect_swapped (self->view, "notify::selected-page", G_CALLBACK (on_changed), self);
  g_signal_connect_swapped (self->view, "page-reordered", G_CALLBACK (on_changed), self);
}
