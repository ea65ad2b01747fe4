#include "window/lv-workspace.h"

#include "grammar/lv-grammar-pane.h"
#include "reference/lv-reference-pane.h"
#include "semantics/lv-command-pane.h"
#include "semantics/lv-semantics-pane.h"
#include "semantics/lv-state-pane.h"
#include "tokens/lv-tokens-pane.h"
#include "tree/lv-tree-pane.h"
#include "variables/lv-variables-pane.h"
#include "window/lv-focus.h"
#include "window/lv-panel.h"
#include "window/lv-seating.h"
#include "window/lv-settings.h"
#include "window/lv-split.h"

struct _LvWorkspace
{
  AdwBin parent_instance;

  LvTabs *tabs;
  LvPanel *panel;
  AdwBin *reference; /* its card is made when it is first shown */
  GtkWidget *whole;
  GtkPaned *under, *beside, *below;
  GtkBox *wings;

  const LvLayout *layout;
  GSignalGroup *document_signals;
  guint idle;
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

static gboolean
has_seat (LvWorkspace *self, GtkWidget *place)
{
  return gtk_widget_get_parent (place) != GTK_WIDGET (self->wings);
}

/* The editor is always shown. */
static void
set_shown (LvWorkspace *self, GtkWidget *place, gboolean shown)
{
  if (place != GTK_WIDGET (self->tabs))
    lv_layout_show (self->layout, gtk_widget_get_name (place), shown);
}

static gboolean
should_show (LvWorkspace *self, GtkWidget *widget)
{
  if (GTK_IS_PANED (widget))
    return should_show (self, gtk_paned_get_start_child (GTK_PANED (widget)))
           || should_show (self, gtk_paned_get_end_child (GTK_PANED (widget)));
  if (self->maximised != NULL)
    return widget == self->maximised;
  return widget == GTK_WIDGET (self->tabs)
         || lv_layout_shows (self->layout, gtk_widget_get_name (widget));
}

static void
update_visibility (LvWorkspace *self, GtkWidget *widget)
{
  gtk_widget_set_visible (widget, should_show (self, widget));
  if (!GTK_IS_PANED (widget))
    return;
  update_visibility (self, gtk_paned_get_start_child (GTK_PANED (widget)));
  update_visibility (self, gtk_paned_get_end_child (GTK_PANED (widget)));
  lv_split_apply (GTK_PANED (widget));
}

/* Returns the new name of the action that shows a place. */
static char *
name_action (GtkWidget *place)
{
  return g_strconcat ("show-", gtk_widget_get_name (place), NULL);
}

static void
update_action (GtkWidget *place, LvWorkspace *self)
{
  g_autofree char *name = name_action (place);
  GAction *action = g_action_map_lookup_action (G_ACTION_MAP (self->actions), name);

  if (action == NULL)
    return;
  g_simple_action_set_enabled (G_SIMPLE_ACTION (action), has_seat (self, place));
  g_simple_action_set_state (
      G_SIMPLE_ACTION (action),
      g_variant_new_boolean (has_seat (self, place)
                             && lv_layout_shows (self->layout, gtk_widget_get_name (place))));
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
  update_visibility (self, self->whole);
  g_ptr_array_foreach (self->places, (GFunc)update_action, self);
}

static void
maximise (LvWorkspace *self, GtkWidget *place)
{
  g_action_group_change_action_state (
      G_ACTION_GROUP (self->actions), "maximise",
      g_variant_new_string (place != NULL ? gtk_widget_get_name (place) : ""));
}

/* The window's width, in ems of the panes' text. */
static double
measure_width (LvWorkspace *self)
{
  GtkNative *window = gtk_widget_get_native (GTK_WIDGET (self));
  GdkSurface *surface = window != NULL ? gtk_native_get_surface (window) : NULL;
  const PangoFontDescription *font =
      pango_context_get_font_description (gtk_widget_get_pango_context (GTK_WIDGET (self)));

  return (surface != NULL ? gdk_surface_get_width (surface) : 1) * (double)PANGO_SCALE
         / MAX (pango_font_description_get_size (font), 1);
}

/* A paned warns if it loses a child that has had the focus while another widget has it. If the
 * focus cannot go back to where it was, lv_focus_keep() finds it a place. */
static void
reseat (LvWorkspace *self, const LvSeating *seating)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));
  g_autoptr (GtkWidget) focus = NULL;

  if (root != NULL && g_set_object (&focus, gtk_root_get_focus (root)))
    gtk_root_set_focus (root, NULL);
  lv_seating_arrange (seating, self->layout);
  if (self->maximised != NULL && !has_seat (self, self->maximised))
    maximise (self, NULL);
  arrange (self);
  if (focus != NULL && gtk_widget_get_mapped (focus))
    gtk_root_set_focus (root, focus);
}

/* Takes the layout that suits the document's stage and the window's width. */
static void
follow_stage (LvWorkspace *self)
{
  LvDocument *document = lv_pane_get_document (LV_PANE (self->panel));
  LvSeating seating = { { self->under, self->beside, self->below }, self->wings };
  double width = measure_width (self);
  const LvLayout *layout =
      lv_layout_for (document != NULL ? lv_document_get_stage (document) : LV_STAGE_NONE, width);

  lv_seating_divide (&seating, layout, width);
  if (layout == self->layout)
    {
      lv_split_apply (self->beside);
      return;
    }
  self->layout = layout;
  reseat (self, &seating);
}

static gboolean
follow_width (gpointer data)
{
  LV_WORKSPACE (data)->idle = 0;
  follow_stage (data);
  return G_SOURCE_REMOVE;
}

/* Panes cannot move while they are being styled or laid out. */
static void
queue_follow_width (LvWorkspace *self)
{
  if (self->idle == 0)
    self->idle = g_idle_add_full (G_PRIORITY_HIGH_IDLE, follow_width, self, NULL);
}

static void
lv_workspace_css_changed (GtkWidget *widget, GtkCssStyleChange *change)
{
  GTK_WIDGET_CLASS (lv_workspace_parent_class)->css_changed (widget, change);
  queue_follow_width (LV_WORKSPACE (widget));
}

static void
lv_workspace_realize (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (lv_workspace_parent_class)->realize (widget);
  g_signal_connect_object (gtk_native_get_surface (gtk_widget_get_native (widget)), "notify::width",
                           G_CALLBACK (queue_follow_width), widget, G_CONNECT_SWAPPED);
}

static void
change_shown (GSimpleAction *action, GVariant *shown, gpointer data)
{
  set_shown (data, place_named (data, g_action_get_name (G_ACTION (action)) + strlen ("show-")),
             g_variant_get_boolean (shown));
}

static void
on_show_changed (LvWorkspace *self, const char *key)
{
  if ((g_str_has_prefix (key, "show-") || g_str_equal (key, "stage-panes"))
      && gtk_widget_get_root (GTK_WIDGET (self)) != NULL)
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
  GtkWidget *place = place_named (self, g_variant_get_string (name, NULL));

  if (place != NULL && !has_seat (self, place))
    return;
  self->maximised = place;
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

  /* The places that some layouts lack are those of the formal rules. */
  if (place != NULL && !has_seat (self, place))
    gtk_widget_activate_action (GTK_WIDGET (self), "run.stage", "s",
                                lv_stage_name (LV_STAGE_TYPES));
  if (place == NULL || !has_seat (self, place))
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
    if (g_str_has_prefix (*key, "show-") || g_str_has_prefix (*key, "split-")
        || g_str_has_prefix (*key, "stage-"))
      g_settings_reset (lv_settings (), *key);
  maximise (data, NULL);
}

void
lv_workspace_show_document (LvWorkspace *self, LvDocument *document)
{
  for (guint i = 0; i < self->places->len; i++)
    if (LV_IS_PANE (self->places->pdata[i]))
      lv_pane_set_document (self->places->pdata[i], document);
  g_signal_group_set_target (self->document_signals, document);
  follow_stage (self);
}

static void
adopt (LvWorkspace *self, GtkWidget *place)
{
  g_autofree char *name = name_action (place);
  const GActionEntry show = { name, NULL, NULL, "false", change_shown };

  g_ptr_array_add (self->places, place);
  if (LV_IS_PANE (place))
    g_signal_connect_object (place, "present", G_CALLBACK (reveal), self, G_CONNECT_SWAPPED);
  if (place != GTK_WIDGET (self->tabs))
    g_action_map_add_action_entries (G_ACTION_MAP (self->actions), &show, 1, self);
}

static void
lv_workspace_dispose (GObject *object)
{
  g_signal_group_set_target (LV_WORKSPACE (object)->document_signals, NULL);
  g_signal_handlers_disconnect_by_data (lv_settings (), object);
  G_OBJECT_CLASS (lv_workspace_parent_class)->dispose (object);
  g_clear_handle_id (&LV_WORKSPACE (object)->idle, g_source_remove);
}

static void
lv_workspace_finalize (GObject *object)
{
  LvWorkspace *self = LV_WORKSPACE (object);

  g_ptr_array_unref (self->places);
  g_object_unref (self->actions);
  g_object_unref (self->document_signals);
  G_OBJECT_CLASS (lv_workspace_parent_class)->finalize (object);
}

static void
lv_workspace_class_init (LvWorkspaceClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lv_workspace_dispose;
  G_OBJECT_CLASS (class)->finalize = lv_workspace_finalize;
  widget_class->grab_focus = lv_workspace_grab_focus;
  widget_class->css_changed = lv_workspace_css_changed;
  widget_class->realize = lv_workspace_realize;
  g_type_ensure (LV_TYPE_COMMAND_PANE);
  g_type_ensure (LV_TYPE_GRAMMAR_PANE);
  g_type_ensure (LV_TYPE_PANEL);
  g_type_ensure (LV_TYPE_SEMANTICS_PANE);
  g_type_ensure (LV_TYPE_STATE_PANE);
  g_type_ensure (LV_TYPE_TABS);
  g_type_ensure (LV_TYPE_TOKENS_PANE);
  g_type_ensure (LV_TYPE_TREE_PANE);
  g_type_ensure (LV_TYPE_VARIABLES_PANE);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/window/lv-workspace.ui");
  gtk_widget_class_bind_template_child (widget_class, LvWorkspace, tabs);
  gtk_widget_class_bind_template_child (widget_class, LvWorkspace, panel);
  gtk_widget_class_bind_template_child (widget_class, LvWorkspace, reference);
  gtk_widget_class_bind_template_child (widget_class, LvWorkspace, whole);
  gtk_widget_class_bind_template_child (widget_class, LvWorkspace, under);
  gtk_widget_class_bind_template_child (widget_class, LvWorkspace, beside);
  gtk_widget_class_bind_template_child (widget_class, LvWorkspace, below);
  gtk_widget_class_bind_template_child (widget_class, LvWorkspace, wings);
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
  adopt (self, GTK_WIDGET (self->tabs));
  adopt (self, GTK_WIDGET (self->reference));
  for (GtkWidget *pane = gtk_widget_get_first_child (GTK_WIDGET (self->wings)); pane != NULL;
       pane = gtk_widget_get_next_sibling (pane))
    adopt (self, pane);
  lv_split_bind (GTK_PANED (self->whole));
  lv_split_bind (self->under);
  lv_split_bind (self->beside);
  lv_split_bind (self->below);
  self->document_signals = g_signal_group_new (LV_TYPE_DOCUMENT);
  g_signal_group_connect_swapped (self->document_signals, "stage-changed",
                                  G_CALLBACK (follow_stage), self);
  follow_stage (self);
  g_signal_connect_object (lv_settings (), "changed", G_CALLBACK (on_show_changed), self,
                           G_CONNECT_SWAPPED);
}
