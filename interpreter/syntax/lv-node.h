/* The nodes of the one tree type that all languages share. */
#pragma once

#include "syntax/lv-token.h"

/* Each kind of node: its constant, its fixed name in exports and saved programs, its category, and
 * its shape. A shape has a letter for each child, and `?` or `*` after one that is optional or
 * repeated:
 *
 *   e  an expression      v  a VARIABLE      p  a place: a VARIABLE or an INDEX
 *   s  a statement, which may be a BLOCK     a  a procedure's parameter
 *
 * A tree without ERROR nodes always has these shapes. One with them may have any. */
/* clang-format off */
#define LV_NODE_KINDS(X)                                                                           \
  X (PROGRAM,         "program",         LAYOUT,   "s*")                                           \
  X (ERROR,           "error",           ERROR,    "")                                             \
  X (VALUE_PARAMETER, "value-parameter", NAME,     "")       /* `symbol` is its name */            \
  X (REF_PARAMETER,   "ref-parameter",   NAME,     "")       /* the same */                        \
  /* Only in a parse tree. */                                                                      \
  X (RULE,            "rule",            PUNCTUATION, "")    /* any number of both */              \
  X (TOKEN,           "token",           PUNCTUATION, "")    /* `integer` is its category */       \
  /* Statements. */                                                                                \
  X (BLOCK,           "block",           LAYOUT,   "s*")     /* a scope, where there are any */    \
  X (ASSIGN,          "assign",          KEYWORD,  "pe")                                           \
  X (DECLARE,         "declare",         KEYWORD,  "ve?")                                          \
  X (DECLARE_ARRAY,   "declare-array",   KEYWORD,  "ve")     /* unassigned cells */                \
  X (NEW_ARRAY,       "new-array",       KEYWORD,  "ve")     /* assigns an array of zeros */       \
  X (NEW_LIST,        "new-list",        KEYWORD,  "v")      /* assigns an empty list */           \
  X (APPEND,          "append",          KEYWORD,  "ve")                                           \
  X (PRINT,           "print",           KEYWORD,  "e")                                            \
  X (INPUT,           "input",           KEYWORD,  "p")                                            \
  X (IF,              "if",              KEYWORD,  "ess?")   /* an elif is an IF as the else */    \
  X (WHILE,           "while",           KEYWORD,  "es")                                           \
  X (LOOP,            "loop",            KEYWORD,  "s")      /* until a BREAK */                   \
  X (FOR,             "for",             KEYWORD,  "veee?s")                                       \
  X (FOREACH,         "foreach",         KEYWORD,  "ves")                                          \
  X (BREAK,           "break",           KEYWORD,  "")                                             \
  X (CONTINUE,        "continue",        KEYWORD,  "")                                             \
  X (SKIP,            "skip",            KEYWORD,  "")                                             \
  X (COMMENT,         "comment",         COMMENT,  "")                                             \
  X (LABEL,           "label",           NUMBER,   "")       /* `integer` is the label */          \
  X (GOTO,            "goto",            KEYWORD,  "")       /* the same */                        \
  X (GOSUB,           "gosub",           KEYWORD,  "")       /* the same */                        \
  X (RETURN,          "return",          KEYWORD,  "")                                             \
  X (END,             "end",             KEYWORD,  "")                                             \
  X (PROCEDURE,       "procedure",       KEYWORD,  "vas")    /* top level; its body is a BLOCK */  \
  X (CALL,            "call",            FUNCTION, "ve")                                           \
  X (COMMAND,         "command",         FUNCTION, "e?")     /* runs its `extension` */            \
  X (ACTION,          "action",          KEYWORD,  "e?e?e?") /* runs its `builtin` */              \
  /* Expressions. */                                                                               \
  X (INTEGER,         "integer",         NUMBER,   "")       /* `integer` is its value */          \
  X (BOOLEAN,         "boolean",         BOOLEAN,  "")       /* `integer` is 0 or 1 */             \
  X (STRING,          "string",          STRING,   "")       /* `symbol` is its contents */        \
  X (VARIABLE,        "variable",        NAME,     "")       /* `symbol` is its name */            \
  X (INDEX,           "index",           OPERATOR, "ve")                                           \
  X (ADD,             "add",             OPERATOR, "ee")                                           \
  X (SUBTRACT,        "subtract",        OPERATOR, "ee")                                           \
  X (MULTIPLY,        "multiply",        OPERATOR, "ee")                                           \
  X (DIVIDE,          "divide",          OPERATOR, "ee")                                           \
  X (MODULO,          "modulo",          OPERATOR, "ee")                                           \
  X (NEGATE,          "negate",          OPERATOR, "e")                                            \
  X (EQUAL,           "equal",           OPERATOR, "ee")                                           \
  X (NOT_EQUAL,       "not-equal",       OPERATOR, "ee")                                           \
  X (LESS,            "less",            OPERATOR, "ee")                                           \
  X (LESS_EQUAL,      "less-equal",      OPERATOR, "ee")                                           \
  X (GREATER,         "greater",         OPERATOR, "ee")                                           \
  X (GREATER_EQUAL,   "greater-equal",   OPERATOR, "ee")                                           \
  X (NOT,             "not",             OPERATOR, "e")                                            \
  X (AND,             "and",             OPERATOR, "ee")                                           \
  X (OR,              "or",              OPERATOR, "ee")                                           \
  X (PAIR,            "pair",            OPERATOR, "ee")                                           \
  X (FIRST,           "first",           OPERATOR, "e")                                            \
  X (SECOND,          "second",          OPERATOR, "e")                                            \
  X (BUILTIN,         "builtin",         OPERATOR, "e?e?e?") /* applies its `builtin` */           \
  X (GATHER,          "gather",          OPERATOR, "vee")    /* the last, for each item in turn */ \
  X (FUNCTION,        "function",        FUNCTION, "e")      /* applies its `extension` */

typedef enum
{
#define X(constant, name, category, shape) LV_NODE_##constant,
  LV_NODE_KINDS (X)
#undef X
  LV_N_NODE_KINDS
} LvNodeKind;
/* clang-format on */

#define LV_MOST_OPERANDS 3

/* What stands in for a row of that table in a node with a builtin; the rest is the engine's. */
typedef struct
{
  const char *name;                    /* in exports */
  const char *roles[LV_MOST_OPERANDS]; /* see lv_node_role(); each may be NULL */
} LvSignature;

typedef struct LvNode LvNode;

struct LvNode
{
  LvNodeKind kind : 8;
  guint height : 24; /* 1 for a leaf */
  guint32 id;        /* below the tree's n_nodes; an index for tables kept beside the tree */
  LvSpan span;       /* includes any parentheses around it, and covers its children's spans */
  const char *label; /* in the language's own words */
  union
  {
    gint64 integer;
    LvSymbol symbol;
    const struct LavagnaExtension *extension;
    const struct LvBuiltin *builtin;
    const LvSignature *signature; /* with which `builtin` starts */
  };
  LvNode *parent;
  LvNode *first_child;
  LvNode *last_child;
  LvNode *next; /* its next sibling */
};

#define LV_FOR_EACH_CHILD(child, node)                                                             \
  for (const LvNode *child = (node)->first_child; child != NULL; child = child->next)

/* The columns of the table above. The strings are static. */
const char *lv_node_kind_name (LvNodeKind kind);
const char *lv_node_kind_shape (LvNodeKind kind);
LvCategory lv_node_category (const LvNode *node);

/* The static name of a node's kind in exports, or that of its builtin if it has one. */
const char *lv_node_name (const LvNode *node);

static inline gboolean
lv_node_is_expression (const LvNode *node)
{
  return node->kind >= LV_NODE_INTEGER;
}

static inline gboolean
lv_node_is_statement (const LvNode *node)
{
  return node->kind >= LV_NODE_BLOCK && node->kind < LV_NODE_INTEGER;
}

/* Whether the node is an integer, a boolean or a string. */
static inline gboolean
lv_node_is_literal (const LvNode *node)
{
  return node->kind >= LV_NODE_INTEGER && node->kind <= LV_NODE_STRING;
}

static inline gboolean
lv_node_has_builtin (const LvNode *node)
{
  return node->kind == LV_NODE_BUILTIN || node->kind == LV_NODE_GATHER
         || node->kind == LV_NODE_ACTION;
}

/* Makes `child` the last child of `parent`. */
static inline void
lv_node_add (LvNode *parent, LvNode *child)
{
  if (parent->last_child != NULL)
    parent->last_child->next = child;
  else
    parent->first_child = child;
  parent->last_child = child;
  parent->height = MAX (parent->height, child->height + 1);
  child->parent = parent;
}

/* The child at `index`, or NULL; and the number of children. Both walk along the children. */
const LvNode *lv_node_child (const LvNode *node, guint index);
guint lv_node_n_children (const LvNode *node);

/* The node after `node` in a walk that visits each parent before its children, or NULL. */
const LvNode *lv_node_walk (const LvNode *node);

/* What the node is to its parent, such as "condition", where its position does not make that
 * obvious; else NULL. The word is static and untranslated: pass it to gettext to show it. */
const char *lv_node_role (const LvNode *node);
