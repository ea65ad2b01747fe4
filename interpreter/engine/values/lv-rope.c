/* The tree is an AVL tree, and so at most 45 nodes high, which is all that these functions recurse.
 * Within it an empty rope is NULL. So is one that could not be made, after which the run has ended
 * and no more nodes are made. */
#include "engine/values/lv-rope.h"

#include <glib/gi18n-lib.h>

typedef struct
{
  LvCollection collection;
  guint height;
  union
  {
    struct
    {
      LvValue left, item, right; /* a side that is empty is LV_NO_VALUE */
    };
    LvValue all[3];
  };
} Node;

/* What every node of one rope is made with. */
typedef struct
{
  LvContext *context;
  const LvKind *kind;
} Maker;

static Node *
node_of (LvValue rope)
{
  return rope.type != 0 && rope.collection->length > 0 ? (Node *)rope.object : NULL;
}

static gsize
length_of (const Node *node)
{
  return node != NULL ? node->collection.length : 0;
}

static guint
height_of (const Node *node)
{
  return node != NULL ? node->height : 0;
}

/* Returns a new reference to the node of a rope or of a side. */
static Node *
keep (LvValue rope)
{
  return node_of (rope) != NULL ? node_of (lv_value_retain (rope)) : NULL;
}

gsize
lv_rope_size (gconstpointer rope)
{
  return sizeof (Node);
}

LvHeld
lv_rope_held (gpointer rope)
{
  return (LvHeld){ ((Node *)rope)->all, G_N_ELEMENTS (((Node *)rope)->all) };
}

LvValue
lv_rope_item (gconstpointer rope, gsize position)
{
  const Node *node = rope;

  for (gsize before; position != (before = length_of (node_of (node->left)));)
    if (position < before)
      node = node_of (node->left);
    else
      {
        position -= before + 1;
        node = node_of (node->right);
      }
  return node->item;
}

LvPiece
lv_rope_list (gconstpointer rope, gsize index, const char *opening, const char *closing)
{
  if (index == length_of (rope))
    return (LvPiece){ closing };
  return (LvPiece){ index == 0 ? opening : ", ", lv_rope_item (rope, index) };
}

gboolean
lv_rope_find (LvContext *context, LvValue rope, LvValue key, gsize *position)
{
  gboolean is_keyed = rope.object->kind->cells == LV_CELLS_KEYED;

  *position = 0;
  for (const Node *node = node_of (rope); node != NULL;)
    {
      int order =
          lv_context_compare (context, key, is_keyed ? node->item.pair->parts[0] : node->item);

      if (order >= 0)
        *position += length_of (node_of (node->left)) + (order > 0);
      if (order == 0)
        return TRUE;
      node = node_of (order < 0 ? node->left : node->right);
    }
  return FALSE;
}

/* Making nodes. These three take over the references of the sides, and borrow the item. */

static Node *
new_node (Maker maker, Node *left, LvValue item, Node *right)
{
  Node *node =
      lv_context_spend (maker.context, 1) ? lv_context_new_collection (
          maker.context, maker.kind, length_of (left) + 1 + length_of (right), sizeof (Node), FALSE)
                                          : NULL;

  if (node == NULL)
    return NULL;
  node->height = MAX (height_of (left), height_of (right)) + 1;
  node->left = left != NULL ? lv_object_value (left) : LV_NO_VALUE;
  node->item = lv_value_retain (item);
  node->right = right != NULL ? lv_object_value (right) : LV_NO_VALUE;
  return node;
}

/* The heights of the sides may differ by two, which one rotation or two put right. */
static Node *
balance (Maker maker, Node *left, LvValue item, Node *right)
{
  if (MAX (height_of (left), height_of (right)) - MIN (height_of (left), height_of (right)) < 2)
    return new_node (maker, left, item, right);

  Node *tall = height_of (left) > height_of (right) ? left : right;
  Node *inner = node_of (tall == left ? tall->right : tall->left);
  Node *outer = node_of (tall == left ? tall->left : tall->right);
  Node *top;

  if (height_of (inner) <= height_of (outer))
    top = tall == left ? new_node (maker, keep (tall->left), tall->item,
                                   new_node (maker, keep (tall->right), item, right))
                       : new_node (maker, new_node (maker, left, item, keep (tall->left)),
                                   tall->item, keep (tall->right));
  else if (tall == left)
    top = new_node (maker, new_node (maker, keep (tall->left), tall->item, keep (inner->left)),
                    inner->item, new_node (maker, keep (inner->right), item, right));
  else
    top = new_node (maker, new_node (maker, left, item, keep (inner->left)), inner->item,
                    new_node (maker, keep (inner->right), tall->item, keep (tall->right)));
  lv_context_release (maker.context, lv_object_value (tall));
  return top;
}

/* The sides may have any heights: the lower goes down the edge of the taller to where it fits. */
static Node *
join (Maker maker, Node *left, LvValue item, Node *right)
{
  Node *tall = height_of (left) > height_of (right) ? left : right;

  if (height_of (tall) <= MIN (height_of (left), height_of (right)) + 2)
    return balance (maker, left, item, right);

  Node *top = tall == left ? balance (maker, keep (tall->left), tall->item,
                                      join (maker, keep (tall->right), item, right))
                           : balance (maker, join (maker, left, item, keep (tall->left)),
                                      tall->item, keep (tall->right));

  lv_context_release (maker.context, lv_object_value (tall));
  return top;
}

/* Changing ropes. These borrow them. */

static Node *concatenate (Maker maker, LvValue left, LvValue right);

/* Puts `item` at `position`, unless it is LV_NO_VALUE, in place of the old one if it `removes`. */
static Node *
splice (Maker maker, const Node *node, gsize position, gboolean removes, LvValue item)
{
  if (node == NULL)
    return new_node (maker, NULL, item, NULL);

  gsize before = length_of (node_of (node->left));

  if (position == before && removes)
    return item.type != 0 ? new_node (maker, keep (node->left), item, keep (node->right))
                          : concatenate (maker, node->left, node->right);
  if (position <= before)
    return balance (maker, splice (maker, node_of (node->left), position, removes, item),
                    node->item, keep (node->right));
  return balance (maker, keep (node->left), node->item,
                  splice (maker, node_of (node->right), position - before - 1, removes, item));
}

static Node *
concatenate (Maker maker, LvValue left, LvValue right)
{
  if (node_of (left) == NULL || node_of (right) == NULL)
    return keep (node_of (left) != NULL ? left : right);
  return join (maker, keep (left), lv_rope_item (right.object, 0),
               splice (maker, node_of (right), 0, TRUE, LV_NO_VALUE));
}

static Node *
build (Maker maker, gsize first, gsize end, LvMakeItemFunc make, const LvValue *operands)
{
  if (first == end)
    return NULL;

  gsize middle = first + (end - first) / 2;
  Node *left = build (maker, first, middle, make, operands);
  LvValue item =
      lv_context_spend (maker.context, 1) ? make (maker.context, operands, middle) : LV_NO_VALUE;

  if (item.type == 0)
    return NULL;

  Node *node = new_node (maker, left, item, build (maker, middle + 1, end, make, operands));

  lv_context_release (maker.context, item);
  return node;
}

/* A whole rope that is empty is an object all the same, since a program can see it. */
static LvValue
finish (Maker maker, Node *node)
{
  if (!lv_context_spend (maker.context, 0))
    return LV_NO_VALUE;
  if (node == NULL)
    node = lv_context_new_collection (maker.context, maker.kind, 0, sizeof (Node), TRUE);
  return node != NULL ? lv_object_value (node) : LV_NO_VALUE;
}

static gboolean
check_length (LvContext *context, guint64 length)
{
  if (length > LV_LONGEST_ROPE)
    lv_context_fail (context, LV_WHOLE_OPERATION, _ ("the result would have more than %d items"),
                     LV_LONGEST_ROPE);
  return length <= LV_LONGEST_ROPE;
}

gboolean
lv_rope_has_room (LvContext *context, guint64 count)
{
  return check_length (context, count) && lv_context_has_room (context, count * sizeof (Node));
}

LvValue
lv_rope_build (LvContext *context, const LvKind *kind, gsize length, LvMakeItemFunc make,
               const LvValue *operands)
{
  Maker maker = { context, kind };

  return lv_rope_has_room (context, length)
             ? finish (maker, build (maker, 0, length, make, operands))
             : LV_NO_VALUE;
}

LvValue
lv_rope_single (LvContext *context, const LvKind *kind, LvValue item)
{
  Maker maker = { context, kind };

  return finish (maker, new_node (maker, NULL, item, NULL));
}

LvValue
lv_rope_insert (LvContext *context, LvValue rope, gsize position, LvValue item)
{
  Maker maker = { context, rope.object->kind };

  if (!check_length (context, (guint64)rope.collection->length + 1))
    return LV_NO_VALUE;
  return finish (maker, splice (maker, node_of (rope), position, FALSE, item));
}

LvValue
lv_rope_replace (LvContext *context, LvValue rope, gsize position, LvValue item)
{
  Maker maker = { context, rope.object->kind };

  return finish (maker, splice (maker, node_of (rope), position, TRUE, item));
}

LvValue
lv_rope_remove (LvContext *context, LvValue rope, gsize position)
{
  return lv_rope_replace (context, rope, position, LV_NO_VALUE);
}

LvValue
lv_rope_concatenate (LvContext *context, LvValue left, LvValue right)
{
  Maker maker = { context, left.object->kind };

  if (!check_length (context, (guint64)left.collection->length + right.collection->length))
    return LV_NO_VALUE;
  return finish (maker, concatenate (maker, left, right));
}
