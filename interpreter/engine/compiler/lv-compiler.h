/* What the compiler's files share. It turns a tree into plain, fully checked instructions in one
 * walk, and leaves cleverness to the optimiser. */
#pragma once

#include "engine/compiler/lv-code.h"
#include "engine/lv-fault.h"

/* The loop that a BREAK or a CONTINUE acts on. */
typedef struct
{
  gint32 exit;
  gint32 next_pass;
  gint32 declaration; /* the latest in scope outside its body */
} LvLoop;

/* What a name means at this point of the text. Each is LV_NONE until it means something. */
typedef struct
{
  gint32 slot;
  gint32 declaration; /* only where that has a register of its own */
} LvMeaning;

#define LV_RECENT_CONSTANTS 256

typedef struct
{
  const LvProgram *program;
  const LvTraits *traits;
  LvCode *code;
  guint statement_start; /* the value of code->n_steps after the last statement's own step */
  guint idle_steps;      /* those of the SKIPs that fast code leaves out */
  guint last_line;       /* where the statement before this one in the text starts */
  guint gatherings;      /* how many GATHERs are around what is being compiled */
  gint32 recent_constants[LV_RECENT_CONSTANTS];
  gint32 *strings; /* by symbol: the register of the string with that text, or 0 */

  LvMeaning *meanings; /* by symbol */
  gint32 declaration;  /* the latest in scope */
  const LvNode *scope; /* the node whose scope is innermost */

  const LvLoop *loop; /* NULL outside any, within the current procedure */
  gboolean in_procedure;
  gboolean breaks_leave_procedures;
  gboolean replaces_lists; /* a name that holds a list may be given something else */
  GHashTable *procedures;  /* from a symbol to what compile_call() needs of it */
  GHashTable *labels; /* from the number of a LABEL to its node and anchor; made on first use */
} LvCompiler;

/* Fills the empty `code` with the instructions of `program`. */
void lv_compile (const LvProgram *program, LvCode *code);

/* lv-emit.c: instructions, constants, labels and steps */

/* Adds an instruction, and returns it; the pointer holds until the next is added. */
LvInstruction *lv_emit (LvCompiler *compiler, const LvNode *node, LvOpcode opcode, gint32 a,
                        gint32 b, gint32 c);
LvInstruction *lv_emit_jump (LvCompiler *compiler, const LvNode *node, LvOpcode opcode, gint32 a,
                             gint32 b, gint32 c, gint32 label);
void lv_emit_goto (LvCompiler *compiler, const LvNode *node, gint32 label);
void lv_emit_check (LvCompiler *compiler, const LvNode *node, gint32 slot, LvTypeSet allowed);
void lv_emit_fault (LvCompiler *compiler, const LvNode *node, LvFaultKind kind);

/* The register of a constant that is not on the heap, or of a string. */
gint32 lv_emit_constant (LvCompiler *compiler, LvType type, gint64 integer);
gint32 lv_emit_string (LvCompiler *compiler, LvSymbol symbol);

/* A new register that only the compiler's own instructions use. */
gint32 lv_emit_register (LvCompiler *compiler);

/* Make a label, plain or an anchor, and later say where it stands. Every jump backwards must go
 * to an anchor, because only there can fast code pause. */
gint32 lv_emit_new_label (LvCompiler *compiler);
gint32 lv_emit_new_anchor (LvCompiler *compiler);
void lv_emit_place (LvCompiler *compiler, gint32 label);

/* The line on which a breakpoint pauses `statement`, or 0. Call it once, in source order. */
guint lv_emit_breakpoint_line (LvCompiler *compiler, const LvNode *statement);

/* Count a step, and mark it in code for stepping. */
void lv_emit_statement_step (LvCompiler *compiler, const LvNode *statement, guint breakpoint_line);
void lv_emit_value_step (LvCompiler *compiler, const LvNode *expression, gint32 slot);

/* Tells the stepper that the current step assigns a variable, or declares it. */
void lv_emit_note_write (LvCompiler *compiler, const LvNode *node, gint32 slot, gboolean declares);

/* lv-compile-names.c: the three ways of scoping */

/* The register that a VARIABLE or a parameter means here. */
gint32 lv_compile_name (LvCompiler *compiler, const LvNode *name);

/* Gives the value in register `value` to an existing name, or to a new declaration of it. */
void lv_compile_assignment (LvCompiler *compiler, const LvNode *name, gint32 value);
void lv_compile_declaration (LvCompiler *compiler, const LvNode *name, gint32 value);

/* Returns the register of a FOREACH's variable, which is new unless scope is global. */
gint32 lv_compile_loop_variable (LvCompiler *compiler, const LvNode *name);

/* The two halves of a declaration that a CALL binds: making it, and bringing it into scope. */
gint32 lv_compile_new_declaration (LvCompiler *compiler, const LvNode *name, const LvNode *owner,
                                   gint32 previous);
void lv_compile_enter (LvCompiler *compiler, gint32 declaration);

/* Declares the names that a procedure may use wherever it stands, unless scope is dynamic: all
 * procedures, and all globals. */
void lv_compile_declare_ahead (LvCompiler *compiler);

/* Binds a new register, which it returns, to `value` for the rest of the current scope. */
gint32 lv_compile_hold (LvCompiler *compiler, const LvNode *node, gint32 value);

/* Emits what must happen when control leaves all declarations later than `outer`. */
void lv_compile_unwind (LvCompiler *compiler, const LvNode *node, gint32 outer);

/* What a scope must restore when it closes. */
typedef struct
{
  const LvNode *scope;
  gint32 declaration;
} LvOuterScope;

LvOuterScope lv_compile_open_scope (LvCompiler *compiler, const LvNode *owner);
void lv_compile_close_scope (LvCompiler *compiler, LvOuterScope outer);

/* lv-compile-expressions.c. Each may use the temporaries from `temporary` up. */

/* Evaluates an expression, checks that it has an `allowed` type, and returns its register. */
gint32 lv_compile_expression (LvCompiler *compiler, const LvNode *node, LvTypeSet allowed,
                              gint32 temporary);

/* Checks that the VARIABLE `name` is a list, and returns its register. */
gint32 lv_compile_list (LvCompiler *compiler, const LvNode *name);

/* The operands that name a cell. */
typedef struct
{
  gint32 list;
  gint32 index;
  gint32 displacement;
} LvCellOperands;

/* Checks the list of an INDEX, and evaluates its index. */
LvCellOperands lv_compile_cell (LvCompiler *compiler, const LvNode *node, gint32 temporary);

/* Evaluates both operands of a binary operator, left first. It returns the operator's opcode, and
 * gives their registers in the order in which that takes them. */
LvOpcode lv_compile_operands (LvCompiler *compiler, const LvNode *node, gint32 temporary,
                              gint32 operands[2]);

/* The opcode of an operator that can be overloaded, as it is if it is not. */
LvOpcode lv_plain_opcode (const LvTraits *traits, LvNodeKind kind);

/* lv-compile-builtins.c */

/* Applies the node's builtin into the temporary `result`, and returns the types that it may have.
 */
LvTypeSet lv_compile_builtin (LvCompiler *compiler, const LvNode *node, gint32 result);

/* lv-compile-conditions.c */

/* A condition that evaluates more tests than this before it jumps makes its value instead. */
#define LV_MOST_WAITING_TESTS 8

/* A jump to `label` if a condition's value is `sense`. Fast code does not pass through the steps
 * that a jump settles, such as those of the operators around a test, so it carries their number. */
typedef struct
{
  gboolean sense;
  gint32 label;
  guint steps_settled;
} LvBranch;

void lv_compile_branch (LvCompiler *compiler, const LvNode *condition, LvBranch branch);

/* The same, but it always makes the condition's value first. */
void lv_compile_branch_on_value (LvCompiler *compiler, const LvNode *condition, LvBranch branch,
                                 gint32 temporary);

/* lv-compile-statements.c */
void lv_compile_statement (LvCompiler *compiler, const LvNode *node);

/* Compiles an arm or a loop's body, whose declarations end with it even if it is no BLOCK. */
void lv_compile_inner_statement (LvCompiler *compiler, const LvNode *node);

/* lv-compile-loops.c */
void lv_compile_while (LvCompiler *compiler, const LvNode *node, guint line);
void lv_compile_loop (LvCompiler *compiler, const LvNode *node, guint line);
void lv_compile_for (LvCompiler *compiler, const LvNode *node, guint line);
void lv_compile_foreach (LvCompiler *compiler, const LvNode *node, guint line);
void lv_compile_break (LvCompiler *compiler, const LvNode *node);

/* Emits the jump to `top` that gives `variable` the next item of `collection`. */
LvInstruction *lv_compile_fetch (LvCompiler *compiler, const LvNode *node, gint32 variable,
                                 gint32 collection, gint32 position, gint32 top);

/* Leaves the innermost loop, or else the procedure, as a BREAK that is known to be valid does. */
void lv_compile_leave_loop (LvCompiler *compiler, const LvNode *node);

/* lv-compile-calls.c: procedures and their calls */
void lv_compile_find_procedures (LvCompiler *compiler);
void lv_compile_procedure (LvCompiler *compiler, const LvNode *node);
void lv_compile_call (LvCompiler *compiler, const LvNode *node);
void lv_compile_return (LvCompiler *compiler, const LvNode *node);

/* Emits a GOSUB, or a CALL that binds `parameter` to `argument`, and what follows its return. */
void lv_compile_call_site (LvCompiler *compiler, const LvNode *node, gint32 entry, gint32 parameter,
                           gint32 argument);

/* lv-compile-labels.c */
gboolean lv_compile_has_labels (LvCompiler *compiler);
void lv_compile_label (LvCompiler *compiler, const LvNode *node);
void lv_compile_jump_to_label (LvCompiler *compiler, const LvNode *node);
