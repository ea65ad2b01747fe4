/* The static check of labels and of the jumps to them. */
#include "languages/sapy/lv-sapy.h"

/* A label or a jump, and the loops around it. The FOR statements are numbered in the order in
 * which they start, so those within one have the numbers that follow its own. */
typedef struct
{
  const LvNode *node;
  guint loop; /* the innermost FOR around it, or 0 for the program itself */
} Site;

typedef struct
{
  const LvNode *node;
  guint last_inner; /* the number of the last FOR within it, or its own */
} Loop;

typedef struct
{
  const LvSource *source;
  LvDiagnostics *diagnostics;
  GArray *loops;       /* of Loop, by number */
  GArray *labels;      /* of Site */
  GArray *jumps;       /* of Site */
  GHashTable *numbers; /* from a label's number to its index in `labels` */
} Checker;

static guint
line_of (const Checker *checker, const LvNode *node)
{
  return lv_source_line_at (checker->source, node->span.start);
}

/* The first label that has the number of `node`, or NULL. */
static const Site *
find_label (const Checker *checker, const LvNode *node)
{
  gpointer index;

  if (!g_hash_table_lookup_extended (checker->numbers, GINT_TO_POINTER (node->integer), NULL,
                                     &index))
    return NULL;
  return &g_array_index (checker->labels, Site, GPOINTER_TO_UINT (index));
}

static void
add_label (Checker *checker, Site label)
{
  const Site *first = find_label (checker, label.node);

  if (first != NULL)
    {
      lv_diagnostic_hint (
          lv_diagnostics_error (checker->diagnostics, LV_PHASE_STATIC, label.node->span,
                                _ ("the label %d is already on line %u"), (int)label.node->integer,
                                line_of (checker, first->node)),
          _ ("give one of the two lines another number"));
      return;
    }
  g_hash_table_insert (checker->numbers, GINT_TO_POINTER (label.node->integer),
                       GUINT_TO_POINTER (checker->labels->len));
  g_array_append_val (checker->labels, label);
}

/* Collects the labels, jumps and loops of `node`, which is within the FOR numbered `loop`. */
static void
collect (Checker *checker, const LvNode *node, guint loop)
{
  gboolean is_loop = node->kind == LV_NODE_FOR || node->kind == LV_NODE_PROGRAM;

  if (node->kind == LV_NODE_LABEL)
    add_label (checker, (Site){ node, loop });
  else if (node->kind == LV_NODE_GOTO || node->kind == LV_NODE_GOSUB)
    g_array_append_vals (checker->jumps, &(Site){ node, loop }, 1);
  else if (is_loop)
    {
      loop = checker->loops->len;
      g_array_append_vals (checker->loops, &(Loop){ node }, 1);
    }
  LV_FOR_EACH_CHILD (child, node)
    if (lv_node_is_statement (child))
      collect (checker, child, loop);
  if (is_loop)
    g_array_index (checker->loops, Loop, loop).last_inner = checker->loops->len - 1;
}

/* A missing label is an error only when the jump is reached, so here it is a warning. */
static void
warn_of_missing_label (const Checker *checker, const LvNode *jump)
{
  lv_diagnostic_hint (lv_diagnostics_warn (checker->diagnostics, LV_PHASE_STATIC, jump->span,
                                           _ ("no line has the label %d, so this jump will fail"),
                                           (int)jump->integer),
                      _ ("write `%d` at the start of the line to jump to"), (int)jump->integer);
}

static void
check_entry (const Checker *checker, const Site *jump, const Site *label)
{
  const Loop *loop = &g_array_index (checker->loops, Loop, label->loop);

  if (jump->loop >= label->loop && jump->loop <= loop->last_inner)
    return;
  lv_diagnostic_hint (
      lv_diagnostics_error (checker->diagnostics, LV_PHASE_STATIC, jump->node->span,
                            _ ("the label %d is inside the `FOR` of line %u, and this jump is not"),
                            (int)label->node->integer, line_of (checker, loop->node)),
      _ ("a `FOR` must run from its start: put the label on its line, or use `WHILE`"));
}

static void
check_jumps (const Checker *checker)
{
  for (guint i = 0; i < checker->jumps->len; i++)
    {
      const Site *jump = &g_array_index (checker->jumps, Site, i);
      const Site *label = find_label (checker, jump->node);

      if (label == NULL)
        warn_of_missing_label (checker, jump->node);
      else
        check_entry (checker, jump, label);
    }
}

void
lv_sapy_check_labels (const LvLanguage *language, const LvSource *source, LvTree *tree,
                      LvDiagnostics *diagnostics)
{
  g_autoptr (GArray) loops = g_array_new (FALSE, FALSE, sizeof (Loop));
  g_autoptr (GArray) labels = g_array_new (FALSE, FALSE, sizeof (Site));
  g_autoptr (GArray) jumps = g_array_new (FALSE, FALSE, sizeof (Site));
  g_autoptr (GHashTable) numbers = g_hash_table_new (NULL, NULL);
  Checker checker = { source, diagnostics, loops, labels, jumps, numbers };

  collect (&checker, tree->root, 0);
  check_jumps (&checker);
}
