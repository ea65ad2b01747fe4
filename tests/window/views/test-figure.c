/* The properties of the diagram's layout on seeded random programs, and the life of folds. */
#include "common/lv-snippet.h"
#include "tree/lv-figure.h"

#define N_SEEDS 150
#define TOLERANCE 0.01

static LvAnalysis *
analyse (const char *text)
{
  g_autoptr (LvSource) source = lv_source_new (text, -1);

  return lv_analyse (lv_language_for_id ("minipy"), source, &(LvAnalysisOptions){ 0 });
}

static void
write_expression (GString *text, GRand *random, int depth)
{
  static const char *const leaves[] = { "1", "x", "123456789", "a_rather_long_name", "True" };
  static const char *const signs[] = { "+", "*", "and", "<" };
  int choice = depth > 0 ? g_rand_int_range (random, 0, 6) : 0;

  if (choice < 2)
    {
      g_string_append (text, leaves[g_rand_int_range (random, 0, G_N_ELEMENTS (leaves))]);
      return;
    }
  g_string_append (text, choice == 2 ? "v[" : "(");
  write_expression (text, random, depth - 1);
  if (choice > 2)
    {
      g_string_append_printf (text, " %s ", signs[g_rand_int_range (random, 0, 4)]);
      write_expression (text, random, depth - 1);
    }
  g_string_append (text, choice == 2 ? "]" : ")");
}

static void
write_block (GString *text, GRand *random, int level)
{
  for (int count = g_rand_int_range (random, 1, 7 - level); count > 0; count--)
    {
      int choice = level < 3 ? g_rand_int_range (random, 0, 8) : 0;

      g_string_append_printf (text, "%*s%s", 4 * level, "",
                              choice < 5    ? "x = "
                              : choice == 5 ? "while "
                                            : "if ");
      write_expression (text, random, g_rand_int_range (random, 0, 5));
      g_string_append (text, choice == 4 ? " + +\n" : choice < 5 ? "\n" : ":\n");
      if (choice >= 5)
        write_block (text, random, level + 1);
      if (choice == 7)
        {
          g_string_append_printf (text, "%*selse:\n", 4 * level, "");
          write_block (text, random, level + 1);
        }
    }
}

static LvFigure *
random_figure (guint32 seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (GString) text = g_string_new (NULL);

  write_block (text, random, 0);

  g_autoptr (LvAnalysis) analysis = analyse (text->str);
  g_autoptr (LvFolds) folds = lv_folds_new (analysis->source);

  if (seed % 2 == 0)
    lv_folds_choose_all (folds, 0, FALSE);
  lv_folds_approach (folds, g_rand_int_range (random, 0, text->len));
  for (const LvNode *node = analysis->tree->root->first_child; node; node = lv_node_walk (node))
    if (g_rand_int_range (random, 0, 25) == 0)
      lv_folds_choose (folds, node, g_rand_boolean (random));
  return lv_figure_new (analysis, NULL, folds, g_rand_int_range (random, 100, 1500));
}

static void
for_each_figure (gconstpointer check)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (LvFigure) figure = random_figure (seed);

      g_test_message ("seed %u: %u boxes", seed, figure->n_boxes);
      ((void (*) (const LvFigure *))check) (figure);
    }
}

/* A box with the notes above it. */
static LvArea
slot_of (const LvBox *box)
{
  return (LvArea){ box->x - box->slot / 2, box->y - box->headroom, box->x + box->slot / 2,
                   box->y + box->height };
}

/* All that the edges from a box to one child may cover. A shelf's is the strip above the child. */
static LvArea
edge_of (const LvBox *parent, const LvBox *child)
{
  if (parent->has_shelves)
    return (LvArea){ parent->x - parent->width / 2 + LV_SPINE_INSET, child->y - LV_DROP_HEIGHT,
                     child->x + TOLERANCE, child->y };
  return (LvArea){ MIN (parent->x, child->x) - TOLERANCE, parent->y + parent->height,
                   MAX (parent->x, child->x) + TOLERANCE, child->y - child->headroom };
}

static const LvBox *
parent_of (const LvFigure *figure, const LvBox *box)
{
  return lv_figure_box_of (figure, box->node->parent);
}

static void
check_no_overlaps (const LvFigure *figure)
{
  for (guint i = 0; i < figure->n_boxes; i++)
    {
      LvArea slot = slot_of (&figure->boxes[i]);

      g_assert_true (slot.left > 0 && slot.right < figure->width);
      g_assert_true (slot.top > 0 && slot.bottom < figure->height);
      for (guint j = 0; j < i; j++)
        g_assert_false (lv_areas_meet (slot, slot_of (&figure->boxes[j])));
    }
}

static void
check_no_crossings (const LvFigure *figure)
{
  const LvBox *end = figure->boxes + figure->n_boxes;

  for (const LvBox *box = figure->boxes + 1; box < end; box++)
    {
      const LvBox *parent = parent_of (figure, box);
      LvArea edge = edge_of (parent, box);
      LvArea spine = { edge.left, parent->y + parent->height, edge.left + TOLERANCE, box->y };

      for (const LvBox *other = figure->boxes + 1; other < end; other++)
        {
          g_assert_false (lv_areas_meet (edge, slot_of (other)));
          g_assert_false (parent->has_shelves && lv_areas_meet (spine, slot_of (other)));
          if (parent_of (figure, other) != parent)
            g_assert_false (lv_areas_meet (edge, edge_of (parent_of (figure, other), other)));
        }
    }
}

static void
check_order_and_centring (const LvFigure *figure)
{
  for (const LvBox *box = figure->boxes; box < figure->boxes + figure->n_boxes; box++)
    {
      const LvBox *children = &figure->boxes[box->first_child];

      g_assert_cmpuint (box->n_children, ==, box->is_folded ? 0 : lv_node_n_children (box->node));
      for (guint i = 1; i < box->n_children; i++)
        if (children[i].y == children[i - 1].y)
          g_assert_cmpfloat (children[i].x, >, children[i - 1].x);
        else
          g_assert_true (box->has_shelves && children[i].y > children[i - 1].y);
      if (box->n_children > 0 && !box->has_shelves)
        g_assert_cmpfloat_with_epsilon (box->x, (children->x + children[box->n_children - 1].x) / 2,
                                        TOLERANCE);
    }
}

static void
collect (const LvBox *box, gpointer boxes)
{
  g_hash_table_add (boxes, (gpointer)box);
}

static void
check_searches (const LvFigure *figure)
{
  LvArea view = { figure->width / 4, figure->height / 3, figure->width / 2, figure->height / 2 };
  g_autoptr (GHashTable) visited = g_hash_table_new (NULL, NULL);

  lv_figure_visit (figure, view, collect, visited);
  for (const LvBox *box = figure->boxes; box < figure->boxes + figure->n_boxes; box++)
    {
      g_assert_true (lv_figure_box_at (figure, box->x, box->y + 1, 0) == box);
      g_assert_true (!lv_areas_meet (slot_of (box), view) || g_hash_table_contains (visited, box));
    }
}

static void
test_long_program (void)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GHashTable) visited = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < 20000; i++)
    g_string_append (text, "x = x + 1\n");

  g_autoptr (LvAnalysis) analysis = analyse (text->str);
  g_autoptr (LvFolds) folds = lv_folds_new (analysis->source);

  lv_folds_choose_all (folds, 0, FALSE);

  g_autoptr (LvFigure) figure = lv_figure_new (analysis, NULL, folds, 520);

  g_assert_cmpuint (figure->n_boxes, ==, 100001);
  g_assert_cmpfloat (figure->width, <=, 520);
  lv_figure_visit (figure, (LvArea){ 0, figure->height / 2, 520, figure->height / 2 + 400 },
                   collect, visited);
  g_assert_cmpuint (g_hash_table_size (visited), >, 20);
  g_assert_cmpuint (g_hash_table_size (visited), <, 200);
}

static const LvNode *
statement (const LvAnalysis *analysis, guint index)
{
  return lv_node_child (analysis->tree->root, index);
}

static void
test_far_statements_fold (void)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < 60; i++)
    g_string_append (text, "x = x + 1\n");

  g_autoptr (LvAnalysis) analysis = analyse (text->str);
  g_autoptr (LvFolds) folds = lv_folds_new (analysis->source);

  lv_folds_approach (folds, 0);
  g_assert_false (lv_folds_is_folded (folds, statement (analysis, 9)));
  g_assert_true (lv_folds_is_folded (folds, statement (analysis, 50)));
  g_assert_false (lv_folds_is_folded (folds, statement (analysis, 50)->last_child));
  g_assert_false (lv_folds_approach (folds, statement (analysis, 3)->span.start));
  g_assert_true (lv_folds_approach (folds, statement (analysis, 50)->span.start));
  g_assert_false (lv_folds_is_folded (folds, statement (analysis, 50)));
  g_assert_true (lv_folds_is_folded (folds, statement (analysis, 9)));
}

static void
test_folds_follow_edits (void)
{
  static const struct
  {
    const char *text;
    int folded; /* the index of the statement whose outer sum is folded */
  } versions[] = {
    { "a = 1 + 2 + 3\nb = 4 + 5 + 6\n", 1 },
    { "a = 1 + 2 + 3\nb = 0 + 0 + 0\nb = 4 + 5 + 6\n", 2 },
    { "a = 1 + 2 + 3\nb = 0 + 0 + 0\nb = 4 + 5 + 6\nc = 7 + 8 + 9\n", 2 },
    { "z = 1 + 2 + 3\nb = 0 + 0 + 0\nb = 4 + 5 + 6\nzz = 7 + 8 + 9\n", 2 },
    { "z = 1 + 2 + 3\nb = 0 + 0 + 0\nzz = 7 + 8 + 9\n", -1 },
  };
  g_autoptr (LvAnalysis) first = analyse (versions[0].text);
  g_autoptr (LvFolds) folds = lv_folds_new (first->source);

  lv_folds_approach (folds, 0);
  lv_folds_choose (folds, statement (first, 1)->last_child, TRUE);
  for (guint i = 0; i < G_N_ELEMENTS (versions); i++)
    {
      g_autoptr (LvAnalysis) analysis = analyse (versions[i].text);
      const LvNode *folded =
          versions[i].folded >= 0 ? statement (analysis, versions[i].folded)->last_child : NULL;

      lv_folds_rebase (folds, analysis->source);
      for (const LvNode *node = analysis->tree->root; node != NULL; node = lv_node_walk (node))
        g_assert_cmpint (lv_folds_is_folded (folds, node), ==, node == folded);
    }
}

static void
test_abbreviations (void)
{
  g_autofree char *exact = lv_snippet ("perché", 6);
  g_autofree char *cut = lv_snippet ("perché no", 7);
  g_autofree char *controls = lv_snippet ("a\001b\nc", 9);

  g_assert_cmpstr (exact, ==, "perché");
  g_assert_cmpstr (cut, ==, "perché…");
  g_assert_cmpstr (controls, ==, "a\uFFFDb c");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/figure/no-overlaps", check_no_overlaps, for_each_figure);
  g_test_add_data_func ("/figure/no-crossings", check_no_crossings, for_each_figure);
  g_test_add_data_func ("/figure/order-and-centring", check_order_and_centring, for_each_figure);
  g_test_add_data_func ("/figure/searches", check_searches, for_each_figure);
  g_test_add_func ("/figure/long-program", test_long_program);
  g_test_add_func ("/folds/far-statements", test_far_statements_fold);
  g_test_add_func ("/folds/follow-edits", test_folds_follow_edits);
  g_test_add_func ("/captions/abbreviations", test_abbreviations);
  return g_test_run ();
}
