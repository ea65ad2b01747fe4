#include "tree/lv-folds.h"

#include <stdlib.h>

/* How far from the place of interest nodes stay unfolded. */
typedef struct
{
  guint lines;
  guint32 bytes; /* for programs whose lines are very long */
} Reach;

/* About two screens of diagram. */
static const Reach usual_reach = { 8, 800 };

/* All of any sensible program, and few enough nodes that memory stays modest for the others. */
static const Reach widest_reach = { G_MAXINT / 4, 512 * 1024 };

/* In bytes: about a line. */
#define SHORT_TEXT 120

typedef struct
{
  guint32 start;
  guint32 rank; /* tells apart the nodes that start at one place */
  gboolean folded;
} Choice;

struct LvFolds
{
  LvSource *source;
  GArray *choices; /* ordered by start, then rank */
  Reach reach;
  LvSpan near;            /* empty while everything is folded */
  gboolean is_all_chosen; /* whether the user has folded all, and not unfolded all since */
};

LvFolds *
lv_folds_new (LvSource *source)
{
  LvFolds *folds = g_new0 (LvFolds, 1);

  folds->source = lv_source_ref (source);
  folds->choices = g_array_new (FALSE, FALSE, sizeof (Choice));
  folds->reach = usual_reach;
  return folds;
}

LvFolds *
lv_folds_copy (const LvFolds *folds)
{
  LvFolds *copy = g_memdup2 (folds, sizeof *folds);

  lv_source_ref (copy->source);
  copy->choices = g_array_copy (folds->choices);
  return copy;
}

void
lv_folds_free (LvFolds *folds)
{
  lv_source_unref (folds->source);
  g_array_unref (folds->choices);
  g_free (folds);
}

/* In `a + b + c` both sums start at `a`, so a node's kind is not enough. */
static guint32
rank_of (const LvNode *node)
{
  guint32 rank = node->kind;

  for (const LvNode *above = node->parent; above != NULL && above->span.start == node->span.start;
       above = above->parent)
    if (above->kind == node->kind)
      rank += LV_N_NODE_KINDS;
  return rank;
}

static int
compare (guint32 first, guint32 second)
{
  return (first > second) - (first < second);
}

static int
compare_choices (gconstpointer a, gconstpointer b)
{
  const Choice *first = a, *second = b;

  return compare (first->start, second->start) ?: compare (first->rank, second->rank);
}

static int
compare_node_with_choice (gconstpointer a, gconstpointer b)
{
  const LvNode *node = a;
  const Choice *choice = b;

  return compare (node->span.start, choice->start) ?: compare (rank_of (node), choice->rank);
}

static Choice *
find_choice (const LvFolds *folds, const LvNode *node)
{
  if (folds->choices->len == 0)
    return NULL;
  return bsearch (node, folds->choices->data, folds->choices->len, sizeof (Choice),
                  compare_node_with_choice);
}

static gboolean
is_short (const LvNode *node)
{
  return node->span.end - node->span.start < SHORT_TEXT;
}

static gboolean
is_far (const LvFolds *folds, const LvNode *node)
{
  return node->span.end <= folds->near.start || node->span.start >= folds->near.end;
}

/* A sequence stays open however far it is, since its statements fold one by one. The expressions
 * of a far statement open with it, unless they are long. */
static gboolean
folds_by_itself (const LvFolds *folds, const LvNode *node)
{
  if (node->kind == LV_NODE_PROGRAM || node->kind == LV_NODE_BLOCK)
    return FALSE;
  if (lv_node_is_expression (node)
      && (lv_node_is_expression (node->parent) ? is_short (node->parent) : is_short (node)))
    return FALSE;
  return is_far (folds, node);
}

gboolean
lv_folds_is_folded (const LvFolds *folds, const LvNode *node)
{
  if (node->first_child == NULL)
    return FALSE;

  const Choice *choice = find_choice (folds, node);

  return choice != NULL ? choice->folded : folds_by_itself (folds, node);
}

void
lv_folds_choose (LvFolds *folds, const LvNode *node, gboolean folded)
{
  Choice *earlier = find_choice (folds, node);
  Choice choice = { node->span.start, rank_of (node), folded };

  if (earlier != NULL)
    *earlier = choice;
  else
    g_array_sort (g_array_append_val (folds->choices, choice), compare_choices);
}

/* The text within reach of `offset`. What is lost at one end of the file is added at the other. */
static LvSpan
span_around (const LvSource *source, guint32 offset, Reach reach)
{
  guint n_lines = lv_source_n_lines (source);
  guint line = lv_source_line_at (source, offset);
  guint last = MIN (MAX (line, reach.lines + 1) + reach.lines, n_lines);
  guint first = last - MIN (last - 1, 2 * reach.lines);

  return (LvSpan){
    MAX (lv_source_line_span (source, first).start, offset - MIN (offset, reach.bytes)),
    MIN (lv_source_line_span (source, last).end, offset + reach.bytes) + 1,
  };
}

void
lv_folds_choose_all (LvFolds *folds, guint32 offset, gboolean folded)
{
  g_array_set_size (folds->choices, 0);
  folds->is_all_chosen = folded;
  folds->reach = folded ? usual_reach : widest_reach;
  folds->near = folded ? lv_span_at (0) : span_around (folds->source, offset, folds->reach);
}

void
lv_folds_keep_only_chosen (LvFolds *folds, guint32 offset)
{
  if (!folds->is_all_chosen)
    folds->near = span_around (folds->source, offset, widest_reach);
}

gboolean
lv_folds_approach (LvFolds *folds, guint32 offset)
{
  if (folds->near.start <= offset && offset < folds->near.end)
    return FALSE;
  folds->near = span_around (folds->source, offset, folds->reach);
  return TRUE;
}

gboolean
lv_folds_uncover (LvFolds *folds, const LvNode *node)
{
  gboolean changed = FALSE;

  for (const LvNode *above = node->parent; above != NULL; above = above->parent)
    if (lv_folds_is_folded (folds, above))
      {
        lv_folds_choose (folds, above, FALSE);
        changed = TRUE;
      }
  return changed;
}

/* Two versions of a text, and how much of them is the same at each end. */
typedef struct
{
  const LvSource *before;
  const LvSource *after;
  guint32 head;
  guint32 tail;
} Edit;

/* The tail is measured first, so that a node keeps its place when text like its own is typed in
 * front of it. */
static Edit
find_edit (const LvSource *before, const LvSource *after)
{
  const char *old = lv_source_text (before), *new = lv_source_text (after);
  guint32 old_length = lv_source_length (before), new_length = lv_source_length (after);
  guint32 shared = MIN (old_length, new_length);
  guint32 head = 0, tail = 0;

  while (tail < shared && old[old_length - tail - 1] == new[new_length - tail - 1])
    tail++;
  while (head + tail < shared && old[head] == new[head])
    head++;
  return (Edit){ before, after, head, tail };
}

/* Between the two ends, as after replacing many words at once, line and column are the best guess.
 */
static guint32
move_offset (const Edit *edit, guint32 offset)
{
  guint32 old_length = lv_source_length (edit->before);
  guint32 new_length = lv_source_length (edit->after);

  if (offset >= old_length - edit->tail)
    return offset - old_length + new_length;
  if (offset < edit->head)
    return offset;

  guint line = lv_source_line_at (edit->before, offset);
  guint32 column = offset - lv_source_line_span (edit->before, line).start;

  line = MIN (line, lv_source_n_lines (edit->after));
  return lv_source_line_span (edit->after, line).start + column;
}

static gboolean
was_deleted (const Edit *edit, guint32 offset)
{
  return edit->head + edit->tail == lv_source_length (edit->after) && offset >= edit->head
         && offset < lv_source_length (edit->before) - edit->tail;
}

static void
move_choices (GArray *choices, const Edit *edit)
{
  for (guint i = choices->len; i-- > 0;)
    {
      Choice *choice = &g_array_index (choices, Choice, i);

      if (was_deleted (edit, choice->start))
        g_array_remove_index_fast (choices, i);
      else
        choice->start = move_offset (edit, choice->start);
    }
  g_array_sort (choices, compare_choices);
}

/* The stretch grows with what is typed in it, but not with all of a long text that is pasted. */
static void
move_near (LvFolds *folds, const Edit *edit)
{
  LvSpan moved = { folds->near.start > edit->head ? move_offset (edit, folds->near.start)
                                                  : folds->near.start,
                   move_offset (edit, folds->near.end) };
  guint32 start = MIN (moved.start, lv_source_length (edit->after));
  Reach twice = { 2 * folds->reach.lines, 4 * folds->reach.bytes };

  folds->near = (LvSpan){ start, MIN (moved.end, span_around (edit->after, start, twice).end) };
}

void
lv_folds_rebase (LvFolds *folds, LvSource *source)
{
  if (source == folds->source)
    return;

  g_autoptr (LvSource) before = folds->source;
  Edit edit = find_edit (before, source);

  folds->source = lv_source_ref (source);
  move_choices (folds->choices, &edit);
  if (folds->near.start < folds->near.end)
    move_near (folds, &edit);
}
