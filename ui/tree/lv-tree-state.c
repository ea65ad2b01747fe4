#include "tree/lv-tree-state.h"

#include "languages/lv-grammar.h"
#include "tree/lv-parse-tree.h"

/* Each document keeps its own folds and zoom, under these keys. */
#define FOLDS_KEY "lv-folds"
#define ZOOM_KEY "lv-tree-zoom"

struct _LvTreeState
{
  GObject parent_instance;

  LvDocument *document;
  GSignalGroup *signals;
  LvAnalysis *analysis; /* the one on show */
  LvStage stage;        /* of the scene that it is from, if any */
  LvFolds *folds;
  LvSelection selection; /* its node is one of those on show */
  const LvNode *focus;
  const LvNode *current;
  const LvNode *picked; /* the last that was selected or hovered here */

  gboolean wants_parse_tree;
  gboolean is_parsing;
  LvAnalysis *parsed; /* the latest parse tree of the document, which may be of an older text */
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

static gboolean
shows_own_tree (LvTreeState *self)
{
  return self->analysis != NULL && self->analysis == lv_document_get_analysis (self->document);
}

/* The node on show that stands for what is picked or pointed at in the document. */
static const LvNode *
find_node (LvTreeState *self, const LvSelection *selection)
{
  if (selection->node == NULL || shows_own_tree (self))
    return selection->node;
  if (selection->origin == self && self->picked != NULL)
    return self->picked;
  return lv_tree_node_at (self->analysis->tree, selection->span);
}

const LvNode *
lv_tree_state_get_hovered (LvTreeState *self)
{
  return self->analysis != NULL ? find_node (self, lv_document_get_hover (self->document)) : NULL;
}

LvMoment *
lv_tree_state_get_moment (LvTreeState *self)
{
  LvMoment *moment = shows_own_tree (self) ? lv_document_get_moment (self->document) : NULL;

  return moment != NULL && moment->node != NULL ? moment : NULL;
}

const LvNode *
lv_tree_state_get_current (LvTreeState *self)
{
  return self->current;
}

gboolean
lv_tree_state_has_failed (LvTreeState *self)
{
  const LvScene *scene = self->current != NULL ? lv_document_get_scene (self->document) : NULL;
  const LvMoment *moment = self->current != NULL ? lv_document_get_moment (self->document) : NULL;

  return (scene != NULL && scene->failed) || (moment != NULL && moment->kind == LV_MOMENT_FAILED);
}

gboolean
lv_tree_state_is_growing (LvTreeState *self)
{
  return self->stage == LV_STAGE_PARSER && !self->wants_parse_tree;
}

gboolean
lv_tree_state_wants_parse_tree (LvTreeState *self)
{
  return self->wants_parse_tree;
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
go_to_current (LvTreeState *self)
{
  return self->current != NULL ? go_to (self, self->current, self->current->span.start) : 0;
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

/* The tree to show, and its node at which a step stands. */
static LvTreeExcerpt
choose_tree (LvTreeState *self)
{
  const LvScene *scene = lv_document_get_scene (self->document);
  const LvMoment *moment = lv_document_get_moment (self->document);
  const LvNode *running = moment != NULL ? moment->node : NULL;

  if (scene != NULL && self->wants_parse_tree && scene->parse_tree.shown != NULL)
    return scene->parse_tree;
  if (scene != NULL && (self->parsed == NULL || scene->stage == LV_STAGE_LEXER))
    return scene->syntax_tree;
  if (self->parsed == NULL)
    return (LvTreeExcerpt){ lv_document_get_analysis (self->document), running };

  const LvNode *node = scene != NULL ? scene->syntax_tree.focus : running;

  return (LvTreeExcerpt){ self->parsed,
                          node != NULL ? lv_tree_node_at (self->parsed->tree, node->span) : NULL };
}

/* In a scene the selection is the current node, since the cursor's may not exist yet. */
static void
adopt_tree (LvTreeState *self, LvTreeExcerpt tree)
{
  self->analysis = tree.shown != NULL ? lv_analysis_ref (tree.shown) : NULL;
  self->folds = NULL;
  self->focus = self->picked = NULL;
  self->selection = (LvSelection){ 0 };
  if (self->analysis == NULL)
    return;
  self->folds = folds_for (self->document, self->analysis->source);
  self->selection = *lv_document_get_selection (self->document);
  self->selection.node = find_node (self, &self->selection);
  if (self->stage != LV_STAGE_NONE)
    {
      self->selection.node = tree.focus ?: self->analysis->tree->root;
      self->selection.span = lv_span_at (self->selection.node->span.start);
    }
  self->focus = focus_for (self, &self->selection);
  lv_folds_approach (self->folds, self->selection.span.start);
}

static void on_parsed (GObject *source, GAsyncResult *result, gpointer data);

static void
keep_parse_tree_current (LvTreeState *self)
{
  const LvAnalysis *latest =
      self->document != NULL ? lv_document_get_analysis (self->document) : NULL;

  if (!self->wants_parse_tree || self->is_parsing || latest == NULL
      || (self->parsed != NULL && self->parsed->source == latest->source))
    return;
  self->is_parsing = TRUE;
  lv_parse_tree_make (self->document, self, on_parsed);
}

static gboolean
is_parse_tree (const LvAnalysis *analysis)
{
  return analysis != NULL && analysis->tree->root->kind == LV_NODE_RULE;
}

/* Shows the tree that suits the document now. The old one lives until the views have let go. */
static void
refresh (LvTreeState *self, LvTreeChanges changes)
{
  LvTreeExcerpt tree = self->document != NULL ? choose_tree (self) : (LvTreeExcerpt){ 0 };
  const LvScene *scene = self->document != NULL ? lv_document_get_scene (self->document) : NULL;
  LvStage stage = scene != NULL ? scene->stage : LV_STAGE_NONE;
  G_GNUC_UNUSED g_autoptr (LvAnalysis) old = NULL;

  if (stage != self->stage || is_parse_tree (tree.shown) != is_parse_tree (self->analysis))
    changes = LV_TREE_REPLACED | LV_TREE_MOVED;
  self->stage = stage;
  self->current = tree.focus;
  if (tree.shown != self->analysis)
    {
      old = self->analysis;
      adopt_tree (self, tree);
    }
  keep_parse_tree_current (self);
  announce (self, changes | LV_TREE_RESHAPED | go_to_current (self));
}

static void
on_parsed (GObject *source, GAsyncResult *result, gpointer data)
{
  LvTreeState *self = LV_TREE_STATE (source);
  g_autoptr (LvAnalysis) parsed = lv_parse_tree_finish (result);
  const LvAnalysis *latest =
      self->document != NULL ? lv_document_get_analysis (self->document) : NULL;

  self->is_parsing = FALSE;
  if (!self->wants_parse_tree || latest == NULL || latest->source != parsed->source)
    {
      keep_parse_tree_current (self);
      return;
    }
  g_clear_pointer (&self->parsed, lv_analysis_release);
  self->parsed = g_steal_pointer (&parsed);
  refresh (self, LV_TREE_EDITED);
}

void
lv_tree_state_choose_parse_tree (LvTreeState *self, gboolean chosen)
{
  self->wants_parse_tree = chosen;
  if (!chosen)
    g_clear_pointer (&self->parsed, lv_analysis_release);
  refresh (self, LV_TREE_MOVED);
}

void
lv_tree_state_set_document (LvTreeState *self, LvDocument *document)
{
  g_signal_group_set_target (self->signals, document);
  g_set_object (&self->document, document);
  g_clear_pointer (&self->parsed, lv_analysis_release);
  refresh (self, LV_TREE_REPLACED | LV_TREE_MOVED);
}

static void
on_analysed (LvTreeState *self)
{
  gboolean is_first = self->analysis == NULL || self->analysis->tree->root->first_child == NULL;

  refresh (self, is_first ? LV_TREE_REPLACED | LV_TREE_MOVED : LV_TREE_EDITED);
}

/* A node picked in the tree is in view already, and refolding would move it from under the
 * pointer. */
static void
on_selection_changed (LvTreeState *self)
{
  const LvSelection *selection = lv_document_get_selection (self->document);
  const LvNode *node = find_node (self, selection);

  if (node == self->selection.node && selection->token == self->selection.token
      && selection->origin != self)
    return;
  self->selection = *selection;
  self->selection.node = node;
  self->focus = focus_for (self, &self->selection);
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
  refresh (self, 0);
}

/* What a node on show is to the document. */
static LvSelection
pick (LvTreeState *self, const LvNode *node)
{
  LvSelection selection = { node->span, shows_own_tree (self) ? node : NULL, .origin = self };

  self->picked = node;
  if (is_parse_tree (self->analysis))
    selection.rule = lv_grammar_span_of (self->analysis->language, node);
  return selection;
}

void
lv_tree_state_select (LvTreeState *self, const LvNode *node)
{
  LvSelection selection = pick (self, node);

  lv_document_select (self->document, &selection);
}

void
lv_tree_state_hover (LvTreeState *self, const LvNode *node)
{
  LvSelection hover = node != NULL ? pick (self, node) : (LvSelection){ 0 };

  if (self->document != NULL)
    lv_document_set_hover (self->document, node != NULL ? &hover : NULL);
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
  g_clear_pointer (&self->analysis, lv_analysis_unref);
  g_clear_pointer (&self->parsed, lv_analysis_unref);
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
