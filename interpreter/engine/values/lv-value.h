/* The values of a running program, and the objects on the heap that some of them refer to. */
#pragma once

#include "engine/lv-type.h"

typedef struct LvObject LvObject;

/* What every object starts with. No object can refer to itself, so counting references frees all
 * garbage, and at once: a program's live data is always known exactly. */
struct LvObject
{
  LvObject *previous; /* every object of a heap is in one list */
  LvObject *next;
  LvObject *copy; /* its counterpart, while the heap is being copied */
  gsize references;
  const LvKind *kind;
};

typedef struct
{
  union
  {
    gint64 integer; /* a boolean too, as 0 or 1; a 32-bit integer is kept sign-extended */
    LvObject *object;
    struct LvString *string;
    struct LvPair *pair;
    struct LvCollection *collection;
    struct LvPacked *packed;
    struct LvList *list; /* of an alias too */
  };
  union
  {
    struct
    {
      guint32 type;     /* an LvType */
      guint32 position; /* the cell of `list` that an alias stands for */
    };
    guint64 tag; /* both at once */
  };
} LvValue;

/* Stands where there is no value, not even an unassigned one. */
#define LV_NO_VALUE ((LvValue){ 0 })

typedef struct LvString
{
  LvObject object;
  gsize length;
  guint32 literal; /* if it is one, a number that only equal literals have; else 0 */
  char text[];     /* terminated */
} LvString;

typedef struct LvPair
{
  LvObject object;
  LvValue parts[2];
} LvPair;

/* What a list, and every kind that a language adds, starts with. */
typedef struct LvCollection
{
  LvObject object;
  gsize length;
} LvCollection;

/* A collection of nothing but 32-bit integers. */
typedef struct LvPacked
{
  LvObject object;
  gsize length;
  gint32 items[];
} LvPacked;

/* Cells keep their types apart from their contents, so that code which has proved that they are
 * all integers works on a plain array. */
typedef struct LvList
{
  LvObject object;
  gsize length;
  gsize capacity;
  gint64 *items;
  guint8 *types;
} LvList;

/* Copies a value as its two words. A processor stalls on reading as one piece what it has just
 * written as two, and that is how a compiler would copy the whole. */
static inline void
lv_value_copy (LvValue *to, const LvValue *from)
{
  to->integer = from->integer;
  to->tag = from->tag;
}

/* The `tag` of any value but an alias. */
static inline guint64
lv_tag (guint32 type)
{
  return (LvValue){ .type = type }.tag;
}

static inline LvValue
lv_integer (gint64 integer)
{
  return (LvValue){ .integer = integer, .type = LV_TYPE_INTEGER };
}

static inline LvValue
lv_boolean (gboolean truth)
{
  return (LvValue){ .integer = truth != FALSE, .type = LV_TYPE_BOOLEAN };
}

/* Read and write a cell, without counting references. */
static inline LvValue
lv_list_get (const LvList *list, gsize position)
{
  return (LvValue){ .integer = list->items[position], .type = list->types[position] };
}

static inline void
lv_list_set (LvList *list, gsize position, LvValue value)
{
  list->items[position] = value.integer;
  list->types[position] = value.type;
}

/* What an alias stands for; any other value is itself. */
static inline LvValue
lv_value_resolve (LvValue value)
{
  return value.type == LV_TYPE_ALIAS ? lv_list_get (value.list, value.position) : value;
}

/* The count of an object that is never freed, such as a literal string. It is never changed either,
 * so that each use of a literal need not wait for the last one to write its count. */
#define LV_IMMORTAL G_MAXSIZE

static inline gboolean
lv_value_is_counted (LvValue value)
{
  return (value.type & LV_TYPES_HEAP) && value.object->references != LV_IMMORTAL;
}

/* Adds a reference to the value's object, if it has one, and returns the value. */
static inline LvValue
lv_value_retain (LvValue value)
{
  if (lv_value_is_counted (value))
    value.object->references++;
  return value;
}
