/* Which instructions have a quick path, and which pairs of them have a handler: see LvFusion. A
 * list calls the macro X once for each member. It passes `with` on as the first argument, which
 * for a pair is the name of the instruction that comes first. */
#pragma once

/* clang-format off */
#define SUMS(X, with)      X (with, ADD) X (with, ADD_32) X (with, SUBTRACT) X (with, SUBTRACT_32)
#define INCREASES(X, with) X (with, INCREASE) X (with, INCREASE_32)
#define PRODUCTS(X, with)  X (with, MULTIPLY) X (with, MULTIPLY_32)
#define LOADS(X, with)     X (with, LOAD_INTEGER) X (with, LOAD_SCALAR)
#define STORES(X, with)    X (with, STORE_INTEGER) X (with, STORE_SCALAR) X (with, STORE_OVER)
#define LOOP_ENDS(X, with) X (with, JUMP) X (with, FOR_NEXT) X (with, FOREACH_PACKED)
#define QUOTIENTS(X, with)                                                                         \
  X (with, DIVIDE) X (with, MODULO) X (with, DIVIDE_CONSTANT) X (with, MODULO_CONSTANT)            \
  X (with, SHIFT) X (with, SHIFT_TO_ZERO)
#define BRANCHES(X, with)                                                                          \
  X (with, JUMP_LESS) X (with, JUMP_LESS_EQUAL) X (with, JUMP_EQUAL) X (with, JUMP_NOT_EQUAL)
#define SCOPE_ENDS(X, with) X (with, UNBIND) X (with, RETURN)

/* What a BUILTIN can overload. */
#define OVERLOADABLE(X, with) SUMS (X, with) PRODUCTS (X, with) X (with, FIRST) X (with, SECOND)

#define QUICK_OPCODES(X, with)                                                                     \
  SUMS (X, with) INCREASES (X, with) PRODUCTS (X, with) QUOTIENTS (X, with) LOADS (X, with)        \
  STORES (X, with) BRANCHES (X, with) LOOP_ENDS (X, with) SCOPE_ENDS (X, with) X (with, MOVE)      \
  X (with, LESS) X (with, LESS_EQUAL) X (with, EQUAL) X (with, NOT_EQUAL) X (with, BOTH)           \
  X (with, EITHER) X (with, CHECK) X (with, READ) X (with, WRITE_NAME) X (with, APPEND_SCALAR)     \
  X (with, FOR_SKIP) X (with, BIND) X (with, BIND_UNASSIGNED) X (with, ALIAS) X (with, CALL)       \
  X (with, CALL_INTEGER) X (with, GOSUB) X (with, WRITE) X (with, LOAD) X (with, STORE)            \
  X (with, FIRST) X (with, SECOND) X (with, RETURN_BREAKING)

/* What can come second. */
#define FOLLOWERS(X, first)                                                                        \
  SUMS (X, first) INCREASES (X, first) BRANCHES (X, first) LOOP_ENDS (X, first) X (first, MOVE)
#define TAKERS_OF_B(X, first)                                                                      \
  SUMS (X, first) PRODUCTS (X, first) QUOTIENTS (X, first) STORES (X, first) BRANCHES (X, first)   \
  X (first, WRITE_NAME) X (first, CALL_INTEGER)
#define TAKERS_OF_C(X, first)                                                                      \
  SUMS (X, first) PRODUCTS (X, first) LOADS (X, first) BRANCHES (X, first)                         \
  X (first, STORE_INTEGER) X (first, STORE_OVER)

/* What can come first. A list cannot be expanded within itself, so these name their members. */
#define LEADERS(SECONDS, X)                                                                        \
  SECONDS (X, MOVE) SECONDS (X, ADD) SECONDS (X, ADD_32) SECONDS (X, SUBTRACT)                     \
  SECONDS (X, SUBTRACT_32) SECONDS (X, INCREASE) SECONDS (X, INCREASE_32)                          \
  SECONDS (X, STORE_INTEGER) SECONDS (X, STORE_SCALAR) SECONDS (X, STORE_OVER)                     \
  SECONDS (X, JUMP_LESS) SECONDS (X, JUMP_LESS_EQUAL) SECONDS (X, JUMP_EQUAL)                      \
  SECONDS (X, JUMP_NOT_EQUAL)
#define GIVERS(SECONDS, X)                                                                         \
  SECONDS (X, ADD) SECONDS (X, ADD_32) SECONDS (X, SUBTRACT) SECONDS (X, SUBTRACT_32)              \
  SECONDS (X, MULTIPLY) SECONDS (X, MULTIPLY_32) SECONDS (X, DIVIDE) SECONDS (X, MODULO)           \
  SECONDS (X, DIVIDE_CONSTANT) SECONDS (X, MODULO_CONSTANT) SECONDS (X, SHIFT)                     \
  SECONDS (X, SHIFT_TO_ZERO) SECONDS (X, LOAD_INTEGER) SECONDS (X, LOAD_SCALAR) SECONDS (X, READ)

/* The pairs of each kind. */
#define SEQUENCES(X)                                                                               \
  LEADERS (FOLLOWERS, X) SCOPE_ENDS (X, UNBIND) SCOPE_ENDS (X, WRITE_NAME)                         \
  X (BIND_UNASSIGNED, BIND_UNASSIGNED) X (ALIAS, CALL)
#define PAIRS_INTO_B(X) GIVERS (TAKERS_OF_B, X) BRANCHES (X, INCREASE) BRANCHES (X, INCREASE_32)
#define PAIRS_INTO_C(X) GIVERS (TAKERS_OF_C, X) BRANCHES (X, INCREASE) BRANCHES (X, INCREASE_32)
/* clang-format on */
