/* What is picked and pointed at in a document, and how places in its buffer and in its analysis
 * correspond. They do by character, because a buffer also breaks lines where a source does not. */
#include "common/lv-lines.h"
#include "document/lv-document-private.h"

static void
get_iter (LvDocument *self, guint32 offset, GtkTextIter *iter)
{
  guint characters =
      self->analysis != NULL ? lv_source_to_characters (self->analysis->source, offset) : 0;

  gtk_text_buffer_get_iter_at_offset (GTK_TEXT_BUFFER (self->buffer), iter,
                                      characters + self->skipped_characters);
}

void
lv_document_get_iters (LvDocument *self, LvSpan span, GtkTextIter *start, GtkTextIter *end)
{
  if (start != NULL)
    get_iter (self, span.start, start);
  if (end != NULL)
    get_iter (self, span.end, end);
}

guint32
lv_document_get_offset (LvDocument *self, const GtkTextIter *iter)
{
  guint characters = gtk_text_iter_get_offset (iter);

  if (self->analysis == NULL || characters < self->skipped_characters)
    return 0;
  return lv_source_from_characters (self->analysis->source, characters - self->skipped_characters);
}

/* The token that the cursor is in or before, else the one that it has just left; or NULL. Right
 * after a word the word wins over punctuation, since it is what has just been typed. */
static const LvToken *
token_at (const LvTokens *tokens, guint32 offset)
{
  guint index = lv_tokens_find (tokens, offset + 1);
  const LvToken *found = NULL;

  while (index > 0 && tokens->items[--index].span.end >= offset)
    {
      const LvToken *token = &tokens->items[index];

      if (token->span.start == token->span.end)
        continue;
      if (found == NULL || token->category != LV_CATEGORY_PUNCTUATION)
        found = token;
      if (found->category != LV_CATEGORY_PUNCTUATION)
        break;
    }
  return found;
}

static LvSelection
with_node (LvDocument *self, LvSelection selection)
{
  if (selection.node == NULL && self->analysis != NULL)
    selection.node = lv_tree_node_at (self->analysis->tree, selection.span);
  return selection;
}

/* A cursor in a line's indentation stands for the start of the line's text, if it has any. */
static void
skip_indentation (GtkTextIter *cursor)
{
  GtkTextIter text = lv_line_text_start (*cursor);

  if (gtk_text_iter_compare (cursor, &text) < 0 && !gtk_text_iter_ends_line (&text))
    *cursor = text;
}

static LvSelection
selection_at_cursor (LvDocument *self)
{
  const LvTokens *tokens = &self->analysis->tokens;
  LvSelection selection = { 0 };
  GtkTextIter start, end;
  gboolean is_range =
      gtk_text_buffer_get_selection_bounds (GTK_TEXT_BUFFER (self->buffer), &start, &end);

  if (!is_range)
    {
      skip_indentation (&start);
      end = start;
    }
  selection.span =
      (LvSpan){ lv_document_get_offset (self, &start), lv_document_get_offset (self, &end) };
  selection.token = token_at (tokens, selection.span.start);
  if (selection.token != NULL && !is_range)
    selection.span = selection.token->span;
  return with_node (self, selection);
}

static gboolean
is_same (const LvSelection *a, const LvSelection *b)
{
  return a->span.start == b->span.start && a->span.end == b->span.end && a->node == b->node
         && a->token == b->token && a->origin == b->origin;
}

void
lv_document_reset_selection (LvDocument *self)
{
  self->selection = selection_at_cursor (self);
  self->hover = (LvSelection){ 0 };
}

static void
on_mark_set (LvDocument *self, const GtkTextIter *place, GtkTextMark *mark, GtkTextBuffer *buffer)
{
  LvSelection selection;

  if (!self->is_current || self->is_selecting || mark != gtk_text_buffer_get_insert (buffer))
    return;
  selection = selection_at_cursor (self);
  if (is_same (&selection, &self->selection))
    return;
  self->selection = selection;
  g_signal_emit_by_name (self, "selection-changed");
}

const LvSelection *
lv_document_get_selection (LvDocument *self)
{
  return &self->selection;
}

void
lv_document_select (LvDocument *self, const LvSelection *selection)
{
  GtkTextIter start;

  self->selection = with_node (self, *selection);
  get_iter (self, self->selection.span.start, &start);
  self->is_selecting = TRUE;
  gtk_text_buffer_place_cursor (GTK_TEXT_BUFFER (self->buffer), &start);
  self->is_selecting = FALSE;
  g_signal_emit_by_name (self, "selection-changed");
}

const LvSelection *
lv_document_get_hover (LvDocument *self)
{
  return &self->hover;
}

void
lv_document_set_hover (LvDocument *self, const LvSelection *hover)
{
  LvSelection next = hover != NULL ? with_node (self, *hover) : (LvSelection){ 0 };

  if (is_same (&next, &self->hover))
    return;
  self->hover = next;
  g_signal_emit_by_name (self, "hover-changed");
}

void
lv_document_init_selection (LvDocument *self)
{
  g_signal_connect_object (self->buffer, "mark-set", G_CALLBACK (on_mark_set), self,
                           G_CONNECT_SWAPPED);
}
