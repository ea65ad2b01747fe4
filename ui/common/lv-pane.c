#include "common/lv-pane.h"

typedef struct
{
  LvDocument *document;
  GSignalGroup *signals;
} LvPanePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (LvPane, lv_pane, ADW_TYPE_BIN)

enum
{
  PROP_DOCUMENT = 1
};

static GParamSpec *document_property;
static guint present_signal;

LvDocument *
lv_pane_get_document (LvPane *self)
{
  LvPanePrivate *priv = lv_pane_get_instance_private (self);

  return priv->document;
}

void
lv_pane_set_document (LvPane *self, LvDocument *document)
{
  LvPanePrivate *priv = lv_pane_get_instance_private (self);

  /* The old document lives until the pane has let go of what it borrowed from it. */
  G_GNUC_UNUSED g_autoptr (LvDocument) old = priv->document ? g_object_ref (priv->document) : NULL;

  if (priv->signals == NULL || !g_set_object (&priv->document, document))
    return;
  g_signal_group_set_target (priv->signals, document);
  if (LV_PANE_GET_CLASS (self)->document_changed != NULL)
    LV_PANE_GET_CLASS (self)->document_changed (self);
  g_object_notify_by_pspec (G_OBJECT (self), document_property);
}

LvAnalysis *
lv_pane_get_analysis (LvPane *self)
{
  LvDocument *document = lv_pane_get_document (self);

  return document != NULL ? lv_document_get_analysis (document) : NULL;
}

const LvScene *
lv_pane_get_scene (LvPane *self)
{
  LvDocument *document = lv_pane_get_document (self);

  return document != NULL ? lv_document_get_scene (document) : NULL;
}

void
lv_pane_watch (LvPane *self, const char *signal, GCallback callback)
{
  LvPanePrivate *priv = lv_pane_get_instance_private (self);

  g_signal_group_connect_swapped (priv->signals, signal, callback, self);
}

void
lv_pane_present (LvPane *self)
{
  g_signal_emit (self, present_signal, 0);
}

static void
lv_pane_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  g_value_set_object (value, lv_pane_get_document (LV_PANE (object)));
}

static void
lv_pane_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  lv_pane_set_document (LV_PANE (object), g_value_get_object (value));
}

static void
lv_pane_dispose (GObject *object)
{
  LvPanePrivate *priv = lv_pane_get_instance_private (LV_PANE (object));

  g_clear_object (&priv->signals);
  G_OBJECT_CLASS (lv_pane_parent_class)->dispose (object);
  g_clear_object (&priv->document);
}

static void
lv_pane_class_init (LvPaneClass *class)
{
  GObjectClass *object_class = G_OBJECT_CLASS (class);

  object_class->get_property = lv_pane_get_property;
  object_class->set_property = lv_pane_set_property;
  object_class->dispose = lv_pane_dispose;
  document_property = g_param_spec_object ("document", NULL, NULL, LV_TYPE_DOCUMENT,
                                           G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY);
  g_object_class_install_property (object_class, PROP_DOCUMENT, document_property);
  present_signal = g_signal_new ("present", LV_TYPE_PANE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
lv_pane_init (LvPane *self)
{
  LvPanePrivate *priv = lv_pane_get_instance_private (self);

  priv->signals = g_signal_group_new (LV_TYPE_DOCUMENT);
}
