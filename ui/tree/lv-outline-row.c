#include "tree/lv-outline-row.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "common/lv-cell.h"
#include "common/lv-palette.h"
#include "tree/lv-captions.h"

/* In characters. Deeper rows are not indented further, or they would leave the pane. */
#define INDENT_PER_LEVEL 2
#define MOST_INDENT 48

struct _LvOutlineRow
{
  GtkBox parent_instance;

  LvCell *indent;
  GtkImage *arrow;
  GtkLabel *label;
  GtkLabel *note;
  GtkLabel *progress;
  LvCell *line;
};

G_DEFINE_FINAL_TYPE (LvOutlineRow, lv_outline_row, GTK_TYPE_BOX)

static void
show_arrow (LvOutlineRow *self, const LvNode *node, gboolean folded)
{
  const char *icon = folded ? "pan-end-symbolic" : "pan-down-symbolic";

  if (node->first_child == NULL)
    icon = NULL;
  if (g_strcmp0 (icon, gtk_image_get_icon_name (self->arrow)) != 0)
    gtk_image_set_from_icon_name (self->arrow, icon);
}

static void
show_note (LvOutlineRow *self, const LvAnalysis *analysis, const LvNode *node)
{
  const char *role = lv_node_role (node);
  g_autofree char *type = lv_caption_of_type (analysis, node);
  g_autofree char *both = role && type ? g_strjoin (" · ", type, _ (role), NULL) : NULL;

  lv_label_update (self->note, both ?: role != NULL ? _ (role) : type, "note");
}

static void
show_marks (LvOutlineRow *self, LvTreeState *state, const LvNode *node)
{
  const LvMoment *moment = lv_tree_state_get_moment (state);
  g_autofree char *progress = lv_caption_of_progress (moment, node);
  gboolean is_current = lv_tree_state_get_current (state) == node;
  GtkWidget *row = GTK_WIDGET (self);

  lv_label_update (self->progress, progress, "progress");
  lv_cell_set_class (row, "current", is_current);
  lv_cell_set_class (row, "failed", is_current && lv_tree_state_has_failed (state));
  lv_cell_set_class (row, "previewed", node == lv_tree_state_get_hovered (state));
}

void
lv_outline_row_show (LvOutlineRow *self, LvTreeState *state, const LvNode *node, guint depth)
{
  const LvAnalysis *analysis = lv_tree_state_get_analysis (state);
  gboolean folded = lv_folds_is_folded (lv_tree_state_get_folds (state), node);
  g_autofree char *label = lv_caption_of (analysis, node, folded);
  g_autofree char *line =
      g_strdup_printf ("%u", lv_source_line_at (analysis->source, node->span.start));
  guint indent = MIN (depth * INDENT_PER_LEVEL, MOST_INDENT);

  lv_cell_set_size (self->indent, indent, indent, 0);
  show_arrow (self, node, folded);
  lv_label_update (self->label, label,
                   folded ? NULL : lv_palette_css_class (lv_node_category (node)));
  show_note (self, analysis, node);
  show_marks (self, state, node);
  lv_cell_set_size (self->line, strlen (line) + 1, strlen (line) + 1, 1);
  lv_cell_set_text (self->line, lv_node_is_expression (node) ? "" : line, "dim-label");
}

static void
lv_outline_row_class_init (LvOutlineRowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_type_ensure (LV_TYPE_CELL);
  gtk_widget_class_set_css_name (widget_class, "node");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/tree/lv-outline-row.ui");
  gtk_widget_class_bind_template_child (widget_class, LvOutlineRow, indent);
  gtk_widget_class_bind_template_child (widget_class, LvOutlineRow, arrow);
  gtk_widget_class_bind_template_child (widget_class, LvOutlineRow, label);
  gtk_widget_class_bind_template_child (widget_class, LvOutlineRow, note);
  gtk_widget_class_bind_template_child (widget_class, LvOutlineRow, progress);
  gtk_widget_class_bind_template_child (widget_class, LvOutlineRow, line);
}

static void
lv_outline_row_init (LvOutlineRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
