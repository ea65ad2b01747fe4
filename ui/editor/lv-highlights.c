#include "editor/lv-highlights.h"

#include <glib/gi18n-lib.h>

#include "common/lv-markup.h"

/* A line of nonsense has a problem for each character, and a tooltip has to fit the screen. */
#define MAX_PROBLEMS_IN_TOOLTIP 3

#define KIND(name) (1U << LV_HIGHLIGHT_##name)

struct _LvHighlights
{
  GObject parent_instance;
  LvDocument *document;
  GPtrArray *items;
};

G_DEFINE_FINAL_TYPE (LvHighlights, lv_highlights, G_TYPE_OBJECT)

static guint changed_signal;

static LvHighlight *
add (LvHighlights *self, LvHighlightKind kind, LvSpan span)
{
  GtkTextIter start, end;

  lv_document_get_iters (self->document, span, &start, &end);
  g_ptr_array_add (self->items, lv_highlight_new (kind, &start, &end));
  return self->items->pdata[self->items->len - 1];
}

static gboolean
is_runtime_error (const LvHighlight *highlight)
{
  return highlight->problem != NULL && highlight->problem->phase == LV_PHASE_RUNTIME;
}

/* Removes the highlights of some kinds, and with the failure its error. */
static void
remove_kinds (LvHighlights *self, guint kinds)
{
  for (guint i = self->items->len; i-- > 0;)
    {
      const LvHighlight *highlight = self->items->pdata[i];

      if (kinds & (is_runtime_error (highlight) ? KIND (FAILURE) : 1U << highlight->kind))
        g_ptr_array_remove_index (self->items, i);
    }
  g_signal_emit (self, changed_signal, 0);
}

/* A course may report a missing `;` at the next line's first token, which is not what to change. */
static gboolean
is_mended_earlier (const LvDiagnostic *problem)
{
  return problem->replacement != NULL && problem->replaced.end < problem->span.start;
}

static void
add_problem (LvHighlights *self, LvDiagnostic *problem)
{
  gboolean is_error = problem->severity == LV_SEVERITY_ERROR;

  add (self, is_error ? LV_HIGHLIGHT_ERROR : LV_HIGHLIGHT_WARNING, problem->span)->problem =
      lv_diagnostic_ref (problem);
  if (problem->opener.start < problem->opener.end && problem->opener.start != problem->span.start)
    add (self, LV_HIGHLIGHT_CAUSE, problem->opener)->problem = lv_diagnostic_ref (problem);
  if (is_mended_earlier (problem))
    add (self, LV_HIGHLIGHT_CAUSE, problem->replaced)->problem = lv_diagnostic_ref (problem);
}

static void
follow_problems (LvHighlights *self)
{
  const GPtrArray *problems = lv_document_get_analysis (self->document)->diagnostics.items;

  remove_kinds (self, KIND (CAUSE) | KIND (WARNING) | KIND (ERROR));
  for (guint i = 0; i < problems->len; i++)
    add_problem (self, problems->pdata[i]);
}

/* Returns the new text of the value that the moment's node has just been given, or NULL. */
static char *
describe_value (const LvMoment *moment)
{
  const LvEvaluation *evaluation =
      moment->kind == LV_MOMENT_VALUE ? lv_moment_evaluation_of (moment, moment->node) : NULL;

  if (evaluation == NULL || evaluation->text == NULL)
    return NULL;
  return g_strconcat ("→ ", evaluation->text, NULL);
}

/* All of a node that has no statement in it. Of another, what comes before its first: the others
 * are not what runs now, and they could fill the screen. */
static LvSpan
head_of (LvHighlights *self, const LvNode *node)
{
  const LvTokens *tokens = &lv_document_get_analysis (self->document)->tokens;
  const LvNode *body = node->first_child;
  LvSpan head = lv_span_at (node->span.start);

  for (; body != NULL && !lv_node_is_statement (body); body = body->next)
    head.end = body->span.end;
  if (body == NULL)
    return node->span;
  for (guint i = lv_tokens_find (tokens, head.end);
       i < tokens->length && tokens->items[i].span.end <= body->span.start; i++)
    if (tokens->items[i].category != LV_CATEGORY_LAYOUT
        && tokens->items[i].category != LV_CATEGORY_COMMENT)
      head.end = tokens->items[i].span.end;
  return head.end > head.start ? head : head_of (self, body);
}

static void
show_scene (LvHighlights *self, const LvScene *scene)
{
  add (self, scene->failed ? LV_HIGHLIGHT_FAILURE : LV_HIGHLIGHT_STEP, scene->marked)->label =
      g_strdup (scene->label);
  if (scene->read_up_to < lv_source_length (scene->analysis->source))
    add (self, LV_HIGHLIGHT_UNREAD, lv_span_at (scene->read_up_to));
}

static void
follow_moment (LvHighlights *self)
{
  const LvMoment *moment = lv_document_get_moment (self->document);
  const LvNode *asking = lv_document_get_asking (self->document);

  remove_kinds (self, KIND (STEP) | KIND (FAILURE) | KIND (UNREAD));
  if (lv_document_get_scene (self->document) != NULL)
    show_scene (self, lv_document_get_scene (self->document));
  else if (asking != NULL)
    add (self, LV_HIGHLIGHT_STEP, asking->span)->label = g_strdup (_ ("Waiting for input"));
  else if (moment != NULL && moment->error != NULL)
    {
      add (self, LV_HIGHLIGHT_FAILURE,
           moment->node ? head_of (self, moment->node) : moment->error->span);
      add_problem (self, moment->error);
    }
  else if (moment != NULL && moment->node != NULL)
    add (self, LV_HIGHLIGHT_STEP, head_of (self, moment->node))->label = describe_value (moment);
}

/* What only follows the cursor is not marked: the cursor shows it. */
static void
show_pick (LvHighlights *self, LvHighlightKind kind, const LvSelection *pick)
{
  LvHighlight *highlight;

  remove_kinds (self, 1U << kind);
  if (pick == NULL || pick->origin == NULL || !lv_document_is_current (self->document))
    return;
  highlight = add (self, kind, pick->span);
  if (pick->token != NULL && pick->token->category == LV_CATEGORY_LAYOUT)
    highlight->label =
        g_strdup (lv_tokens_name (&lv_document_get_analysis (self->document)->tokens, pick->token));
}

static void
follow_selection (LvHighlights *self)
{
  show_pick (self, LV_HIGHLIGHT_SELECTION, lv_document_get_selection (self->document));
}

static void
follow_hover (LvHighlights *self)
{
  show_pick (self, LV_HIGHLIGHT_HOVER, lv_document_get_hover (self->document));
}

static void
watch (LvHighlights *self, const char *signal, void (*follow) (LvHighlights *self))
{
  g_signal_connect_object (self->document, signal, G_CALLBACK (follow), self, G_CONNECT_SWAPPED);
  if (lv_document_is_current (self->document))
    follow (self);
}

LvHighlights *
lv_highlights_new (LvDocument *document)
{
  LvHighlights *self = g_object_new (LV_TYPE_HIGHLIGHTS, NULL);

  self->document = g_object_ref (document);
  watch (self, "analysed", follow_problems);
  watch (self, "moment-changed", follow_moment);
  watch (self, "selection-changed", follow_selection);
  watch (self, "hover-changed", follow_hover);
  return self;
}

const GPtrArray *
lv_highlights_list (LvHighlights *self)
{
  return self->items;
}

const LvHighlight *
lv_highlights_find (LvHighlights *self, LvHighlightKind kind)
{
  for (guint i = 0; i < self->items->len; i++)
    if (((const LvHighlight *)self->items->pdata[i])->kind == kind)
      return self->items->pdata[i];
  return NULL;
}

static gboolean
is_problem_in_line (const LvHighlight *highlight, int line)
{
  return highlight->kind >= LV_HIGHLIGHT_WARNING && lv_highlight_get_line (highlight) == line;
}

static int
importance_of (const LvHighlight *highlight)
{
  return (highlight->problem->replacement != NULL ? 2 : 0)
         + (highlight->kind == LV_HIGHLIGHT_ERROR ? 1 : 0);
}

const LvHighlight *
lv_highlights_problem_in_line (LvHighlights *self, int line)
{
  const LvHighlight *best = NULL;

  for (guint i = 0; i < self->items->len; i++)
    {
      const LvHighlight *highlight = self->items->pdata[i];

      if (is_problem_in_line (highlight, line)
          && (best == NULL || importance_of (highlight) > importance_of (best)))
        best = highlight;
    }
  return best;
}

gboolean
lv_highlights_mend_line (LvHighlights *self, int line)
{
  const LvHighlight *highlight = lv_highlights_problem_in_line (self, line);
  g_autoptr (LvDiagnostic) problem = NULL;

  if (highlight == NULL || highlight->problem->replacement == NULL)
    return FALSE;

  /* The edit ends a failed run, and its error would go with it. */
  problem = lv_diagnostic_ref (highlight->problem);
  lv_document_mend (self->document, problem);
  return TRUE;
}

static void
append_problem (GString *markup, const LvHighlight *highlight)
{
  const LvDiagnostic *problem = highlight->problem;
  g_autofree char *message = lv_markup_from_message (problem->message);
  g_autofree char *hint = problem->hint != NULL ? lv_markup_from_message (problem->hint) : NULL;
  g_autofree char *offer = g_markup_escape_text (
      _ ("To fix it, click the bulb in the margin or press Alt+Enter in its line."), -1);

  g_string_append_printf (markup, "%s<b>%s</b>", markup->len > 0 ? "\n\n" : "", message);
  if (hint != NULL)
    g_string_append_printf (markup, "\n%s", hint);
  if (problem->replacement != NULL && highlight->kind != LV_HIGHLIGHT_CAUSE)
    g_string_append_printf (markup, "\n<small>%s</small>", offer);
}

static char *
describe (const GPtrArray *highlights)
{
  GString *markup = g_string_new (NULL);

  for (guint i = 0; i < MIN (highlights->len, MAX_PROBLEMS_IN_TOOLTIP); i++)
    append_problem (markup, highlights->pdata[i]);
  return g_string_free (markup, markup->len == 0);
}

char *
lv_highlights_describe_line (LvHighlights *self, int line)
{
  g_autoptr (GPtrArray) found = g_ptr_array_new ();

  for (guint i = 0; i < self->items->len; i++)
    if (is_problem_in_line (self->items->pdata[i], line))
      g_ptr_array_add (found, self->items->pdata[i]);
  return describe (found);
}

char *
lv_highlights_describe_point (LvHighlights *self, GtkTextView *view, int x, int y)
{
  g_autoptr (GPtrArray) found = g_ptr_array_new ();

  for (guint i = 0; i < self->items->len; i++)
    {
      LvHighlight *highlight = self->items->pdata[i];

      if (highlight->problem != NULL && lv_highlight_is_at (highlight, view, x, y))
        g_ptr_array_add (found, highlight);
    }
  return describe (found);
}

static void
lv_highlights_finalize (GObject *object)
{
  LvHighlights *self = LV_HIGHLIGHTS (object);

  g_ptr_array_unref (self->items);
  g_object_unref (self->document);
  G_OBJECT_CLASS (lv_highlights_parent_class)->finalize (object);
}

static void
lv_highlights_class_init (LvHighlightsClass *class)
{
  G_OBJECT_CLASS (class)->finalize = lv_highlights_finalize;
  changed_signal = g_signal_new ("changed", LV_TYPE_HIGHLIGHTS, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
lv_highlights_init (LvHighlights *self)
{
  self->items = g_ptr_array_new_with_free_func ((GDestroyNotify)lv_highlight_free);
}
