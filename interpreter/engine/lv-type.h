/* The types that values have while a program runs. */
#pragma once

#include <glib.h>

/* Each type is one bit, so that a set of types is a number too. */
typedef enum
{
  LV_TYPE_UNDECLARED = 1 << 0, /* what a name holds where it has no declaration */
  LV_TYPE_UNASSIGNED = 1 << 1,
  LV_TYPE_INTEGER = 1 << 2,
  LV_TYPE_BOOLEAN = 1 << 3,
  LV_TYPE_PROCEDURE = 1 << 4,
  /* These four live on the heap. */
  LV_TYPE_STRING = 1 << 5,
  LV_TYPE_PAIR = 1 << 6,
  LV_TYPE_VECTOR = 1 << 7,
  LV_TYPE_LIST = 1 << 8,  /* a list or an array: indexed cells that can be assigned */
  LV_TYPE_ALIAS = 1 << 9, /* another name for one cell */
} LvType;

typedef guint16 LvTypeSet;

#define LV_TYPES_SCALAR (LV_TYPE_INTEGER | LV_TYPE_BOOLEAN)
#define LV_TYPES_VALUE (LV_TYPES_SCALAR | LV_TYPE_STRING | LV_TYPE_PAIR | LV_TYPE_VECTOR)
#define LV_TYPES_HEAP (LV_TYPE_STRING | LV_TYPE_PAIR | LV_TYPE_VECTOR | LV_TYPE_LIST)
