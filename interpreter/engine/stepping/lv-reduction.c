/* Shows an expression being reduced: its own text, with the parts that have been evaluated
 * replaced by their values. */
#include "engine/stepping/lv-record.h"
#include "text/lv-spelling.h"

#define MOST_REDUCTIONS 8
#define LONGEST_REDUCTION 200

/* The whole expression that `node` is part of. */
static const LvNode *
outermost (const LvNode *node)
{
  while (lv_node_is_expression (node->parent))
    node = node->parent;
  return node;
}

/* The expression that a statement will start by evaluating, if it is worth showing. */
static const LvNode *
first_expression (const LvNode *statement)
{
  const LvNode *first = statement->first_child;

  /* These two evaluate theirs only on the way in, and have a step on every pass. */
  if (first == NULL || statement->kind == LV_NODE_FOR || statement->kind == LV_NODE_FOREACH)
    return NULL;
  if (lv_node_kind_shape (statement->kind)[0] != 'e'
      && !(first->kind == LV_NODE_INDEX && !lv_node_is_literal (first->last_child)))
    first = first->next;
  return first != NULL && lv_node_is_expression (first) ? first : NULL;
}

/* Returns the new text of `whole` once the entries from `first` up to `end` are known. */
static char *
reduce (const LvSource *source, const LvNode *whole, const LvRecordEntry *first,
        const LvRecordEntry *end)
{
  g_autoptr (GPtrArray) replaced = g_ptr_array_new ();
  g_autoptr (GString) text = g_string_new (NULL);
  guint32 done = whole->span.start;

  /* An operator comes after its operands, so going backwards meets the outermost parts first. */
  for (const LvRecordEntry *entry = end, *outer = NULL; entry-- != first;)
    if (entry->text != NULL && (outer == NULL || entry->node->span.end <= outer->node->span.start))
      g_ptr_array_add (replaced, (gpointer)(outer = entry));

  for (guint i = replaced->len; text->len <= 4 * LONGEST_REDUCTION; i--)
    {
      const LvRecordEntry *entry = i > 0 ? g_ptr_array_index (replaced, i - 1) : NULL;
      LvSpan before = { done,
                        MAX (done, entry != NULL ? entry->node->span.start : whole->span.end) };
      g_autofree char *excerpt = lv_source_excerpt (source, before, LONGEST_REDUCTION);

      g_string_append (text, excerpt);
      if (entry == NULL)
        break;
      g_string_append (text, entry->text);
      done = entry->node->span.end;
    }
  return lv_abbreviate (text->str, LONGEST_REDUCTION);
}

GPtrArray *
lv_record_reductions (const LvRecord *record, const LvSource *source)
{
  GPtrArray *reductions = g_ptr_array_new_with_free_func (g_free);

  if (record->entries->len == 0)
    {
      const LvNode *next = record->statement != NULL ? first_expression (record->statement) : NULL;

      if (next != NULL)
        g_ptr_array_add (reductions, lv_source_excerpt (source, next->span, LONGEST_REDUCTION));
      return reductions;
    }

  const LvRecordEntry *entries = &g_array_index (record->entries, LvRecordEntry, 0);
  const LvRecordEntry *end = entries + record->entries->len;
  const LvNode *whole = outermost (end[-1].node);
  const LvRecordEntry *first = end - 1;

  while (first > entries && lv_span_contains (whole->span, first[-1].node->span))
    first--;
  for (const LvRecordEntry *stage = end - MIN (end - first, MOST_REDUCTIONS - 1); stage <= end;
       stage++)
    if (stage == first || stage[-1].text != NULL)
      g_ptr_array_add (reductions, reduce (source, whole, first, stage));
  return reductions;
}
