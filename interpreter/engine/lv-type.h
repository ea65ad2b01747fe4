/* The types that values have while a program runs. */
#pragma once

#include <glib.h>

/* Each type is one bit, so that a set of types is a number too. A cell may have the first six. */
typedef enum
{
  LV_TYPE_UNASSIGNED = 1 << 0,
  LV_TYPE_INTEGER = 1 << 1,
  LV_TYPE_BOOLEAN = 1 << 2,
  /* These four live on the heap. */
  LV_TYPE_STRING = 1 << 3,
  LV_TYPE_PAIR = 1 << 4,
  LV_TYPE_COLLECTION = 1 << 5, /* any kind that a language adds: see values/lv-kind.h */
  LV_TYPE_LIST = 1 << 6,       /* a list or an array: indexed cells that can be assigned */
  /* Only names have these. */
  LV_TYPE_ALIAS = 1 << 7, /* another name for one cell */
  LV_TYPE_PROCEDURE = 1 << 8,
  LV_TYPE_UNDECLARED = 1 << 9, /* what a name holds where it has no declaration */
} LvType;

typedef guint16 LvTypeSet;
typedef struct LvKind LvKind;

#define LV_TYPES_SCALAR (LV_TYPE_INTEGER | LV_TYPE_BOOLEAN)
#define LV_TYPES_VALUE (LV_TYPES_SCALAR | LV_TYPE_STRING | LV_TYPE_PAIR | LV_TYPE_COLLECTION)
#define LV_TYPES_HEAP (LV_TYPE_STRING | LV_TYPE_PAIR | LV_TYPE_COLLECTION | LV_TYPE_LIST)
