/* The document as an object: its properties, its signals and its life. */
#include "document/lv-document-private.h"

G_DEFINE_FINAL_TYPE (LvDocument, lv_document, G_TYPE_OBJECT)

enum
{
  PROP_TITLE = 1,
  PROP_LANGUAGE,
  PROP_EDITABLE,
  PROP_STRICT,
  PROP_SKIP_CHECK,
  N_PROPERTIES
};

static GParamSpec *properties[N_PROPERTIES];

LvDocument *
lv_document_new (LvExtensions *extensions)
{
  LvDocument *self = g_object_new (LV_TYPE_DOCUMENT, NULL);

  self->extensions = extensions;
  lv_document_invalidate (self);
  return self;
}

GtkSourceBuffer *
lv_document_get_buffer (LvDocument *self)
{
  return self->buffer;
}

LvExtensions *
lv_document_get_extensions (LvDocument *self)
{
  return self->extensions;
}

const LvLanguage *
lv_document_get_language (LvDocument *self)
{
  return self->language;
}

const LvLanguage *
lv_document_get_chosen_language (LvDocument *self)
{
  return self->chosen_language;
}

const LvLanguage *
lv_document_get_fixed_language (LvDocument *self)
{
  if (self->saved != NULL)
    return self->saved->language;
  if (self->chosen_language != NULL)
    return self->chosen_language;
  return lv_language_for_filename (self->title);
}

void
lv_document_use_language (LvDocument *self, const LvLanguage *language)
{
  if (language == NULL || language == self->language)
    return;
  self->language = language;
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_LANGUAGE]);
}

void
lv_document_choose_language (LvDocument *self, const LvLanguage *language)
{
  if (language == self->chosen_language)
    return;
  self->chosen_language = language;
  lv_document_invalidate (self);
}

void
lv_document_set_usual_edition (LvDocument *self, const LvLanguage *edition)
{
  self->usual_edition = edition;
}

const char *
lv_document_get_title (LvDocument *self)
{
  return self->title;
}

void
lv_document_set_title (LvDocument *self, const char *title)
{
  const LvLanguage *before = lv_document_get_fixed_language (self);
  G_GNUC_UNUSED g_autofree char *old = self->title;

  self->title = g_strdup (title);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_TITLE]);
  if (lv_document_get_fixed_language (self) != before)
    lv_document_invalidate (self);
}

LvMoment *
lv_document_get_moment (LvDocument *self)
{
  return self->moment;
}

void
lv_document_set_moment (LvDocument *self, LvMoment *moment)
{
  /* The old moment lives until the panes have let go of what they borrowed from it. */
  G_GNUC_UNUSED g_autoptr (LvMoment) old = self->moment;

  self->moment = moment != NULL ? lv_moment_ref (moment) : NULL;
  if (moment != old)
    g_signal_emit_by_name (self, "moment-changed");
}

LvStage
lv_document_get_stage (LvDocument *self)
{
  return self->stage;
}

LvScene *
lv_document_get_scene (LvDocument *self)
{
  return self->scene;
}

void
lv_document_set_stage (LvDocument *self, LvStage stage, LvScene *scene)
{
  if (stage == self->stage && scene == self->scene)
    return;

  G_GNUC_UNUSED g_autoptr (LvScene) old = self->scene;

  self->stage = stage;
  self->scene = scene != NULL ? lv_scene_ref (scene) : NULL;
  if (scene != old)
    g_signal_emit_by_name (self, "moment-changed");
  g_signal_emit_by_name (self, "stage-changed");
}

void
lv_document_reveal_moment (LvDocument *self)
{
  g_signal_emit_by_name (self, "moment-changed");
}

const LvNode *
lv_document_get_asking (LvDocument *self)
{
  return self->asking;
}

void
lv_document_set_asking (LvDocument *self, const LvNode *node)
{
  if (node == self->asking)
    return;
  self->asking = node;
  g_signal_emit_by_name (self, "moment-changed");
}

void
lv_document_focus_editor (LvDocument *self)
{
  g_signal_emit_by_name (self, "focus-requested");
}

void
lv_document_close (LvDocument *self)
{
  if (self->is_closed)
    return;
  self->is_closed = TRUE;
  g_signal_emit_by_name (self, "closed");
}

static void
lv_document_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  LvDocument *self = LV_DOCUMENT (object);

  if (id == PROP_TITLE)
    g_value_set_string (value, self->title);
  else if (id == PROP_LANGUAGE)
    g_value_set_pointer (value, (gpointer)self->language);
  else if (id == PROP_EDITABLE)
    g_value_set_boolean (value, lv_document_is_editable (self));
  else
    g_value_set_boolean (value, id == PROP_STRICT ? self->strict : self->skip_check);
}

static void
lv_document_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  LvDocument *self = LV_DOCUMENT (object);
  gboolean *option = id == PROP_STRICT ? &self->strict : &self->skip_check;

  if (*option == g_value_get_boolean (value))
    return;
  *option = g_value_get_boolean (value);
  lv_document_invalidate (self);
}

static void
lv_document_finalize (GObject *object)
{
  LvDocument *self = LV_DOCUMENT (object);

  g_clear_pointer (&self->moment, lv_moment_unref);
  g_clear_pointer (&self->scene, lv_scene_unref);
  g_clear_pointer (&self->saved, lv_analysis_unref);
  g_clear_pointer (&self->analysis, lv_analysis_release);
  g_object_unref (self->buffer);
  g_bytes_unref (self->text);
  g_free (self->title);
  G_OBJECT_CLASS (lv_document_parent_class)->finalize (object);
}

static void
lv_document_class_init (LvDocumentClass *class)
{
  static const char *const plain_signals[] = {
    "analysed",        "edited", "selection-changed",   "hover-changed", "moment-changed",
    "focus-requested", "closed", "breakpoints-changed", "stage-changed"
  };
  GObjectClass *object_class = G_OBJECT_CLASS (class);

  object_class->get_property = lv_document_get_property;
  object_class->set_property = lv_document_set_property;
  object_class->finalize = lv_document_finalize;

  properties[PROP_TITLE] = g_param_spec_string ("title", NULL, NULL, "", G_PARAM_READABLE);
  properties[PROP_LANGUAGE] = g_param_spec_pointer ("language", NULL, NULL, G_PARAM_READABLE);
  properties[PROP_EDITABLE] = g_param_spec_boolean ("editable", NULL, NULL, TRUE, G_PARAM_READABLE);
  properties[PROP_STRICT] = g_param_spec_boolean ("strict", NULL, NULL, FALSE, G_PARAM_READWRITE);
  properties[PROP_SKIP_CHECK] =
      g_param_spec_boolean ("skip-check", NULL, NULL, FALSE, G_PARAM_READWRITE);
  g_object_class_install_properties (object_class, N_PROPERTIES, properties);

  for (guint i = 0; i < G_N_ELEMENTS (plain_signals); i++)
    g_signal_new (plain_signals[i], LV_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                  G_TYPE_NONE, 0);
  g_signal_new ("refused", LV_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_STRING);
}

static void
lv_document_init (LvDocument *self)
{
  self->title = g_strdup ("");
  self->language = lv_languages ()[0];
  self->buffer = gtk_source_buffer_new (NULL);
  gtk_source_buffer_set_implicit_trailing_newline (self->buffer, FALSE);
  lv_document_init_text (self);
  lv_document_init_breakpoints (self);
  lv_document_init_selection (self);
}
