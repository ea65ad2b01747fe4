#include "semantics/lv-semantics-pane.h"

#include "common/lv-latex-file.h"
#include "common/lv-narrator.h"

/* A wide gap, at which alone a line of premises breaks. */
#define BETWEEN_PREMISES "\u2003\u2003"
#define NO_BREAK_SPACE "\u00A0"

struct _LvSemanticsPane
{
  LvPane parent_instance;

  GtkWidget *scroller;
  GtkWidget *figure;
  GtkLabel *premises;
  GtkLabel *conclusion;
  GtkLabel *rule;
  LvNarrator *narrator;
};

G_DEFINE_FINAL_TYPE (LvSemanticsPane, lv_semantics_pane, LV_TYPE_PANE)

/* The grounds are translucent, so they suit any style. */
static void
append_claim (GString *markup, const char *claim, LvClaimState state)
{
  static const char *const looks[] = {
    [LV_CLAIM_HOLDS] = "",
    [LV_CLAIM_PENDING] = " alpha='60%'",
    [LV_CLAIM_CURRENT] = " bgcolor='#f5c21166'",
    [LV_CLAIM_FAILS] = " bgcolor='#e01b2444' weight='bold'",
  };
  g_autofree char *escaped = g_markup_escape_text (claim, -1);
  g_auto (GStrv) parts = g_strsplit (escaped, "`", -1);

  g_string_append_printf (markup, "<span%s>", looks[state]);
  for (guint i = 0; parts[i] != NULL; i++)
    g_string_append_printf (markup, i % 2 == 1 ? "<tt>%s</tt>" : "%s", parts[i]);
  g_string_append (markup, state == LV_CLAIM_FAILS ? NO_BREAK_SPACE "✗</span>" : "</span>");
}

static void
draw (LvSemanticsPane *self, const LvInference *inference)
{
  g_autoptr (GString) markup = g_string_new (NULL);

  for (guint i = 0; i < inference->premises->len; i++)
    {
      const LvInference *premise = inference->premises->pdata[i];
      g_autoptr (GString) whole = g_string_new (premise->conclusion);

      g_string_replace (whole, " ", NO_BREAK_SPACE, 0);
      append_claim (g_string_append (markup, i > 0 ? BETWEEN_PREMISES : ""), whole->str,
                    premise->state);
    }
  gtk_label_set_markup (self->premises, markup->str);
  append_claim (g_string_truncate (markup, 0), inference->conclusion, LV_CLAIM_HOLDS);
  gtk_label_set_markup (self->conclusion, markup->str);
  gtk_label_set_text (self->rule, inference->rule);
}

static void
tell_component (GString *text, const LvComponent *component)
{
  g_string_append_printf (text, "\n%s = %s", component->symbol, component->value ?: "");
  for (guint i = 0; component->entries != NULL && i < component->entries->len; i++)
    {
      const LvEntry *entry = &g_array_index (component->entries, LvEntry, i);

      g_string_append_printf (text, i > 0 ? ", %s" : "%s", entry->key);
      if (entry->value != NULL)
        g_string_append_printf (text, " ↦ %s", entry->value);
      if (entry->note != NULL)
        g_string_append_printf (text, " (%s)", entry->note);
    }
}

static void
narrate (LvSemanticsPane *self, const LvScene *scene)
{
  const LvConfiguration *configuration = scene != NULL ? scene->configuration : NULL;
  g_autoptr (GString) text = g_string_new (NULL);

  if (scene != NULL)
    g_string_printf (text, "%s\n%s", scene->inference != NULL ? scene->action : "",
                     scene->sentence);
  for (guint i = 0; configuration != NULL && i < configuration->components->len; i++)
    tell_component (text, &g_array_index (configuration->components, LvComponent, i));
  lv_narrator_tell (self->narrator, text->str);
}

static void
update (LvPane *pane)
{
  LvSemanticsPane *self = LV_SEMANTICS_PANE (pane);
  const LvScene *scene = lv_pane_get_scene (pane);
  const LvInference *inference = scene != NULL ? scene->inference : NULL;

  gtk_widget_set_visible (self->figure, inference != NULL);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "semantics.export", inference != NULL);
  if (inference != NULL)
    draw (self, inference);
  narrate (self, scene);
}

static void
export_latex (GtkWidget *widget, const char *name, GVariant *parameter)
{
  const LvInference *inference = lv_pane_get_scene (LV_PANE (widget))->inference;

  lv_latex_file_save (LV_PANE (widget), lv_inferences_to_latex (&inference, 1));
}

static gboolean
lv_semantics_pane_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (LV_SEMANTICS_PANE (widget)->scroller);
}

static void
lv_semantics_pane_class_init (LvSemanticsPaneClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  LV_PANE_CLASS (class)->document_changed = update;
  widget_class->grab_focus = lv_semantics_pane_grab_focus;
  g_type_ensure (LV_TYPE_NARRATOR);
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_install_action (widget_class, "semantics.export", NULL, export_latex);
  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/lavagna/Lavagna/semantics/lv-semantics-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, LvSemanticsPane, scroller);
  gtk_widget_class_bind_template_child (widget_class, LvSemanticsPane, figure);
  gtk_widget_class_bind_template_child (widget_class, LvSemanticsPane, premises);
  gtk_widget_class_bind_template_child (widget_class, LvSemanticsPane, conclusion);
  gtk_widget_class_bind_template_child (widget_class, LvSemanticsPane, rule);
  gtk_widget_class_bind_template_child (widget_class, LvSemanticsPane, narrator);
}

static void
lv_semantics_pane_init (LvSemanticsPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  lv_pane_watch (LV_PANE (self), "stage-changed", G_CALLBACK (update));
}
