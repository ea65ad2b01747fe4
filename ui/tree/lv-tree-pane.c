#include "tree/lv-tree-pane.h"

#include <glib/gi18n-lib.h>

#include "common/lv-cell.h"
#include "common/lv-dialogs.h"
#include "common/lv-latex-file.h"
#include "common/lv-narrator.h"
#include "common/lv-overlay.h"
#include "common/lv-snippet.h"
#include "languages/lv-grammar.h"
#include "syntax/lv-export.h"
#include "tree/lv-captions.h"
#include "tree/lv-diagram.h"
#include "tree/lv-outline.h"
#include "tree/lv-picture.h"

/* Longer than any rule of a grammar. */
#define LONGEST_RULE 400

struct _LvTreePane
{
  LvPane parent_instance;

  GtkToggleButton *diagram_button;
  GtkStack *views;
  LvDiagram *diagram;
  LvOutline *outline;
  GtkLabel *title;
  GtkLabel *notice;
  GtkWidget *rule_bar;
  GtkLabel *rule;
  LvNarrator *narrator;

  LvTreeState *state;
  LvPictureFormat format; /* of the export whose file is being chosen */
};

G_DEFINE_FINAL_TYPE (LvTreePane, lv_tree_pane, LV_TYPE_PANE)

enum
{
  PROP_KIND = 1 /* "syntax" or "parse" */
};

/* By LvPictureFormat. Each is also the parameter of the action that exports it. */
static const char *const extensions[] = { "svg", "png", "pdf" };

/* A step's node takes the place of the selection until the user picks another. */
static const LvNode *
node_of_interest (LvTreeState *state)
{
  const LvNode *current = lv_tree_state_get_current (state);

  return current == lv_tree_state_get_focus (state) ? current : lv_tree_state_get_selected (state);
}

static void
show_rule (LvTreePane *self)
{
  const LvAnalysis *analysis = lv_tree_state_get_analysis (self->state);
  const LvNode *node = node_of_interest (self->state);
  g_autofree char *rule = NULL;

  if (node != NULL && node->kind == LV_NODE_ERROR)
    rule = g_strdup (_ ("No rule of the grammar matches this text"));
  else if (node != NULL)
    rule = lv_grammar_rule_of (analysis->language, node);

  g_autofree char *line = lv_snippet (rule ?: "", LONGEST_RULE);

  lv_label_update (self->rule, line, NULL);
}

static void
narrate (LvTreePane *self)
{
  const LvAnalysis *analysis = lv_tree_state_get_analysis (self->state);

  if (analysis == NULL)
    {
      lv_narrator_tell (self->narrator, "");
      return;
    }

  g_autofree char *focus = lv_caption_in_full (analysis, lv_tree_state_get_moment (self->state),
                                               node_of_interest (self->state));
  g_autofree char *tree = lv_caption_of_tree (analysis);
  g_autofree char *text = g_strjoin ("\n", focus, gtk_label_get_text (self->rule), tree, NULL);

  lv_narrator_tell (self->narrator, text);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->diagram),
                                  GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, focus, -1);
}

static void
update_actions (LvTreePane *self)
{
  static const char *const of_diagram[] = { "tree.zoom-in", "tree.zoom-out", "tree.zoom-reset",
                                            "tree.fit",     "tree.copy",     "tree.export" };
  const LvAnalysis *analysis = lv_tree_state_get_analysis (self->state);
  gboolean has_tree = analysis != NULL && analysis->tree->root->first_child != NULL;
  gboolean is_diagram = gtk_toggle_button_get_active (self->diagram_button);
  gboolean has_scene = lv_pane_get_scene (LV_PANE (self)) != NULL;

  for (guint i = 0; i < G_N_ELEMENTS (of_diagram); i++)
    gtk_widget_action_set_enabled (GTK_WIDGET (self), of_diagram[i], has_tree && is_diagram);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "tree.fold-all", has_tree);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "tree.unfold-all", has_tree);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "tree.export-latex", has_tree);
  gtk_widget_set_visible (GTK_WIDGET (self->notice), analysis != NULL && !has_tree);
  gtk_label_set_label (self->notice, has_scene ? _ ("The tree grows here as the parser reads")
                                               : _ ("The tree grows here as you write statements"));
}

static void
on_changed (LvTreePane *self, LvTreeChanges changes)
{
  if (changes == 0)
    return;
  show_rule (self);
  narrate (self);
  if ((changes & LV_TREE_RESHAPED) != 0)
    update_actions (self);
}

static void
on_view_chosen (LvTreePane *self)
{
  gboolean is_diagram = gtk_toggle_button_get_active (self->diagram_button);

  gtk_stack_set_visible_child_name (self->views, is_diagram ? "diagram" : "outline");
  update_actions (self);
}

static void
zoom (GtkWidget *widget, const char *name, GVariant *parameter)
{
  LvCanvas *canvas = LV_CANVAS (LV_TREE_PANE (widget)->diagram);

  if (g_str_equal (name, "tree.zoom-in"))
    lv_canvas_set_zoom (canvas, lv_canvas_get_zoom (canvas) * LV_ZOOM_STEP);
  else if (g_str_equal (name, "tree.zoom-out"))
    lv_canvas_set_zoom (canvas, lv_canvas_get_zoom (canvas) / LV_ZOOM_STEP);
  else
    lv_canvas_set_zoom (canvas, 1);
}

static void
fit (GtkWidget *widget, const char *name, GVariant *parameter)
{
  lv_canvas_fit (LV_CANVAS (LV_TREE_PANE (widget)->diagram));
}

static void
fold_all (GtkWidget *widget, const char *name, GVariant *parameter)
{
  lv_tree_state_fold_all (LV_TREE_PANE (widget)->state, g_str_equal (name, "tree.fold-all"));
}

/* With no path, the picture goes to the clipboard. */
static void
make_picture (GtkWidget *widget, const char *path)
{
  LvTreePane *self = LV_TREE_PANE (widget);
  LvFigure *figure = lv_diagram_get_figure (self->diagram);
  const LvFolds *folds = lv_tree_state_get_folds (self->state);
  LvArea view = lv_canvas_get_view (LV_CANVAS (self->diagram));

  if (figure == NULL)
    lv_show_toast (widget, _ ("The diagram is not ready yet"));
  else if (path == NULL)
    lv_picture_copy (widget, figure, folds, view);
  else
    lv_picture_save (widget, figure, folds, view, self->format, path);
}

static void
copy (GtkWidget *widget, const char *name, GVariant *parameter)
{
  make_picture (widget, NULL);
}

static void export(GtkWidget *widget, const char *name, GVariant *parameter)
{
  LvTreePane *self = LV_TREE_PANE (widget);
  const char *extension = g_variant_get_string (parameter, NULL);
  const char *title = lv_document_get_title (lv_pane_get_document (LV_PANE (self)));
  g_autofree char *suggestion = g_strconcat (title, ".", extension, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (extensions); i++)
    if (g_str_equal (extension, extensions[i]))
      self->format = i;
  lv_choose_destination (widget, _ ("Export Diagram"), suggestion, make_picture);
}

static void
export_latex (GtkWidget *widget, const char *name, GVariant *parameter)
{
  lv_latex_file_save (
      LV_PANE (widget),
      lv_export_forest (lv_tree_state_get_analysis (LV_TREE_PANE (widget)->state)->tree));
}

static void
switch_kind (GtkWidget *widget, const char *name, GVariant *parameter)
{
  g_object_set (widget, "kind",
                lv_tree_state_wants_parse_tree (LV_TREE_PANE (widget)->state) ? "syntax" : "parse",
                NULL);
}

/* While a stage is stepped, the tree needs the room more. */
static void
follow_stage (LvTreePane *self)
{
  LvDocument *document = lv_pane_get_document (LV_PANE (self));

  gtk_widget_set_visible (self->rule_bar,
                          document == NULL || lv_document_get_stage (document) == LV_STAGE_NONE);
}

static void
lv_tree_pane_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  gboolean is_parse = lv_tree_state_wants_parse_tree (LV_TREE_PANE (object)->state);

  g_value_set_static_string (value, is_parse ? "parse" : "syntax");
}

static void
lv_tree_pane_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  LvTreePane *self = LV_TREE_PANE (object);
  gboolean is_parse = g_strcmp0 (g_value_get_string (value), "parse") == 0;

  gtk_label_set_label (self->title, is_parse ? _ ("Parse tree") : _ ("Syntax tree"));
  lv_tree_state_choose_parse_tree (self->state, is_parse);
}

static void
lv_tree_pane_document_changed (LvPane *pane)
{
  LvTreePane *self = LV_TREE_PANE (pane);
  LvCanvas *canvas = LV_CANVAS (self->diagram);

  lv_tree_state_set_zoom (self->state, lv_canvas_get_chosen_zoom (canvas));
  lv_tree_state_set_document (self->state, lv_pane_get_document (pane));
  lv_canvas_restore_zoom (canvas, lv_tree_state_get_zoom (self->state));
  follow_stage (self);
}

static gboolean
lv_tree_pane_grab_focus (GtkWidget *widget)
{
  LvTreePane *self = LV_TREE_PANE (widget);
  gboolean is_diagram = gtk_toggle_button_get_active (self->diagram_button);

  return gtk_widget_grab_focus (is_diagram ? GTK_WIDGET (self->diagram)
                                           : GTK_WIDGET (self->outline));
}

/* The views may outlive the pane while a thread works for them, and must hear of nothing more. */
static void
lv_tree_pane_dispose (GObject *object)
{
  lv_pane_set_document (LV_PANE (object), NULL);
  G_OBJECT_CLASS (lv_tree_pane_parent_class)->dispose (object);
  g_clear_object (&LV_TREE_PANE (object)->state);
}

static void
install_actions (GtkWidgetClass *class)
{
  static const struct
  {
    const char *name;
    GtkWidgetActionActivateFunc activate;
    const char *keys;
  } actions[] = {
    { "tree.zoom-in", zoom, "plus|equal|KP_Add" },
    { "tree.zoom-out", zoom, "minus|KP_Subtract" },
    { "tree.zoom-reset", zoom, "0|KP_0" },
    { "tree.fit", fit, "f" },
    { "tree.fold-all", fold_all, "slash|KP_Divide" },
    { "tree.unfold-all", fold_all, "asterisk|KP_Multiply" },
    { "tree.copy", copy, "<Control>c" },
    { "tree.switch", switch_kind, "p" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      g_autoptr (GtkShortcut) shortcut =
          gtk_shortcut_new (gtk_shortcut_trigger_parse_string (actions[i].keys),
                            gtk_named_action_new (actions[i].name));

      gtk_widget_class_install_action (class, actions[i].name, NULL, actions[i].activate);
      gtk_widget_class_add_shortcut (class, shortcut);
    }
  gtk_widget_class_install_action (class, "tree.export", "s", export);
  gtk_widget_class_install_action (class, "tree.export-latex", NULL, export_latex);
  gtk_widget_class_install_property_action (class, "tree.kind", "kind");
}

static void
lv_tree_pane_class_init (LvTreePaneClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lv_tree_pane_dispose;
  G_OBJECT_CLASS (class)->get_property = lv_tree_pane_get_property;
  G_OBJECT_CLASS (class)->set_property = lv_tree_pane_set_property;
  g_object_class_install_property (
      G_OBJECT_CLASS (class), PROP_KIND,
      g_param_spec_string ("kind", NULL, NULL, "syntax", G_PARAM_READWRITE));
  LV_PANE_CLASS (class)->document_changed = lv_tree_pane_document_changed;
  widget_class->grab_focus = lv_tree_pane_grab_focus;
  g_type_ensure (LV_TYPE_DIAGRAM);
  g_type_ensure (LV_TYPE_NARRATOR);
  g_type_ensure (LV_TYPE_OUTLINE);
  install_actions (widget_class);
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/tree/lv-tree-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, LvTreePane, diagram_button);
  gtk_widget_class_bind_template_child (widget_class, LvTreePane, views);
  gtk_widget_class_bind_template_child (widget_class, LvTreePane, diagram);
  gtk_widget_class_bind_template_child (widget_class, LvTreePane, outline);
  gtk_widget_class_bind_template_child (widget_class, LvTreePane, title);
  gtk_widget_class_bind_template_child (widget_class, LvTreePane, notice);
  gtk_widget_class_bind_template_child (widget_class, LvTreePane, rule_bar);
  gtk_widget_class_bind_template_child (widget_class, LvTreePane, rule);
  gtk_widget_class_bind_template_child (widget_class, LvTreePane, narrator);
  gtk_widget_class_bind_template_callback (widget_class, on_view_chosen);
  gtk_widget_class_bind_template_callback (widget_class, lv_overlay_cover);
}

static void
lv_tree_pane_init (LvTreePane *self)
{
  self->state = lv_tree_state_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  lv_diagram_set_state (self->diagram, self->state);
  lv_outline_set_state (self->outline, self->state);
  g_signal_connect_object (self->state, "changed", G_CALLBACK (on_changed), self,
                           G_CONNECT_SWAPPED);
  lv_pane_watch (LV_PANE (self), "stage-changed", G_CALLBACK (follow_stage));
  update_actions (self);
}
