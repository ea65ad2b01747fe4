/* The common case of the common instructions, for lv-dispatch.c alone.
 *
 * They are macros so that the loop can string two together as one handler. Each works on the
 * instruction `at`. It falls through when done, or leaves by JUMP, or by `goto slow` before it has
 * changed anything, which hands the instruction to lv_machine_perform(). */
#pragma once

/* clang-format off */
#define REGISTER(offset) (*(LvValue *) (registers + (offset)))
#define A REGISTER (at->a)
#define B REGISTER (at->b)
#define C REGISTER (at->c)

#define SET_A(value, value_type)                                                                   \
  { gint64 result = (value); LvValue *target = &A; target->integer = result; target->type = (value_type); }
#define SET_INTEGER(value) SET_A (value, LV_TYPE_INTEGER)
#define SET_BOOLEAN(value) SET_A (value, LV_TYPE_BOOLEAN)

/* Unsigned arithmetic wraps, where signed arithmetic would be undefined. */
#define WRAP_64(operator) ((gint64) ((guint64) B.integer operator (guint64) C.integer))
#define WRAP_32(operator) ((gint32) ((guint32) B.integer operator (guint32) C.integer))

#define SLOW_IF(condition) if (G_UNLIKELY (condition)) goto slow;

#define QUICK_MOVE          { guint32 type = B.type; SET_A (B.integer, type) }
#define QUICK_ADD           SET_INTEGER (WRAP_64 (+))
#define QUICK_ADD_32        SET_INTEGER (WRAP_32 (+))
#define QUICK_SUBTRACT      SET_INTEGER (WRAP_64 (-))
#define QUICK_SUBTRACT_32   SET_INTEGER (WRAP_32 (-))
#define QUICK_MULTIPLY      SET_INTEGER (WRAP_64 (*))
#define QUICK_MULTIPLY_32   SET_INTEGER (WRAP_32 (*))
#define QUICK_SHIFT         SET_INTEGER (B.integer >> at->c)
#define QUICK_SHIFT_TO_ZERO SET_INTEGER ((B.integer + (B.integer < 0 ? (G_GINT64_CONSTANT (1) << at->c) - 1 : 0)) >> at->c)
#define QUICK_LESS          SET_BOOLEAN (B.integer < C.integer)
#define QUICK_LESS_EQUAL    SET_BOOLEAN (B.integer <= C.integer)
#define QUICK_EQUAL         SET_BOOLEAN (B.integer == C.integer)
#define QUICK_NOT_EQUAL     SET_BOOLEAN (B.integer != C.integer)
#define QUICK_BOTH          SET_BOOLEAN (B.integer & C.integer)
#define QUICK_EITHER        SET_BOOLEAN (B.integer | C.integer)

/* Small positive numbers need no rounding, and many processors divide them much sooner. */
#define ARE_SMALL (((guint64) (B.integer | (C.integer - 1)) >> 31) == 0)
#define QUICK_DIVIDE                                                                               \
  if (G_LIKELY (ARE_SMALL)) SET_INTEGER ((guint32) B.integer / (guint32) C.integer)                \
  else { SLOW_IF (B.integer < 0 || C.integer <= 0) SET_INTEGER (B.integer / C.integer) }
#define QUICK_MODULO                                                                               \
  if (G_LIKELY (ARE_SMALL)) SET_INTEGER ((guint32) B.integer % (guint32) C.integer)                \
  else { SLOW_IF (C.integer <= 0) SET_INTEGER (B.integer % C.integer) }

#define QUICK_CHECK SLOW_IF (!(A.type & at->types))

#define QUICK_READ                                                                                 \
  {                                                                                                \
    LvValue value = lv_value_resolve (B);                                                          \
    SLOW_IF (!(value.type & at->types))                                                            \
    SET_A (lv_value_retain (value).integer, value.type)                                            \
  }

#define QUICK_WRITE_NAME                                                                           \
  if (A.type == LV_TYPE_ALIAS) lv_list_set (A.list, A.position, lv_integer (B.integer));           \
  else { SLOW_IF (!(A.type & (LV_TYPE_UNASSIGNED | LV_TYPE_INTEGER))) SET_INTEGER (B.integer) }

/* An index below the first wraps to a huge position, so one comparison checks both ends. */
#define FIND_CELL(holder, index)                                                                   \
  LvList *list = holder.list;                                                                      \
  gsize position = (guint64) index.integer - first_index;                                          \
  SLOW_IF (position >= list->length)

#define QUICK_LOAD_INTEGER  { FIND_CELL (B, C) SET_INTEGER (list->items[position]) }
#define QUICK_STORE_INTEGER { FIND_CELL (A, B) list->items[position] = C.integer; }
#define QUICK_STORE_SCALAR  { FIND_CELL (A, B) lv_list_set (list, position, C); }
#define QUICK_LOAD_SCALAR                                                                          \
  {                                                                                                \
    FIND_CELL (B, C)                                                                               \
    guint32 type = list->types[position];                                                          \
    SLOW_IF (type == LV_TYPE_UNASSIGNED)                                                           \
    SET_A (list->items[position], type)                                                            \
  }
#define QUICK_APPEND_SCALAR                                                                        \
  { LvList *list = A.list; SLOW_IF (list->length == list->capacity) lv_list_set (list, list->length++, B); }

#define QUICK_JUMP            JUMP
#define QUICK_JUMP_LESS       if (B.integer < C.integer) JUMP
#define QUICK_JUMP_LESS_EQUAL if (B.integer <= C.integer) JUMP
#define QUICK_JUMP_EQUAL      if (B.integer == C.integer) JUMP
#define QUICK_JUMP_NOT_EQUAL  if (B.integer != C.integer) JUMP

#define IS_PAST_LIMIT(value) (C.integer > 0 ? (value) > B.integer : (value) < B.integer)
#define QUICK_FOR_SKIP if (IS_PAST_LIMIT (A.integer)) JUMP

/* Only languages with 32-bit integers have FOR, so the sum is exact until it is stored. */
#define QUICK_FOR_NEXT                                                                             \
  {                                                                                                \
    gint64 sum = A.integer + C.integer;                                                            \
    if (G_LIKELY (!IS_PAST_LIMIT (sum))) { A.integer = sum; JUMP }                                 \
    if (!IS_PAST_LIMIT (A.integer)) A.integer = (gint32) sum;                                      \
  }

#define QUICK_FOREACH_NEXT                                                                         \
  if (G_LIKELY ((gsize) C.integer < B.vector->length))                                             \
    { SET_INTEGER (B.vector->items[C.integer++]) JUMP }

/* The instructions that can be the second of a fused pair, and those that can be the first. The
 * preprocessor cannot expand a list within itself, so the second is not written in terms of the
 * first. */
#define FOLLOWERS(X, first)                                                                        \
  X (first, MOVE) X (first, ADD) X (first, ADD_32) X (first, SUBTRACT) X (first, SUBTRACT_32)      \
  X (first, MULTIPLY) X (first, MULTIPLY_32) X (first, DIVIDE) X (first, MODULO)                   \
  X (first, LOAD_INTEGER) X (first, LOAD_SCALAR) X (first, STORE_INTEGER) X (first, STORE_SCALAR)  \
  X (first, READ) X (first, WRITE_NAME) X (first, JUMP) X (first, JUMP_LESS)                       \
  X (first, JUMP_LESS_EQUAL) X (first, JUMP_EQUAL) X (first, JUMP_NOT_EQUAL) X (first, FOR_NEXT)   \
  X (first, FOREACH_NEXT)

#define FUSED_PAIRS(X)                                                                             \
  FOLLOWERS (X, MOVE) FOLLOWERS (X, ADD) FOLLOWERS (X, ADD_32) FOLLOWERS (X, SUBTRACT)             \
  FOLLOWERS (X, SUBTRACT_32) FOLLOWERS (X, MULTIPLY) FOLLOWERS (X, MULTIPLY_32)                    \
  FOLLOWERS (X, DIVIDE) FOLLOWERS (X, MODULO) FOLLOWERS (X, SHIFT) FOLLOWERS (X, SHIFT_TO_ZERO)    \
  FOLLOWERS (X, LOAD_INTEGER) FOLLOWERS (X, LOAD_SCALAR) FOLLOWERS (X, STORE_INTEGER)              \
  FOLLOWERS (X, STORE_SCALAR) FOLLOWERS (X, READ) FOLLOWERS (X, JUMP_LESS)                         \
  FOLLOWERS (X, JUMP_LESS_EQUAL) FOLLOWERS (X, JUMP_EQUAL) FOLLOWERS (X, JUMP_NOT_EQUAL)

#define QUICK_OPCODES(X)                                                                           \
  X (MOVE) X (ADD) X (ADD_32) X (SUBTRACT) X (SUBTRACT_32) X (MULTIPLY) X (MULTIPLY_32)            \
  X (DIVIDE) X (MODULO) X (SHIFT) X (SHIFT_TO_ZERO) X (LESS) X (LESS_EQUAL) X (EQUAL)              \
  X (NOT_EQUAL) X (BOTH) X (EITHER) X (CHECK) X (READ) X (WRITE_NAME) X (LOAD_INTEGER)             \
  X (LOAD_SCALAR) X (STORE_INTEGER) X (STORE_SCALAR) X (APPEND_SCALAR) X (JUMP) X (JUMP_LESS)      \
  X (JUMP_LESS_EQUAL) X (JUMP_EQUAL) X (JUMP_NOT_EQUAL) X (FOR_SKIP) X (FOR_NEXT) X (FOREACH_NEXT)
/* clang-format on */
