#include "variables/lv-variable-row.h"

#include <glib/gi18n-lib.h>

#include "common/lv-palette.h"
#include "common/lv-rows.h"
#include "variables/lv-cell-strip.h"

struct _LvVariableRow
{
  GtkBox parent_instance;

  GtkLabel *heading;
  GtkWidget *line;
  GtkLabel *mark;
  GtkLabel *name;
  GtkLabel *value;
  GtkLabel *remarks;
  LvCellStrip *cells;
};

G_DEFINE_FINAL_TYPE (LvVariableRow, lv_variable_row, GTK_TYPE_BOX)

static void
set_look (LvVariableRow *self, const LvVariable *variable)
{
  gtk_widget_set_visible (GTK_WIDGET (self->heading), variable == NULL);
  gtk_widget_set_visible (self->line, variable != NULL);
  lv_cell_set_class (GTK_WIDGET (self), "changed", variable != NULL && variable->changed);
  lv_cell_set_class (GTK_WIDGET (self), "shadowed", variable != NULL && variable->shadowed);
}

void
lv_variable_row_show_scope (LvVariableRow *self, const LvScope *scope)
{
  set_look (self, NULL);
  gtk_label_set_label (self->heading, scope->title);
  lv_cell_strip_set_cells (self->cells, NULL, NULL);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self), NULL);
}

static void
add_remark (GString *remarks, const char *format, const char *argument)
{
  g_string_append (remarks, remarks->len > 0 ? " · " : "");
  g_string_append_printf (remarks, format, argument);
}

static void
remark_on_cells (GString *remarks, const LvCells *cells)
{
  g_autofree char *length = g_strdup_printf ("%'" G_GUINT64_FORMAT, cells->length);
  g_autofree char *index =
      g_strdup_printf ("%" G_GINT64_FORMAT, cells->touched + cells->first_index);

  if (cells->touched >= 0)
    add_remark (remarks, cells->written ? _ ("cell %s written") : _ ("cell %s read"), index);
  else
    add_remark (remarks, g_dngettext (GETTEXT_PACKAGE, "%s cell", "%s cells", cells->length),
                length);
}

/* Whatever colour or dimming shows is also said here in words. */
static char *
make_remarks (const LvVariable *variable)
{
  GString *remarks = g_string_new (NULL);

  if (variable->alias != NULL)
    add_remark (remarks, _ ("alias of %s"), variable->alias);
  if (variable->shadowed)
    add_remark (remarks, "%s", _ ("shadowed"));
  if (variable->cells != NULL)
    remark_on_cells (remarks, variable->cells);
  add_remark (remarks, "%s", variable->type);
  return g_string_free (remarks, FALSE);
}

char *
lv_variable_describe (const LvVariable *variable)
{
  g_autofree char *remarks = make_remarks (variable);

  return g_strdup_printf (variable->changed ? _ ("%s = %s (%s · just changed)") : "%s = %s (%s)",
                          variable->name, variable->value, remarks);
}

void
lv_variable_row_show_variable (LvVariableRow *self, LvMoment *moment, const LvVariable *variable,
                               guint name_width)
{
  g_autofree char *remarks = make_remarks (variable);
  g_autofree char *whole = lv_variable_describe (variable);

  if (!g_str_equal (variable->name, gtk_label_get_label (self->name)))
    lv_cell_strip_rewind (self->cells);
  set_look (self, variable);
  gtk_label_set_label (self->mark, variable->changed ? "●" : "");
  gtk_label_set_label (self->name, variable->name);
  gtk_label_set_width_chars (self->name, name_width);
  gtk_label_set_max_width_chars (self->name, name_width);
  gtk_label_set_label (self->value, variable->value);
  gtk_label_set_label (self->remarks, remarks);
  lv_cell_strip_set_cells (self->cells, moment, variable->cells);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self), whole);
}

static void
lv_variable_row_class_init (LvVariableRowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_type_ensure (LV_TYPE_CELL_STRIP);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/variables/lv-variable-row.ui");
  gtk_widget_class_bind_template_child (widget_class, LvVariableRow, heading);
  gtk_widget_class_bind_template_child (widget_class, LvVariableRow, line);
  gtk_widget_class_bind_template_child (widget_class, LvVariableRow, mark);
  gtk_widget_class_bind_template_child (widget_class, LvVariableRow, name);
  gtk_widget_class_bind_template_child (widget_class, LvVariableRow, value);
  gtk_widget_class_bind_template_child (widget_class, LvVariableRow, remarks);
  gtk_widget_class_bind_template_child (widget_class, LvVariableRow, cells);
}

static void
lv_variable_row_init (LvVariableRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_add_css_class (GTK_WIDGET (self->name), lv_palette_css_class (LV_CATEGORY_NAME));
}
