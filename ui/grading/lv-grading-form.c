#include "grading/lv-grading-form.h"

#include <glib/gi18n-lib.h>

#include "common/lv-dialogs.h"
#include "host/hunt/lv-hunt.h"
#include "window/lv-settings.h"

/* From a language's id to the command and the pattern to ignore. */
#define KEY "interpreters"

struct _LvGradingForm
{
  AdwBin parent_instance;
  char *chosen_folder; /* what the entry shows, until it is edited; or NULL */
  gboolean keeps_command;

  GtkDropDown *language;
  GtkEditable *command;
  GtkEditable *ignore;
  GtkEditable *folder;
  GtkSpinButton *seconds;
  GtkCheckButton *tokens;
};

G_DEFINE_FINAL_TYPE (LvGradingForm, lv_grading_form, ADW_TYPE_BIN)

static const LvLanguage *
get_language (LvGradingForm *self)
{
  return lv_languages ()[gtk_drop_down_get_selected (self->language)];
}

static void
select_language (LvGradingForm *self, const LvLanguage *language)
{
  guint position = 0;

  while (lv_languages ()[position] != language)
    position++;
  gtk_drop_down_set_selected (self->language, position);
}

static void
recall_command (LvGradingForm *self)
{
  g_autoptr (GVariant) known = g_settings_get_value (lv_settings (), KEY);
  const char *command = "", *ignore = "";

  /* One that was typed before its language was chosen is not thrown away for nothing. */
  if (!g_variant_lookup (known, get_language (self)->id, "(&s&s)", &command, &ignore)
      && self->keeps_command)
    return;
  gtk_editable_set_text (self->command, command);
  gtk_editable_set_text (self->ignore, ignore);
  self->keeps_command = FALSE;
}

static void
on_command_changed (LvGradingForm *self)
{
  self->keeps_command = TRUE;
}

static void
on_folder_changed (LvGradingForm *self)
{
  g_clear_pointer (&self->chosen_folder, g_free);
}

/* Enter in the command does whatever the form has been filled in for. */
static void
on_command_entered (LvGradingForm *self)
{
  gboolean has_folder = lv_grading_form_has_folder (self);

  gtk_widget_activate_action (GTK_WIDGET (self), has_folder ? "grading.run" : "grading.hunt", NULL);
}

static void
on_folder_entered (LvGradingForm *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "grading.run", NULL);
}

void
lv_grading_form_set_language (LvGradingForm *self, const LvLanguage *language)
{
  select_language (self, language);
  recall_command (self);
}

void
lv_grading_form_set_folder (LvGradingForm *self, const char *path)
{
  g_autofree char *shown = g_filename_display_name (path);

  gtk_editable_set_text (self->folder, shown);
  gtk_editable_set_position (self->folder, -1);
  g_free (self->chosen_folder);
  self->chosen_folder = g_strdup (path);
}

gboolean
lv_grading_form_has_folder (LvGradingForm *self)
{
  return *gtk_editable_get_text (self->folder) != '\0';
}

static char *
read_folder (LvGradingForm *self)
{
  const char *path = self->chosen_folder ?: gtk_editable_get_text (self->folder);

  return g_str_has_prefix (path, "~/") ? g_build_filename (g_get_home_dir (), path + 1, NULL)
                                       : g_strdup (path);
}

gboolean
lv_grading_form_read (LvGradingForm *self, gboolean hunts, LvGradingRequest *request)
{
  g_autofree char *command = g_strstrip (g_strdup (gtk_editable_get_text (self->command)));

  if (hunts ? *command == '\0' : !lv_grading_form_has_folder (self))
    {
      gtk_widget_grab_focus (GTK_WIDGET (hunts ? self->command : self->folder));
      lv_show_toast (GTK_WIDGET (self), hunts ? _ ("First give the command of your interpreter")
                                              : _ ("First choose a test folder"));
      return FALSE;
    }
  *request = (LvGradingRequest){
    .command = g_steal_pointer (&command),
    .ignore = g_strdup (gtk_editable_get_text (self->ignore)),
    .folder = hunts ? NULL : read_folder (self),
    .tokens = !hunts && gtk_check_button_get_active (self->tokens),
    .language = get_language (self),
    .seconds = gtk_spin_button_get_value_as_int (self->seconds),
    .seed = lv_hunt_pick_seed (),
  };
  return TRUE;
}

void
lv_grading_form_remember (LvGradingForm *self, const LvLanguage *language,
                          const LvGradingRequest *request)
{
  g_autoptr (GVariant) old = g_settings_get_value (lv_settings (), KEY);
  g_auto (GVariantBuilder) known = G_VARIANT_BUILDER_INIT (G_VARIANT_TYPE ("a{s(ss)}"));
  GVariantIter each;
  const char *id, *command, *ignore;

  g_variant_iter_init (&each, old);
  while (g_variant_iter_next (&each, "{&s(&s&s)}", &id, &command, &ignore))
    if (!g_str_equal (id, language->id))
      g_variant_builder_add (&known, "{s(ss)}", id, command, ignore);
  g_variant_builder_add (&known, "{s(ss)}", language->id, request->command, request->ignore);
  g_settings_set_value (lv_settings (), KEY, g_variant_builder_end (&known));
  self->keeps_command = FALSE;
  select_language (self, language);
}

static gboolean
grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (LV_GRADING_FORM (widget)->command));
}

static void
finalize (GObject *object)
{
  g_free (LV_GRADING_FORM (object)->chosen_folder);
  G_OBJECT_CLASS (lv_grading_form_parent_class)->finalize (object);
}

static void
lv_grading_form_class_init (LvGradingFormClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = finalize;
  widget_class->grab_focus = grab_focus;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/grading/lv-grading-form.ui");
  gtk_widget_class_bind_template_child (widget_class, LvGradingForm, language);
  gtk_widget_class_bind_template_child (widget_class, LvGradingForm, command);
  gtk_widget_class_bind_template_child (widget_class, LvGradingForm, ignore);
  gtk_widget_class_bind_template_child (widget_class, LvGradingForm, folder);
  gtk_widget_class_bind_template_child (widget_class, LvGradingForm, seconds);
  gtk_widget_class_bind_template_child (widget_class, LvGradingForm, tokens);
  gtk_widget_class_bind_template_callback (widget_class, on_command_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_command_entered);
  gtk_widget_class_bind_template_callback (widget_class, on_folder_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_folder_entered);
}

static void
lv_grading_form_init (LvGradingForm *self)
{
  g_autoptr (GtkStringList) names = gtk_string_list_new (NULL);

  gtk_widget_init_template (GTK_WIDGET (self));
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    gtk_string_list_append (names, (*language)->name);
  gtk_drop_down_set_model (self->language, G_LIST_MODEL (names));
  g_signal_connect_swapped (self->language, "notify::selected", G_CALLBACK (recall_command), self);
  gtk_spin_button_set_value (self->seconds, LV_DEFAULT_HUNT_SECONDS);
}
