/* What can go wrong in a run, and how it is put into words.
 *
 * Operands are evaluated left to right, and each is checked as soon as it has its value. An
 * assignment to a name evaluates the value and then checks the name. One to a cell checks the
 * name, evaluates the index and the value, and then checks that the index is in range. A call
 * checks the name before it looks at the argument. */
#pragma once

#include "engine/lv-program.h"
#include "engine/lv-type.h"

/* Each comment says what the fault's `node` is, and which other fields are set. */
typedef enum
{
  /* The expression, or the VARIABLE that is assigned, indexed, called or passed; `found`,
   * `expected` and, if it has one, `value`. A name that was never declared or assigned is found
   * to be LV_TYPE_UNDECLARED or LV_TYPE_UNASSIGNED. So is an unassigned cell, whose node is the
   * INDEX, with `index`. */
  LV_FAULT_WRONG_TYPE,
  /* The right operand, whose type `found` does not go with the left one's, `expected`; `value`. */
  LV_FAULT_MISMATCH,
  LV_FAULT_BAD_INDEX,        /* the index of an INDEX; `index` and `length` */
  LV_FAULT_NEGATIVE_SIZE,    /* the size of an array; `length` */
  LV_FAULT_DIVISION_BY_ZERO, /* the divisor */
  LV_FAULT_ZERO_STEP,        /* the step */
  LV_FAULT_REDECLARED,       /* the VARIABLE of the second declaration */
  LV_FAULT_NOT_A_PLACE,      /* the argument for a ref parameter */
  LV_FAULT_LIST_IN_ALIAS,    /* the VARIABLE, once passed by reference, that is given a list */
  LV_FAULT_MISSING_LABEL,    /* the GOTO or GOSUB */
  LV_FAULT_JUMP_INTO_LOOP,   /* the same */
  LV_FAULT_UNSUPPORTED,      /* a statement that the language's traits do not provide for */
  LV_FAULT_STRAY_RETURN,     /* the RETURN */
  LV_FAULT_STRAY_BREAK,      /* the BREAK or CONTINUE */
  LV_FAULT_END_OF_INPUT,     /* the INPUT */
  LV_FAULT_BAD_INPUT,        /* the INPUT; `value` is the word */
  LV_FAULT_EXTENSION,        /* the FUNCTION or COMMAND; `value` is its message */
  LV_FAULT_BUILTIN,          /* the operation or one of its operands; `value` is its message */
  LV_FAULT_TOO_MANY_CALLS,   /* the CALL or GOSUB */
  LV_FAULT_OUT_OF_MEMORY,    /* what needed the memory; `length` is the limit in bytes */
  LV_FAULT_TIMEOUT,          /* what was running; `length` is the limit in microseconds */
} LvFaultKind;

struct LvFault
{
  LvFaultKind kind;
  const LvNode *node;
  LvType found;
  LvTypeSet expected;
  const char *value; /* as a message should quote it; borrowed */
  gint64 index;
  gint64 length;
  const LvKind *found_kind;    /* with `found`, if that is on the heap */
  const LvKind *expected_kind; /* with `expected`, if no other kind will do; or NULL */
};

/* Returns a new runtime error for `fault`, which the language has had its chance to explain. */
LvDiagnostic *lv_fault_describe (const LvProgram *program, const LvFault *fault);

/* Returns the new, short text of a node for a message, on one line. */
char *lv_fault_quote (const LvProgram *program, const LvNode *node);
