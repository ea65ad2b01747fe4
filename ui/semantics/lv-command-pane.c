#include "semantics/lv-command-pane.h"

#include <glib/gi18n-lib.h>

#include "common/lv-passage.h"

struct _LvCommandPane
{
  LvPane parent_instance;

  LvPassage *command;
};

G_DEFINE_FINAL_TYPE (LvCommandPane, lv_command_pane, LV_TYPE_PANE)

static void
update (LvPane *pane)
{
  LvPassage *command = LV_COMMAND_PANE (pane)->command;
  const LvScene *scene = lv_pane_get_scene (pane);
  const LvConfiguration *configuration = scene != NULL ? scene->configuration : NULL;

  if (configuration == NULL || configuration->command == NULL)
    {
      lv_passage_set_text (command, "");
      return;
    }
  lv_passage_set_text (command, configuration->command);
  lv_passage_mark (command, LV_PASSAGE_MARK, configuration->marked);
  lv_passage_reveal (command, configuration->marked.start);
}

static gboolean
lv_command_pane_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (LV_COMMAND_PANE (widget)->command));
}

static void
lv_command_pane_class_init (LvCommandPaneClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  LV_PANE_CLASS (class)->document_changed = update;
  widget_class->grab_focus = lv_command_pane_grab_focus;
  g_type_ensure (LV_TYPE_PASSAGE);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/semantics/lv-command-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, LvCommandPane, command);
}

static void
lv_command_pane_init (LvCommandPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  lv_passage_set_title (self->command, _ ("Remaining command"));
  lv_pane_watch (LV_PANE (self), "stage-changed", G_CALLBACK (update));
}
