#include "tree/lv-tree-state.h"

/* Each document keeps its own folds and zoom, under these keys. */
#define FOLDS_KEY "lv-folds"
#define ZOOM_KEY "lv-tree-zoom"

struct _LvTreeState
{
  GObject parent_instance;

  LvDocument *document;
  GSignalGroup *signals;
  LvAnalysis *analysis;
  LvFolds *folds;
  LvSelection selection;
  const LvNode *focus;
};

G_DEFINE_FINAL_TYPE (LvTreeState, lv_tree_state, G_TYPE_OBJECT)

static guint changed_signal;

LvTreeState *
lv_tree_state_new (void)
{
  return g_object_new (LV_TYPE_TREE_STATE, NULL);
}

LvAnalysis *
lv_tree_state_get_analysis (LvTreeState *self)
{
  return self->analysis;
}

const LvFolds *
lv_tree_state_get_folds (LvTreeState *self)
{
  return self->folds;
}

const LvNode *
lv_tree_state_get_selected (LvTreeState *self)
{
  return self->selection.node;
}

const LvNode *
lv_tree_state_get_focus (LvTreeState *self)
{
  return self->focus;
}

const LvNode *
lv_tree_state_get_hovered (LvTreeState *self)
{
  return self->analysis != NULL ? lv_document_get_hover (self->document)->node : NULL;
}

LvMoment *
lv_tree_state_get_moment (LvTreeState *self)
{
  LvMoment *moment = self->analysis != NULL ? lv_document_get_moment (self->document) : NULL;

  return moment != NULL && moment->node != NULL ? moment : NULL;
}

double
lv_tree_state_get_zoom (LvTreeState *self)
{
  const double *zoom =
      self->document != NULL ? g_object_get_data (G_OBJECT (self->document), ZOOM_KEY) : NULL;

  return zoom != NULL ? *zoom : 0;
}

void
lv_tree_state_set_zoom (LvTreeState *self, double zoom)
{
  if (self->document != NULL)
    g_object_set_data_full (G_OBJECT (self->document), ZOOM_KEY, g_memdup2 (&zoom, sizeof zoom),
                            g_free);
}

static void
announce (LvTreeState *self, LvTreeChanges changes)
{
  g_signal_emit (self, changed_signal, 0, changes);
}

/* Moves the focus to `node`, which stands at `offset`, and opens the way to it. */
static LvTreeChanges
go_to (LvTreeState *self, const LvNode *node, guint32 offset)
{
  gboolean refolded = lv_folds_approach (self->folds, offset);

  refolded |= lv_folds_uncover (self->folds, node);
  self->focus = node;
  return LV_TREE_MOVED | (refolded ? LV_TREE_RESHAPED : 0);
}

static LvTreeChanges
go_to_moment (LvTreeState *self)
{
  LvMoment *moment = lv_tree_state_get_moment (self);

  return moment != NULL ? go_to (self, moment->node, moment->node->span.start) : 0;
}

/* A cursor between statements, or on a word that closes one, selects a node that is drawn far
 * above. The view should then stay with the last statement before the cursor. */
static const LvNode *
focus_for (LvTreeState *self, const LvSelection *selection)
{
  const LvNode *focus = selection->node;

  for (const LvNode *parent = NULL; selection->origin != self && focus != parent;)
    {
      parent = focus;
      for (const LvNode *child = parent->first_child;
           child != NULL && child->span.end <= selection->span.start; child = child->next)
        if (!lv_node_is_expression (child))
          focus = child;
    }
  return focus;
}

static LvFolds *
folds_for (LvDocument *document, LvSource *source)
{
  LvFolds *folds = g_object_get_data (G_OBJECT (document), FOLDS_KEY);

  if (folds == NULL)
    {
      folds = lv_folds_new (source);
      g_object_set_data_full (G_OBJECT (document), FOLDS_KEY, folds, (GDestroyNotify)lv_folds_free);
    }
  lv_folds_rebase (folds, source);
  return folds;
}

static void
take_analysis (LvTreeState *self)
{
  self->analysis = self->document != NULL ? lv_document_get_analysis (self->document) : NULL;
  self->folds = NULL;
  self->focus = NULL;
  self->selection = (LvSelection){ 0 };
  if (self->analysis != NULL)
    {
      self->folds = folds_for (self->document, self->analysis->source);
      self->selection = *lv_document_get_selection (self->document);
      self->focus = focus_for (self, &self->selection);
      lv_folds_approach (self->folds, self->selection.span.start);
    }
}

void
lv_tree_state_set_document (LvTreeState *self, LvDocument *document)
{
  g_signal_group_set_target (self->signals, document);
  g_set_object (&self->document, document);
  take_analysis (self);
  announce (self, LV_TREE_REPLACED | LV_TREE_RESHAPED | LV_TREE_MOVED | go_to_moment (self));
}

static void
on_analysed (LvTreeState *self)
{
  gboolean is_first = self->analysis == NULL || self->analysis->tree->root->first_child == NULL;

  take_analysis (self);
  announce (self,
            LV_TREE_RESHAPED | (is_first ? LV_TREE_REPLACED | LV_TREE_MOVED : LV_TREE_EDITED));
}

/* A node picked in the tree is in view already, and refolding would move it from under the
 * pointer. */
static void
on_selection_changed (LvTreeState *self)
{
  const LvSelection *selection = lv_document_get_selection (self->document);

  if (selection->node == self->selection.node && selection->token == self->selection.token
      && selection->origin != self)
    return;
  self->selection = *selection;
  self->focus = focus_for (self, selection);
  if (selection->origin == self)
    announce (self, LV_TREE_MOVED | LV_TREE_PICKED);
  else
    announce (self, go_to (self, self->focus, selection->span.start));
}

static void
on_hover_changed (LvTreeState *self)
{
  announce (self, 0);
}

static void
on_moment_changed (LvTreeState *self)
{
  announce (self, LV_TREE_RESHAPED | go_to_moment (self));
}

void
lv_tree_state_select (LvTreeState *self, const LvNode *node)
{
  lv_document_select (self->document,
                      &(LvSelection){ .span = node->span, .node = node, .origin = self });
}

void
lv_tree_state_hover (LvTreeState *self, const LvNode *node)
{
  if (node != NULL)
    lv_document_set_hover (self->document,
                           &(LvSelection){ .span = node->span, .node = node, .origin = self });
  else if (self->document != NULL)
    lv_document_set_hover (self->document, NULL);
}

void
lv_tree_state_fold (LvTreeState *self, const LvNode *node, gboolean folded)
{
  lv_tree_state_select (self, node);
  if (node->first_child == NULL)
    return;
  lv_folds_choose (self->folds, node, folded);
  announce (self, LV_TREE_RESHAPED | LV_TREE_MOVED);
}

void
lv_tree_state_toggle (LvTreeState *self, const LvNode *node)
{
  lv_tree_state_fold (self, node, !lv_folds_is_folded (self->folds, node));
}

void
lv_tree_state_activate (LvTreeState *self, const LvNode *node)
{
  lv_tree_state_select (self, node);
  lv_document_focus_editor (self->document);
}

void
lv_tree_state_fold_all (LvTreeState *self, gboolean folded)
{
  lv_folds_choose_all (self->folds, self->focus->span.start, folded);
  announce (self, LV_TREE_RESHAPED | LV_TREE_MOVED);
}

static void
lv_tree_state_dispose (GObject *object)
{
  LvTreeState *self = LV_TREE_STATE (object);

  g_clear_object (&self->signals);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (lv_tree_state_parent_class)->dispose (object);
}

static void
lv_tree_state_class_init (LvTreeStateClass *class)
{
  G_OBJECT_CLASS (class)->dispose = lv_tree_state_dispose;
  changed_signal = g_signal_new ("changed", LV_TYPE_TREE_STATE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
watch (LvTreeState *self, const char *signal, void (*callback) (LvTreeState *))
{
  g_signal_group_connect_swapped (self->signals, signal, G_CALLBACK (callback), self);
}

static void
lv_tree_state_init (LvTreeState *self)
{
  self->signals = g_signal_group_new (LV_TYPE_DOCUMENT);
  watch (self, "analysed", on_analysed);
  watch (self, "selection-changed", on_selection_changed);
  watch (self, "hover-changed", on_hover_changed);
  watch (self, "moment-changed", on_moment_changed);
}
