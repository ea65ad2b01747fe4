/* The machine's instructions, listed once. Every table about them derives from this list.
 *
 * Each has a name, a letter for each of its operands a, b and c, and d if it has a fourth, and
 * how control leaves it:
 *
 *   w  a register that gets the result      r  a register whose value is used up
 *   v  a register that is used in place     -  a plain number, or nothing
 *
 * The compiler checks each operand as it is evaluated, with READ or CHECK, so arithmetic never
 * checks a type. The optimiser removes the checks that it proves needless. Instructions marked
 * "scalar" overwrite their result without releasing what was there, and need operands that are
 * not on the heap. */
#pragma once

#include <glib.h>

typedef enum
{
  LV_FLOW_NEXT,   /* on to the next instruction */
  LV_FLOW_BRANCH, /* to the target or the next */
  LV_FLOW_JUMP,   /* to the target */
  LV_FLOW_CALL,   /* to the target, and later to where call site c resumes */
  LV_FLOW_LEAVE,  /* nowhere that the instruction itself tells */
} LvFlow;

/* clang-format off */
#define LV_OPCODES(X)                                                                              \
  X (NOTHING,          "---", NEXT)   /* left by the optimiser, and dropped by the linker */       \
  /* Variables */                                                                                  \
  X (READ,             "wv-", NEXT)   /* a = variable b, which must have one of `types` */         \
  X (CHECK,            "v--", NEXT)   /* a must have one of `types` */                             \
  X (WRITE,            "wr-", NEXT)   /* variable a = b */                                         \
  X (ASSIGN,           "vr-", NEXT)   /* the same, for a name that must be declared or an alias */ \
  X (WRITE_NAME,       "vr-", NEXT)   /* the same, where only integers are stored */               \
  X (MOVE,             "wr-", NEXT)   /* a = b; scalar */                                          \
  X (RELEASE,          "v--", NEXT)   /* lets go of what a, now out of scope, has on the heap */   \
  X (BIND,             "vr-", NEXT)   /* saves name a, and binds it to b, for declaration c */     \
  X (UNBIND,           "v--", NEXT)   /* restores name a, as UNBIND_MANY would; b is 1 */          \
  X (UNBIND_MANY,      "---", NEXT)   /* restores the last b names, from declaration c back */     \
  X (ALIAS_ANY,        "wv-", NEXT)   /* a = another name for variable or array b */               \
  X (ALIAS,            "wv-", NEXT)   /* the same, where only integers are stored */               \
  X (ALIAS_CELL,       "wvr", NEXT)   /* a = another name for b[c] */                              \
  /* Integers and booleans; all scalar. Those that end in _32 wrap at 32 bits. */                  \
  X (ADD,              "wrr", NEXT)                                                                \
  X (ADD_32,           "wrr", NEXT)                                                                \
  X (INCREASE,         "v--", NEXT)   /* a += the number c */                                      \
  X (INCREASE_32,      "v--", NEXT)                                                                \
  X (SUBTRACT,         "wrr", NEXT)                                                                \
  X (SUBTRACT_32,      "wrr", NEXT)                                                                \
  X (MULTIPLY,         "wrr", NEXT)                                                                \
  X (MULTIPLY_32,      "wrr", NEXT)                                                                \
  X (DIVIDE,           "wrr", NEXT)   /* rounds and wraps as the language does */                  \
  X (MODULO,           "wrr", NEXT)                                                                \
  X (DIVIDE_CONSTANT,  "wrr", NEXT)   /* where c is a constant above 1: see lv-reduce.c */         \
  X (MODULO_CONSTANT,  "wrr", NEXT)                                                                \
  X (SHIFT,            "wr-", NEXT)   /* a = b / 2^c, toward minus infinity */                     \
  X (SHIFT_TO_ZERO,    "wr-", NEXT)   /* a = b / 2^c, toward zero */                               \
  X (LESS,             "wrr", NEXT)                                                                \
  X (LESS_EQUAL,       "wrr", NEXT)                                                                \
  X (EQUAL,            "wrr", NEXT)                                                                \
  X (NOT_EQUAL,        "wrr", NEXT)                                                                \
  X (BOTH,             "wrr", NEXT)                                                                \
  X (EITHER,           "wrr", NEXT)                                                                \
  /* Values of any type */                                                                         \
  X (SAME,             "wrr", NEXT)   /* a = whether b equals c */                                 \
  X (DIFFERENT,        "wrr", NEXT)                                                                \
  X (PAIR,             "wrr", NEXT)                                                                \
  X (FIRST,            "wr-", NEXT)                                                                \
  X (SECOND,           "wr-", NEXT)                                                                \
  X (BUILTIN,         "wrrr", NEXT)   /* or does `plain`, if b and c together have just `types` */ \
  X (CHECK_OPERAND,    "v--", NEXT)   /* a must pass the builtin's check of its operand b */       \
  /* Lists and arrays */                                                                           \
  X (NEW_LIST,         "wr-", NEXT)   /* a = b cells, each a zero of type `types` */               \
  X (LOAD,             "wvr", NEXT)   /* a = b[c] */                                               \
  X (LOAD_SCALAR,      "wvr", NEXT)                                                                \
  X (LOAD_INTEGER,     "wvr", NEXT)   /* where every cell is an integer */                         \
  X (STORE,            "vrr", NEXT)   /* a[b] = c */                                               \
  X (STORE_SCALAR,     "vrr", NEXT)                                                                \
  X (STORE_INTEGER,    "vrr", NEXT)                                                                \
  X (APPEND,           "vr-", NEXT)                                                                \
  X (APPEND_SCALAR,    "vr-", NEXT)                                                                \
  /* The host */                                                                                   \
  X (PRINT,            "-r-", NEXT)                                                                \
  X (INPUT,            "w--", NEXT)                                                                \
  X (EXTENSION,        "wr-", NEXT)   /* a = what the node's extension makes of b */               \
  /* Control */                                                                                    \
  X (JUMP,             "---", JUMP)                                                                \
  X (JUMP_LESS,        "-rr", BRANCH) /* these four are scalar */                                  \
  X (JUMP_LESS_EQUAL,  "-rr", BRANCH)                                                              \
  X (JUMP_EQUAL,       "-rr", BRANCH)                                                              \
  X (JUMP_NOT_EQUAL,   "-rr", BRANCH)                                                              \
  X (JUMP_SAME,        "-rr", BRANCH)                                                              \
  X (JUMP_DIFFERENT,   "-rr", BRANCH)                                                              \
  X (CHECK_STEP,       "v--", NEXT)   /* a must not be 0 */                                        \
  X (FOR_SKIP,         "vvv", BRANCH) /* jumps if a is past limit b, going by step c */            \
  X (FOR_NEXT,         "vvv", BRANCH) /* advances a, and jumps unless that is so */                \
  X (FOREACH_NEXT,     "vvv", BRANCH) /* if b has an item c, a = it, c += 1, and jumps */          \
  X (FOREACH_PACKED,   "vvv", BRANCH) /* the same, where b is an LvPacked; scalar */               \
  X (GOSUB,            "---", CALL)                                                                \
  X (CALL,             "vr-", CALL)   /* binds parameter a to b too */                             \
  X (RETURN,           "---", LEAVE)                                                               \
  X (RETURN_BREAKING,  "---", LEAVE)  /* for a BREAK outside the procedure's own loops */          \
  X (CHECK_LOOP,       "---", NEXT)   /* some call in progress must be within a loop */            \
  X (FAIL,             "---", LEAVE)  /* with the LvFaultKind b */                                 \
  X (FINISH,           "---", LEAVE)                                                               \
  X (ANCHOR,           "---", NEXT)   /* anchor c; call site a resumes here, in way b - 1 */       \
  /* Only in code for stepping. In the first two, c is the latest declaration in scope. */         \
  X (MARK_STATEMENT,   "---", NEXT)   /* b is its line, if no statement starts there before it */  \
  X (MARK_VALUE,       "v--", NEXT)   /* the node's value is in a */                               \
  X (NOTE_WRITE,       "v--", NEXT)   /* variable a is written, or declared if b is set */

typedef enum
{
#define X(name, operands, flow) LV_OP_##name,
  LV_OPCODES (X)
#undef X
  LV_N_OPCODES
} LvOpcode;
/* clang-format on */

#define LV_MOST_REGISTERS 4

typedef struct
{
  char name[sizeof "RETURN_BREAKING"];
  char operands[LV_MOST_REGISTERS + 1];
  LvFlow flow;
} LvOpcodeInfo;

extern const LvOpcodeInfo lv_opcodes[LV_N_OPCODES];

/* These two take a comparison from LESS to NOT_EQUAL, or SAME or DIFFERENT. The first makes it its
 * opposite, which swaps the operands of an ordering: `not a < b` is `b <= a`. The second gives the
 * jump that is taken when it holds. */
void lv_comparison_negate (guint16 *opcode, gint32 *left, gint32 *right);
LvOpcode lv_comparison_jump (LvOpcode comparison);
