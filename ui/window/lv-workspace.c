#include "window/lv-workspace.h"

#include "reference/lv-reference-pane.h"
#include "tokens/lv-tokens-pane.h"
#include "tree/lv-tree-pane.h"
#include "variables/lv-variables-pane.h"
#include "window/lv-focus.h"
#include "window/lv-panel.h"
#include "window/lv-settings.h"
#include "window/lv-split.h"

struct _LvWorkspace
{
  AdwBin parent_instance;

  LvTabs *tabs;
  LvPanel *panel;
  AdwBin *reference; /* its card is made when it is first shown */

  GPtrArray *places; /* of GtkWidget */
  GtkWidget *maximised;
  GSimpleActionGroup *actions;
};

G_DEFINE_FINAL_TYPE (LvWorkspace, lv_workspace, ADW_TYPE_BIN)

LvTabs *
lv_workspace_get_tabs (LvWorkspace *self)
{
  return self->tabs;
}

GActionGroup *
lv_workspace_get_actions (LvWorkspace *self)
{
  return G_ACTION_GROUP (self->actions);
}

static GtkWidget *
place_named (LvWorkspace *self, const char *name)
{
  for (guint i = 0; i < self->places->len; i++)
    if (g_str_equal (gtk_widget_get_name (self->places->pdata[i]), name))
      return self->places->pdata[i];
  return NULL;
}

static GtkWidget *
focused_place (LvWorkspace *self)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)));

  while (focus != NULL && !g_ptr_array_find (self->places, focus, NULL))
    focus = gtk_widget_get_parent (focus);
  return focus ?: GTK_WIDGET (self->tabs);
}

/* The new name of the setting that shows a place; NULL for the editor, which has none. */
static char *
key_of (LvWorkspace *self, GtkWidget *place)
{
  if (place == GTK_WIDGET (self->tabs))
    return NULL;
  return g_strconcat ("show-", gtk_widget_get_name (place), NULL);
}

static void
set_shown (LvWorkspace *self, GtkWidget *place, gboolean shown)
{
  g_autofree char *key = key_of (self, place);

  if (key != NULL && g_settings_get_boolean (lv_settings (), key) != shown)
    g_settings_set_boolean (lv_settings (), key, shown);
}

static gboolean
should_show (LvWorkspace *self, GtkWidget *widget)
{
  g_autofree char *key = NULL;

  if (GTK_IS_PANED (widget))
    return should_show (self, gtk_paned_get_start_child (GTK_PANED (widget)))
           || should_show (self, gtk_paned_get_end_child (GTK_PANED (widget)));
  if (self->maximised != NULL)
    return widget == self->maximised;
  key = key_of (self, widget);
  return key == NULL || g_settings_get_boolean (lv_settings (), key);
}

static void
update_visibility (LvWorkspace *self, GtkWidget *widget)
{
  gtk_widget_set_visible (widget, should_show (self, widget));
  if (!GTK_IS_PANED (widget))
    return;
  update_visibility (self, gtk_paned_get_start_child (GTK_PANED (widget)));
  update_visibility (self, gtk_paned_get_end_child (GTK_PANED (widget)));
}

static gboolean
focus_place (LvWorkspace *self, GtkWidget *place)
{
  LvPage *page = lv_tabs_get_current (self->tabs);

  if (place != GTK_WIDGET (self->tabs))
    return lv_focus_enter (place);
  return page != NULL && gtk_widget_grab_focus (lv_page_get_editor (page));
}

static gboolean
lv_workspace_grab_focus (GtkWidget *widget)
{
  LvWorkspace *self = LV_WORKSPACE (widget);

  return focus_place (self, self->maximised ?: GTK_WIDGET (self->tabs));
}

static void
arrange (LvWorkspace *self)
{
  GtkWidget *reference = GTK_WIDGET (self->reference);

  if (should_show (self, reference) && adw_bin_get_child (self->reference) == NULL)
    {
      GtkWidget *card = g_object_new (LV_TYPE_REFERENCE_PANE, NULL);

      g_object_bind_property (self->panel, "document", card, "document", G_BINDING_SYNC_CREATE);
      adw_bin_set_child (self->reference, card);
    }
  update_visibility (self, adw_bin_get_child (ADW_BIN (self)));
}

static void
maximise (LvWorkspace *self, GtkWidget *place)
{
  g_action_group_change_action_state (
      G_ACTION_GROUP (self->actions), "maximise",
      g_variant_new_string (place != NULL ? gtk_widget_get_name (place) : ""));
}

static void
on_show_changed (LvWorkspace *self, const char *key)
{
  if (g_str_has_prefix (key, "show-") && gtk_widget_get_root (GTK_WIDGET (self)) != NULL)
    maximise (self, NULL);
}

static void
reveal (LvWorkspace *self, GtkWidget *place)
{
  if (gtk_widget_get_visible (place))
    return;
  set_shown (self, place, TRUE);
  maximise (self, NULL);
}

static void
change_maximise (GSimpleAction *action, GVariant *name, gpointer data)
{
  LvWorkspace *self = data;

  self->maximised = place_named (self, g_variant_get_string (name, NULL));
  g_simple_action_set_state (action, name);
  if (self->maximised != NULL && !gtk_widget_get_visible (self->maximised))
    gtk_root_set_focus (gtk_widget_get_root (GTK_WIDGET (self)), NULL);
  arrange (self);
  if (self->maximised != NULL && focused_place (self) != self->maximised)
    focus_place (self, self->maximised);
}

static void
activate_toggle_maximised (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  LvWorkspace *self = data;

  maximise (self, self->maximised == NULL ? focused_place (self) : NULL);
}

static void
activate_hide (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  set_shown (data, focused_place (data), FALSE);
}

static void
activate_focus (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  LvWorkspace *self = data;
  const char *name = g_variant_get_string (parameter, NULL);
  GtkWidget *place =
      lv_panel_select (self->panel, name) ? GTK_WIDGET (self->panel) : place_named (self, name);

  if (place == NULL)
    return;
  /* One maximised place gives way to the next, so that a lesson can go from one to another. */
  if (self->maximised != NULL)
    maximise (self, place);
  reveal (self, place);
  focus_place (self, place);
}

static void
activate_grow (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  int wider, taller;

  g_variant_get (parameter, "(ii)", &wider, &taller);
  lv_split_grow (focused_place (data),
                 wider != 0 ? GTK_ORIENTATION_HORIZONTAL : GTK_ORIENTATION_VERTICAL,
                 wider + taller);
}

static void
activate_reset (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  g_autoptr (GSettingsSchema) schema = NULL;
  g_auto (GStrv) keys = NULL;

  g_object_get (lv_settings (), "settings-schema", &schema, NULL);
  keys = g_settings_schema_list_keys (schema);
  for (char **key = keys; *key != NULL; key++)
    if (g_str_has_prefix (*key, "show-") || g_str_has_prefix (*key, "split-"))
      g_settings_reset (lv_settings (), *key);
  maximise (data, NULL);
}

void
lv_workspace_show_document (LvWorkspace *self, LvDocument *document)
{
  for (guint i = 0; i < self->places->len; i++)
    if (LV_IS_PANE (self->places->pdata[i]))
      lv_pane_set_document (self->places->pdata[i], document);
}

static void
adopt (LvWorkspace *self, GtkWidget *widget)
{
  g_autofree char *key = NULL;
  g_autoptr (GAction) show = NULL;

  if (GTK_IS_PANED (widget))
    {
      lv_split_bind (GTK_PANED (widget));
      adopt (self, gtk_paned_get_start_child (GTK_PANED (widget)));
      adopt (self, gtk_paned_get_end_child (GTK_PANED (widget)));
      return;
    }
  g_ptr_array_add (self->places, widget);
  if (LV_IS_PANE (widget))
    g_signal_connect_object (widget, "present", G_CALLBACK (reveal), self, G_CONNECT_SWAPPED);
  if ((key = key_of (self, widget)) == NULL)
    return;
  show = g_settings_create_action (lv_settings (), key);
  g_action_map_add_action (G_ACTION_MAP (self->actions), show);
}

static void
lv_workspace_finalize (GObject *object)
{
  LvWorkspace *self = LV_WORKSPACE (object);

  g_ptr_array_unref (self->places);
  g_object_unref (self->actions);
  G_OBJECT_CLASS (lv_workspace_parent_class)->finalize (object);
}

static void
lv_workspace_class_init (LvWorkspaceClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = lv_workspace_finalize;
  widget_class->grab_focus = lv_workspace_grab_focus;
  g_type_ensure (LV_TYPE_PANEL);
  g_type_ensure (LV_TYPE_TABS);
  g_type_ensure (LV_TYPE_TOKENS_PANE);
  g_type_ensure (LV_TYPE_TREE_PANE);
  g_type_ensure (LV_TYPE_VARIABLES_PANE);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/window/lv-workspace.ui");
  gtk_widget_class_bind_template_child (widget_class, LvWorkspace, tabs);
  gtk_widget_class_bind_template_child (widget_class, LvWorkspace, panel);
  gtk_widget_class_bind_template_child (widget_class, LvWorkspace, reference);
}

static void
lv_workspace_init (LvWorkspace *self)
{
  static const GActionEntry entries[] = {
    { "maximise", NULL, "s", "''", change_maximise },
    { "toggle-maximised", activate_toggle_maximised },
    { "hide", activate_hide },
    { "focus", activate_focus, "s" },
    { "grow", activate_grow, "(ii)" },
    { "reset", activate_reset },
  };

  gtk_widget_init_template (GTK_WIDGET (self));
  self->places = g_ptr_array_new ();
  self->actions = g_simple_action_group_new ();
  g_action_map_add_action_entries (G_ACTION_MAP (self->actions), entries, G_N_ELEMENTS (entries),
                                   self);
  adopt (self, adw_bin_get_child (ADW_BIN (self)));
  arrange (self);
  g_signal_connect_object (lv_settings (), "changed", G_CALLBACK (on_show_changed), self,
                           G_CONNECT_SWAPPED);
}
