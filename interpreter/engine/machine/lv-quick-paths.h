/* The common case of the common instructions, for lv-dispatch.c alone.
 *
 * They are macros so that the loop can string two together as one handler. Each works on the
 * instruction `at`, and takes four arguments:
 *
 *   b, c   the integers in its operands b and c
 *   put    the macro that takes its result and the result's type
 *   bail   the label to go to, before anything is changed, if this is not the common case */
#pragma once

/* clang-format off */
#define REGISTER(offset) (*(LvValue *) (registers + (offset)))
#define A REGISTER (at->a)
#define B REGISTER (at->b)
#define C REGISTER (at->c)

#define SET_A(value, type) { LvValue result = { .integer = (value), .tag = lv_tag (type) }; lv_value_copy (&A, &result); }
#define BAIL_IF(condition, bail) if (G_UNLIKELY (condition)) goto bail;

/* Unsigned arithmetic wraps, where signed arithmetic would be undefined. */
#define WRAP_64(b, operator, c) ((gint64) ((guint64) (b) operator (guint64) (c)))
#define WRAP_32(b, operator, c) ((gint32) ((guint32) (b) operator (guint32) (c)))

#define QUICK_ADD(b, c, put, bail)         put (WRAP_64 (b, +, c), LV_TYPE_INTEGER)
#define QUICK_ADD_32(b, c, put, bail)      put (WRAP_32 (b, +, c), LV_TYPE_INTEGER)
#define QUICK_SUBTRACT(b, c, put, bail)    put (WRAP_64 (b, -, c), LV_TYPE_INTEGER)
#define QUICK_SUBTRACT_32(b, c, put, bail) put (WRAP_32 (b, -, c), LV_TYPE_INTEGER)
#define QUICK_MULTIPLY(b, c, put, bail)    put (WRAP_64 (b, *, c), LV_TYPE_INTEGER)
#define QUICK_MULTIPLY_32(b, c, put, bail) put (WRAP_32 (b, *, c), LV_TYPE_INTEGER)
#define QUICK_LESS(b, c, put, bail)        put ((b) < (c), LV_TYPE_BOOLEAN)
#define QUICK_LESS_EQUAL(b, c, put, bail)  put ((b) <= (c), LV_TYPE_BOOLEAN)
#define QUICK_EQUAL(b, c, put, bail)       put ((b) == (c), LV_TYPE_BOOLEAN)
#define QUICK_NOT_EQUAL(b, c, put, bail)   put ((b) != (c), LV_TYPE_BOOLEAN)
#define QUICK_BOTH(b, c, put, bail)        put ((b) & (c), LV_TYPE_BOOLEAN)
#define QUICK_EITHER(b, c, put, bail)      put ((b) | (c), LV_TYPE_BOOLEAN)
#define QUICK_MOVE(b, c, put, bail)        put (b, B.type)

#define QUICK_SHIFT(b, unused, put, bail)  put ((b) >> at->c, LV_TYPE_INTEGER)
#define QUICK_SHIFT_TO_ZERO(b, unused, put, bail)                                                  \
  put ((G_LIKELY ((b) >= 0) ? (b) : (b) + ((G_GINT64_CONSTANT (1) << at->c) - 1)) >> at->c, LV_TYPE_INTEGER)

/* Positive numbers need no rounding, and many processors divide small ones much sooner. */
#define DIVISION(b, operator, c, put, bail)                                                        \
  if (G_LIKELY ((((guint64) (b) | ((guint64) (c) - 1)) >> 31) == 0))                               \
    put ((guint32) (b) operator (guint32) (c), LV_TYPE_INTEGER)                                    \
  else                                                                                             \
    { BAIL_IF ((b) < 0 || (c) <= 0, bail) put ((b) operator (c), LV_TYPE_INTEGER) }
#define QUICK_DIVIDE(b, c, put, bail) DIVISION (b, /, c, put, bail)
#define QUICK_MODULO(b, c, put, bail) DIVISION (b, %, c, put, bail)

#define QUICK_CHECK(b, c, put, bail) BAIL_IF (!(A.type & at->types), bail)

#define QUICK_READ(b, c, put, bail)                                                                \
  {                                                                                                \
    LvValue value = lv_value_resolve (B);                                                          \
    BAIL_IF (!(value.type & at->types & LV_TYPES_SCALAR), bail)                                    \
    put (value.integer, value.type)                                                                \
  }

#define QUICK_WRITE_NAME(b, c, put, bail)                                                          \
  if (A.type == LV_TYPE_ALIAS)                                                                     \
    lv_list_set (A.list, A.position, lv_integer (b));                                              \
  else                                                                                             \
    { BAIL_IF (!(A.type & (LV_TYPE_UNASSIGNED | LV_TYPE_INTEGER)), bail) put (b, LV_TYPE_INTEGER) }

/* An index below the first wraps to a huge position, so one comparison checks both ends. */
#define FIND_CELL(holder, index, bail)                                                             \
  LvList *list = holder.list;                                                                      \
  gsize position = WRAP_64 (index, +, at->displacement);                                           \
  BAIL_IF (position >= list->length, bail)

#define QUICK_LOAD_INTEGER(b, c, put, bail)  { FIND_CELL (B, c, bail) put (list->items[position], LV_TYPE_INTEGER) }
#define QUICK_STORE_INTEGER(b, c, put, bail) { FIND_CELL (A, b, bail) list->items[position] = (c); }
#define QUICK_STORE_SCALAR(b, c, put, bail)  { FIND_CELL (A, b, bail) lv_list_set (list, position, C); }
#define QUICK_LOAD_SCALAR(b, c, put, bail)                                                         \
  {                                                                                                \
    FIND_CELL (B, c, bail)                                                                         \
    BAIL_IF (list->types[position] == LV_TYPE_UNASSIGNED, bail)                                    \
    put (list->items[position], list->types[position])                                             \
  }
#define QUICK_APPEND_SCALAR(b, c, put, bail)                                                       \
  { LvList *list = A.list; BAIL_IF (list->length == list->capacity, bail) lv_list_set (list, list->length++, B); }

#define QUICK_JUMP(b, c, put, bail)            TAKE_JUMP
#define QUICK_JUMP_LESS(b, c, put, bail)       if ((b) < (c)) TAKE_JUMP
#define QUICK_JUMP_LESS_EQUAL(b, c, put, bail) if ((b) <= (c)) TAKE_JUMP
#define QUICK_JUMP_EQUAL(b, c, put, bail)      if ((b) == (c)) TAKE_JUMP
#define QUICK_JUMP_NOT_EQUAL(b, c, put, bail)  if ((b) != (c)) TAKE_JUMP

#define IS_PAST(value, limit, step) ((step) > 0 ? (value) > (limit) : (value) < (limit))
#define QUICK_FOR_SKIP(b, c, put, bail) if (IS_PAST (A.integer, b, c)) TAKE_JUMP

/* Only languages with 32-bit integers have FOR, so the sum is exact until it is stored. */
#define QUICK_FOR_NEXT(b, c, put, bail)                                                            \
  {                                                                                                \
    gint64 sum = A.integer + (c);                                                                  \
    if (G_LIKELY (!IS_PAST (sum, b, c))) { A.integer = sum; TAKE_JUMP }                                 \
    if (!IS_PAST (A.integer, b, c)) A.integer = (gint32) sum;                                      \
  }

#define QUICK_FOREACH_NEXT(b, c, put, bail)                                                        \
  if (G_LIKELY ((gsize) C.integer < B.vector->length))                                             \
    { put (B.vector->items[C.integer++], LV_TYPE_INTEGER) TAKE_JUMP }

/* Lists of instructions. Each calls X with `with` and the name of each of its members. */
#define SUMS(X, with)     X (with, ADD) X (with, ADD_32) X (with, SUBTRACT) X (with, SUBTRACT_32)
#define PRODUCTS(X, with) X (with, MULTIPLY) X (with, MULTIPLY_32)
#define QUOTIENTS(X, with) X (with, DIVIDE) X (with, MODULO) X (with, SHIFT) X (with, SHIFT_TO_ZERO)
#define LOADS(X, with)    X (with, LOAD_INTEGER) X (with, LOAD_SCALAR)
#define STORES(X, with)   X (with, STORE_INTEGER) X (with, STORE_SCALAR)
#define BRANCHES(X, with) X (with, JUMP_LESS) X (with, JUMP_LESS_EQUAL) X (with, JUMP_EQUAL) X (with, JUMP_NOT_EQUAL)
#define LOOP_ENDS(X, with) X (with, JUMP) X (with, FOR_NEXT) X (with, FOREACH_NEXT)

#define QUICK_OPCODES(X, with)                                                                     \
  SUMS (X, with) PRODUCTS (X, with) QUOTIENTS (X, with) LOADS (X, with) STORES (X, with)           \
  BRANCHES (X, with) LOOP_ENDS (X, with) X (with, MOVE) X (with, LESS) X (with, LESS_EQUAL)        \
  X (with, EQUAL) X (with, NOT_EQUAL) X (with, BOTH) X (with, EITHER) X (with, CHECK)              \
  X (with, READ) X (with, WRITE_NAME) X (with, APPEND_SCALAR) X (with, FOR_SKIP)

/* What can come second in each kind of pair: see LvFusion. */
#define FOLLOWERS(X, first) SUMS (X, first) BRANCHES (X, first) LOOP_ENDS (X, first) X (first, MOVE)
#define TAKERS_OF_B(X, first)                                                                      \
  SUMS (X, first) PRODUCTS (X, first) QUOTIENTS (X, first) STORES (X, first) BRANCHES (X, first)   \
  X (first, WRITE_NAME)
#define TAKERS_OF_C(X, first)                                                                      \
  SUMS (X, first) PRODUCTS (X, first) LOADS (X, first) BRANCHES (X, first) X (first, STORE_INTEGER)

/* What can come first. A list cannot be expanded within itself, so these name their members. */
#define LEADERS(SECONDS, X)                                                                        \
  SECONDS (X, MOVE) SECONDS (X, ADD) SECONDS (X, ADD_32) SECONDS (X, SUBTRACT)                     \
  SECONDS (X, SUBTRACT_32) SECONDS (X, STORE_INTEGER) SECONDS (X, STORE_SCALAR)                    \
  SECONDS (X, JUMP_LESS) SECONDS (X, JUMP_LESS_EQUAL) SECONDS (X, JUMP_EQUAL)                      \
  SECONDS (X, JUMP_NOT_EQUAL)
#define GIVERS(SECONDS, X)                                                                         \
  SECONDS (X, ADD) SECONDS (X, ADD_32) SECONDS (X, SUBTRACT) SECONDS (X, SUBTRACT_32)              \
  SECONDS (X, MULTIPLY) SECONDS (X, MULTIPLY_32) SECONDS (X, DIVIDE) SECONDS (X, MODULO)           \
  SECONDS (X, SHIFT) SECONDS (X, SHIFT_TO_ZERO) SECONDS (X, LOAD_INTEGER) SECONDS (X, LOAD_SCALAR) \
  SECONDS (X, READ)
/* clang-format on */
