#include "window/lv-language-picker.h"

#include <glib/gi18n-lib.h>

struct _LvLanguagePicker
{
  LvPane parent_instance;

  GtkLabel *name;
  GtkLabel *remark;
  GtkWidget *skip_check;
  GMenu *languages;

  GActionMap *actions; /* the widget owns it */
};

G_DEFINE_FINAL_TYPE (LvLanguagePicker, lv_language_picker, LV_TYPE_PANE)

static void
set_state (LvLanguagePicker *self, const char *action, GVariant *state)
{
  g_simple_action_set_state (G_SIMPLE_ACTION (g_action_map_lookup_action (self->actions, action)),
                             state);
}

static void
update (LvPane *pane)
{
  LvLanguagePicker *self = LV_LANGUAGE_PICKER (pane);
  LvDocument *document = lv_pane_get_document (pane);
  const LvLanguage *language, *chosen;
  gboolean strict, skip_check;
  const char *remark;

  gtk_widget_set_sensitive (GTK_WIDGET (self),
                            document != NULL && !lv_document_is_saved (document));
  if (document == NULL)
    return;
  language = lv_document_get_language (document);
  chosen = lv_document_get_chosen_language (document);
  g_object_get (document, "strict", &strict, "skip-check", &skip_check, NULL);
  remark = strict ? _ ("strict") : chosen == NULL ? _ ("detected") : "";

  gtk_label_set_text (self->name, language->name);
  gtk_label_set_text (self->remark, remark);
  gtk_widget_set_visible (GTK_WIDGET (self->remark), *remark != '\0');
  gtk_widget_set_visible (self->skip_check, language->check_is_optional);
  set_state (self, "choose", g_variant_new_string (chosen != NULL ? chosen->id : ""));
  set_state (self, "strict", g_variant_new_boolean (strict));
  set_state (self, "skip-check", g_variant_new_boolean (skip_check));
}

static void
change_language (GSimpleAction *action, GVariant *id, gpointer pane)
{
  gtk_widget_activate_action_variant (pane, "win.choose-language", id);
}

/* Each option's action is named as the document's property is. */
static void
change_option (GSimpleAction *action, GVariant *value, gpointer pane)
{
  g_object_set (lv_pane_get_document (pane), g_action_get_name (G_ACTION (action)),
                g_variant_get_boolean (value), NULL);
}

static void
lv_language_picker_class_init (LvLanguagePickerClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  LV_PANE_CLASS (class)->document_changed = update;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/window/lv-language-picker.ui");
  gtk_widget_class_bind_template_child (widget_class, LvLanguagePicker, name);
  gtk_widget_class_bind_template_child (widget_class, LvLanguagePicker, remark);
  gtk_widget_class_bind_template_child (widget_class, LvLanguagePicker, skip_check);
  gtk_widget_class_bind_template_child (widget_class, LvLanguagePicker, languages);
}

/* The editions of a language go by year in a menu of their own. */
static void
list_languages (GMenu *menu)
{
  g_autoptr (GMenu) editions = NULL;
  const char *family = NULL;

  for (const LvLanguage *const *each = lv_languages (); *each != NULL; each++)
    {
      const LvLanguage *language = *each;
      g_autofree char *action = g_strconcat ("language.choose::", language->id, NULL);
      g_autofree char *label = language->topic != NULL
                                   ? g_strconcat (language->name, ": ", _ (language->topic), NULL)
                                   : g_strdup (language->name);

      if (g_strcmp0 (language->family, family) != 0)
        g_clear_object (&editions);
      family = language->family;
      if (family != NULL && editions == NULL)
        {
          editions = g_menu_new ();
          g_menu_append_submenu (menu, family, G_MENU_MODEL (editions));
        }
      g_menu_append (editions ?: menu, label, action);
    }
}

static void
lv_language_picker_init (LvLanguagePicker *self)
{
  static const GActionEntry entries[] = {
    { "choose", NULL, "s", "''", change_language },
    { "strict", NULL, NULL, "false", change_option },
    { "skip-check", NULL, NULL, "false", change_option },
  };
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();

  gtk_widget_init_template (GTK_WIDGET (self));
  self->actions = G_ACTION_MAP (actions);
  g_action_map_add_action_entries (self->actions, entries, G_N_ELEMENTS (entries), self);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "language", G_ACTION_GROUP (actions));
  list_languages (self->languages);
  lv_pane_watch (LV_PANE (self), "edited", G_CALLBACK (update));
  lv_pane_watch (LV_PANE (self), "notify", G_CALLBACK (update));
  update (LV_PANE (self));
}
