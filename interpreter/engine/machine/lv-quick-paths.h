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

/* The variable is an integer already. Its new value is kept for a jump that may follow. */
#define QUICK_INCREASE(b, unused, put, bail)    A.integer = handed = WRAP_64 (A.integer, +, at->c);
#define QUICK_INCREASE_32(b, unused, put, bail) A.integer = handed = WRAP_32 (A.integer, +, at->c);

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

#define BY_CONSTANT(b, operator, c, result, put, bail)                                             \
  if (G_LIKELY ((guint64) (b) <= G_MAXINT32))                                                      \
    { gint64 quotient = (guint64) (b) * at->reciprocal >> at->scale; put (result, LV_TYPE_INTEGER) } \
  else                                                                                             \
    { BAIL_IF ((b) < 0, bail) put ((b) operator (c), LV_TYPE_INTEGER) }
#define QUICK_DIVIDE_CONSTANT(b, c, put, bail) BY_CONSTANT (b, /, c, quotient, put, bail)
#define QUICK_MODULO_CONSTANT(b, c, put, bail) BY_CONSTANT (b, %, c, (b) - quotient * (c), put, bail)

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
#define QUICK_STORE_OVER(b, c, put, bail)    { FIND_CELL (A, b, bail) lv_list_set (list, position, lv_integer (c)); }
#define QUICK_LOAD_SCALAR(b, c, put, bail)                                                         \
  {                                                                                                \
    FIND_CELL (B, c, bail)                                                                         \
    BAIL_IF (list->types[position] == LV_TYPE_UNASSIGNED, bail)                                    \
    put (list->items[position], list->types[position])                                             \
  }
#define QUICK_APPEND_SCALAR(b, c, put, bail)                                                       \
  { LvList *list = A.list; BAIL_IF (list->length == list->capacity, bail) lv_list_set (list, list->length++, B); }

/* Values that may be on the heap. Code for stepping takes the slow way to a cell, which notes it. */
#define PUT_IN_A(value) lv_machine_put (machine, at->a, value);
#define QUICK_WRITE(unused, c, put, bail) PUT_IN_A (lv_machine_take (machine, at->b))
#define QUICK_LOAD(b, c, put, bail)                                                                \
  {                                                                                                \
    FIND_CELL (B, c, bail)                                                                         \
    BAIL_IF (!is_fast || list->types[position] == LV_TYPE_UNASSIGNED, bail)                        \
    PUT_IN_A (lv_value_retain (lv_list_get (list, position)))                                      \
  }
#define QUICK_STORE(b, unused, put, bail)                                                          \
  {                                                                                                \
    FIND_CELL (A, b, bail)                                                                         \
    BAIL_IF (!is_fast, bail)                                                                       \
    lv_list_replace (&state->heap, list, position, lv_machine_take (machine, at->c));              \
  }
#define TAKE_PART(index)                                                                           \
  {                                                                                                \
    LvValue whole = lv_machine_take (machine, at->b), part;                                        \
    lv_value_copy (&part, &whole.pair->parts[index]);                                              \
    PUT_IN_A (lv_value_retain (part))                                                              \
    lv_value_release (&state->heap, whole);                                                        \
  }
#define QUICK_FIRST(b, c, put, bail)  TAKE_PART (0)
#define QUICK_SECOND(b, c, put, bail) TAKE_PART (1)

#define QUICK_JUMP(b, c, put, bail)            TAKE_JUMP
#define QUICK_JUMP_LESS(b, c, put, bail)       if ((b) < (c)) TAKE_JUMP
#define QUICK_JUMP_LESS_EQUAL(b, c, put, bail) if ((b) <= (c)) TAKE_JUMP
#define QUICK_JUMP_EQUAL(b, c, put, bail)      if ((b) == (c)) TAKE_JUMP
#define QUICK_JUMP_NOT_EQUAL(b, c, put, bail)  if ((b) != (c)) TAKE_JUMP

#define IS_PAST(value, limit, step) ((step) > 0 ? (value) > (limit) : (value) < (limit))
#define QUICK_FOR_SKIP(b, c, put, bail) if (IS_PAST (A.integer, b, c)) TAKE_JUMP

/* A sum that is within the limit fits the language's integers. The last one may have to wrap. */
#define QUICK_FOR_NEXT(b, c, put, bail)                                                            \
  {                                                                                                \
    gint64 sum;                                                                                    \
    if (G_LIKELY (!__builtin_add_overflow (A.integer, c, &sum)))                                   \
      {                                                                                            \
        if (G_LIKELY ((c) > 0))                                                                    \
          { if (G_LIKELY (sum <= (b))) { A.integer = sum; TAKE_JUMP } }                            \
        else if (G_LIKELY (sum >= (b)))                                                            \
          { A.integer = sum; TAKE_JUMP }                                                           \
      }                                                                                            \
    if (!IS_PAST (A.integer, b, c))                                                                \
      A.integer = code->traits->integer_bits == 32 ? (gint32) sum : sum;                           \
  }

#define QUICK_FOREACH_PACKED(b, c, put, bail)                                                      \
  if (G_LIKELY ((gsize) C.integer < B.packed->length))                                             \
    { put (B.packed->items[C.integer++], LV_TYPE_INTEGER) TAKE_JUMP }

/* Calls and bound names. `binding` and `call` are the tops of the two stacks. */
#define SAVE_NAME(declaration) lv_binding_save (binding++, &A, at->a, declaration);
#define QUICK_BIND(unused_b, unused_c, put, bail)                                                           \
  { BAIL_IF (binding == bindings_end, bail) SAVE_NAME (at->c) lv_name_take (machine, &A, &B, at->b); }
#define QUICK_BIND_UNASSIGNED(b, unused, put, bail)                                                \
  { BAIL_IF (binding == bindings_end, bail) SAVE_NAME (at->c) A.tag = lv_tag (LV_TYPE_UNASSIGNED); }
#define QUICK_UNBIND(b, c, put, bail)                                                              \
  {                                                                                                \
    if (G_UNLIKELY (A.type & LV_TYPES_HEAP))                                                       \
      { BAIL_IF (A.type != LV_TYPE_LIST || A.object->references == 1, bail) A.object->references--; } \
    lv_value_copy (&A, &(--binding)->saved);                                                       \
  }

/* A binding that is further away is found by the slow way, which keeps an index. */
#define NEARBY_BINDINGS 16
#define QUICK_ALIAS(unused, c, put, bail)                                                          \
  {                                                                                                \
    if (lv_name_needs_box (&B))                                                                    \
      {                                                                                            \
        const LvBinding *own = lv_binding_find (binding, at->b, NEARBY_BINDINGS);                  \
        LvList *boxes = state->boxes.list;                                                         \
        BAIL_IF (own == NULL || boxes == NULL, bail)                                               \
        gsize position = own - state->bindings;                                                    \
        BAIL_IF (position >= boxes->length, bail)                                                  \
        lv_name_box (&B, boxes, position);                                                         \
      }                                                                                            \
    else if (B.type == LV_TYPE_LIST)                                                               \
      B.object->references++;                                                                      \
    lv_value_copy (&A, &B);                                                                        \
  }

#define ENTER_PROCEDURE(bail)                                                                      \
  BAIL_IF (call == calls_end || binding == bindings_end, bail)                                     \
  *call = &call_sites[at->c];                                                                      \
  SAVE_NAME ((*call++)->parameter)
#define QUICK_CALL(unused, c, put, bail)    { ENTER_PROCEDURE (bail) lv_name_take (machine, &A, &B, at->b); TAKE_JUMP }
#define QUICK_CALL_INTEGER(b, c, put, bail) { ENTER_PROCEDURE (bail) put (b, LV_TYPE_INTEGER) TAKE_JUMP }
#define QUICK_GOSUB(b, unused, put, bail)                                                          \
  { BAIL_IF (call == calls_end, bail) *call++ = &call_sites[at->c]; TAKE_JUMP }

/* Each way of resuming is an opcode, so that where it goes does not wait for reading an operand. */
#define RETURN_TO(resumption)                                                                      \
  {                                                                                                \
    BAIL_IF (call == machine->lowest_call, lowest_return)                                          \
    landing = &(*--call)->landings[resumption];                                                    \
    fuel -= at->weight - landing->steps;                                                           \
    at = landing->instruction;                                                                     \
    BAIL_IF (fuel < 0, pause_at_landing)                                                           \
    DISPATCH;                                                                                      \
  }
#define QUICK_RETURN(b, c, put, bail)          RETURN_TO (LV_RESUME_NORMALLY)
#define QUICK_RETURN_BREAKING(b, c, put, bail) RETURN_TO (LV_RESUME_BREAKING)
/* clang-format on */
