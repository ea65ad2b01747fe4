#include "editor/lv-completion.h"

#include <glib/gi18n-lib.h>

#include "common/lv-internals.h"
#include "editor/lv-proposals.h"

struct _LvCompletion
{
  GObject parent_instance;
  LvDocument *document;

  /* Weak: they last as long as the list is on offer. */
  GtkSourceCompletionContext *context;
  GListModel *model;
};

static void implement_provider (GtkSourceCompletionProviderInterface *interface);

G_DEFINE_FINAL_TYPE_WITH_CODE (LvCompletion, lv_completion, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (GTK_SOURCE_TYPE_COMPLETION_PROVIDER,
                                                      implement_provider))

static gboolean
is_welcome (GtkSourceBuffer *buffer, const GtkTextIter *start, const GtkTextIter *end)
{
  return gtk_text_iter_get_offset (end) - gtk_text_iter_get_offset (start) >= 2
         && !g_unichar_isalnum (gtk_text_iter_get_char (end))
         && !gtk_source_buffer_iter_has_context_class (buffer, start, "string")
         && !gtk_source_buffer_iter_has_context_class (buffer, start, "comment");
}

/* Whether taking the proposal would add nothing to what was typed. */
static gboolean
is_typed (gconstpointer proposal, gconstpointer typed)
{
  const char *word = ((const LvProposal *)proposal)->word;

  return g_str_equal (word + lv_sigil_length (word), typed);
}

static void
lv_completion_refilter (GtkSourceCompletionProvider *provider, GtkSourceCompletionContext *context,
                        GListModel *model)
{
  LvDocument *document = LV_COMPLETION (provider)->document;
  gboolean is_asked = gtk_source_completion_context_get_activation (context)
                      == GTK_SOURCE_COMPLETION_ACTIVATION_USER_REQUESTED;
  g_autofree char *typed = gtk_source_completion_context_get_word (context);
  g_autoptr (GPtrArray) proposals = NULL;
  GtkTextIter start, end;

  gtk_source_completion_context_get_bounds (context, &start, &end);
  if (is_asked || is_welcome (lv_document_get_buffer (document), &start, &end))
    proposals = lv_proposals_find (document, &start, &end);
  if (proposals == NULL
      || (!is_asked && g_ptr_array_find_with_equal_func (proposals, typed, is_typed, NULL)))
    g_list_store_remove_all (G_LIST_STORE (model));
  else
    g_list_store_splice (G_LIST_STORE (model), 0, g_list_model_get_n_items (model),
                         proposals->pdata, proposals->len);
}

static GListModel *
lv_completion_populate (GtkSourceCompletionProvider *provider, GtkSourceCompletionContext *context,
                        GError **error)
{
  GListModel *model = G_LIST_MODEL (g_list_store_new (LV_TYPE_PROPOSAL));

  g_set_weak_pointer (&LV_COMPLETION (provider)->context, context);
  g_set_weak_pointer (&LV_COMPLETION (provider)->model, model);
  lv_completion_refilter (provider, context, model);
  return model;
}

static const char *
describe_category (LvCategory category)
{
  if (category == LV_CATEGORY_NAME)
    return _ ("name");
  return category == LV_CATEGORY_FUNCTION ? _ ("function") : _ ("keyword");
}

static void
lv_completion_display (GtkSourceCompletionProvider *provider, GtkSourceCompletionContext *context,
                       GtkSourceCompletionProposal *chosen, GtkSourceCompletionCell *cell)
{
  const LvProposal *proposal = LV_PROPOSAL (chosen);
  GtkSourceCompletionColumn column = gtk_source_completion_cell_get_column (cell);

  if (column == GTK_SOURCE_COMPLETION_COLUMN_TYPED_TEXT)
    gtk_source_completion_cell_set_text (cell, proposal->word);
  else if (column == GTK_SOURCE_COMPLETION_COLUMN_AFTER)
    gtk_source_completion_cell_set_text (cell, describe_category (proposal->category));
  else
    gtk_source_completion_cell_set_text (cell, NULL);
}

static void
lv_completion_activate (GtkSourceCompletionProvider *provider, GtkSourceCompletionContext *context,
                        GtkSourceCompletionProposal *proposal)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (gtk_source_completion_context_get_buffer (context));
  g_autofree char *word = g_strdup (LV_PROPOSAL (proposal)->word);
  GtkTextIter start, end, sigil;

  gtk_source_completion_context_get_bounds (context, &start, &end);
  sigil = start;
  if (lv_sigil_length (word) > 0 && gtk_text_iter_backward_char (&sigil)
      && gtk_text_iter_get_char (&sigil) == (gunichar)word[0])
    start = sigil;
  gtk_text_buffer_begin_user_action (buffer);
  gtk_text_buffer_delete (buffer, &start, &end);
  gtk_text_buffer_insert (buffer, &start, word, -1);
  gtk_text_buffer_end_user_action (buffer);
}

/* Tab takes the first proposal. Once the user has chosen one, the list handles Tab itself. */
static gboolean
on_key_pressed (LvCompletion *self, guint key, guint code, GdkModifierType state)
{
  g_autoptr (GtkSourceCompletionContext) context = NULL;
  g_autoptr (GtkSourceCompletionProposal) first = NULL;
  GtkSourceCompletion *completion;

  if (key != GDK_KEY_Tab || (state & GDK_CONTROL_MASK) || self->context == NULL
      || self->model == NULL
      || !lv_internals_is_completing (gtk_source_completion_context_get_view (self->context))
      || (first = g_list_model_get_item (self->model, 0)) == NULL)
    return GDK_EVENT_PROPAGATE;
  context = g_object_ref (self->context);
  completion = gtk_source_completion_context_get_completion (context);
  gtk_source_completion_block_interactive (completion);
  lv_completion_activate (GTK_SOURCE_COMPLETION_PROVIDER (self), context, first);
  gtk_source_completion_unblock_interactive (completion);
  return GDK_EVENT_STOP;
}

void
lv_completion_attach (GtkSourceView *view, LvDocument *document)
{
  g_autoptr (LvCompletion) self = g_object_new (LV_TYPE_COMPLETION, NULL);
  GtkSourceCompletion *completion = gtk_source_view_get_completion (view);
  GtkEventController *keys = gtk_event_controller_key_new ();

  self->document = g_object_ref (document);
  gtk_source_completion_add_provider (completion, GTK_SOURCE_COMPLETION_PROVIDER (self));
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (view), keys);
  g_signal_connect_object (keys, "key-pressed", G_CALLBACK (on_key_pressed), self,
                           G_CONNECT_SWAPPED);

  /* With nothing selected, Enter stays the key that makes a new line. */
  g_object_set (completion, "select-on-show", FALSE, "show-icons", FALSE, "page-size", 8, NULL);
}

static void
implement_provider (GtkSourceCompletionProviderInterface *interface)
{
  interface->populate = lv_completion_populate;
  interface->refilter = lv_completion_refilter;
  interface->display = lv_completion_display;
  interface->activate = lv_completion_activate;
}

static void
lv_completion_finalize (GObject *object)
{
  LvCompletion *self = LV_COMPLETION (object);

  g_clear_weak_pointer (&self->context);
  g_clear_weak_pointer (&self->model);
  g_object_unref (self->document);
  G_OBJECT_CLASS (lv_completion_parent_class)->finalize (object);
}

static void
lv_completion_class_init (LvCompletionClass *class)
{
  G_OBJECT_CLASS (class)->finalize = lv_completion_finalize;
}

static void
lv_completion_init (LvCompletion *self)
{
}
