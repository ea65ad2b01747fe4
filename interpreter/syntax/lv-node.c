#include "syntax/lv-node.h"

#include <glib/gi18n-lib.h>

static const struct
{
  const char *name;
  LvCategory category;
  const char *shape;
} kinds[] = {
#define X(constant, name, category, shape) { name, LV_CATEGORY_##category, shape },
  LV_NODE_KINDS (X)
#undef X
};

#define MOST_ROLES 4

static const char *const roles[LV_N_NODE_KINDS][MOST_ROLES] = {
  [LV_NODE_IF] = { N_ ("condition"), N_ ("then"), N_ ("else") },
  [LV_NODE_WHILE] = { N_ ("condition"), N_ ("body") },
  [LV_NODE_FOR] = { NULL, N_ ("from"), N_ ("to"), N_ ("step") },
  [LV_NODE_FOREACH] = { NULL, N_ ("in"), N_ ("body") },
  [LV_NODE_DECLARE_ARRAY] = { NULL, N_ ("size") },
  [LV_NODE_NEW_ARRAY] = { NULL, N_ ("size") },
  [LV_NODE_PROCEDURE] = { NULL, N_ ("parameter"), N_ ("body") },
  [LV_NODE_CALL] = { NULL, N_ ("argument") },
  [LV_NODE_INDEX] = { NULL, N_ ("index") },
};

const char *
lv_node_kind_name (LvNodeKind kind)
{
  return kinds[kind].name;
}

const char *
lv_node_kind_shape (LvNodeKind kind)
{
  return kinds[kind].shape;
}

LvCategory
lv_node_category (const LvNode *node)
{
  return node->kind == LV_NODE_TOKEN ? (LvCategory)node->integer : kinds[node->kind].category;
}

const char *
lv_node_name (const LvNode *node)
{
  return lv_node_has_builtin (node) ? node->signature->name : kinds[node->kind].name;
}

const LvNode *
lv_node_child (const LvNode *node, guint index)
{
  LV_FOR_EACH_CHILD (child, node)
    if (index-- == 0)
      return child;
  return NULL;
}

guint
lv_node_n_children (const LvNode *node)
{
  guint count = 0;

  LV_FOR_EACH_CHILD (child, node)
    count++;
  return count;
}

const LvNode *
lv_node_walk (const LvNode *node)
{
  if (node->first_child != NULL)
    return node->first_child;
  while (node != NULL && node->next == NULL)
    node = node->parent;
  return node != NULL ? node->next : NULL;
}

const char *
lv_node_role (const LvNode *node)
{
  const LvNode *parent = node->parent;

  if (parent == NULL)
    return NULL;
  /* The step of a FOR is optional, so its body is told by what it is. */
  if (parent->kind == LV_NODE_FOR && lv_node_is_statement (node))
    return N_ ("body");
  for (guint i = 0; i < MOST_ROLES; i++)
    if (lv_node_child (parent, i) == node)
      return lv_node_has_builtin (parent) && i < LV_MOST_OPERANDS ? parent->signature->roles[i]
                                                                  : roles[parent->kind][i];
  return NULL;
}
