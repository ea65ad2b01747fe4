/* Compiles conditions, which in fast code jump without ever making a boolean. */
#include "engine/compiler/lv-compiler.h"

static void
emit_branch (LvCompiler *compiler, const LvNode *node, LvOpcode opcode, gint32 left, gint32 right,
             LvBranch branch)
{
  lv_emit_jump (compiler, node, opcode, 0, left, right, branch.label)->weight =
      branch.steps_settled;
}

static void
branch_on_register (LvCompiler *compiler, const LvNode *node, gint32 value, LvBranch branch)
{
  emit_branch (compiler, node, branch.sense ? LV_OP_JUMP_NOT_EQUAL : LV_OP_JUMP_EQUAL, value,
               lv_emit_constant (compiler, LV_TYPE_BOOLEAN, FALSE), branch);
}

void
lv_compile_branch_on_value (LvCompiler *compiler, const LvNode *condition, LvBranch branch,
                            gint32 temporary)
{
  branch_on_register (compiler, condition,
                      lv_compile_expression (compiler, condition, LV_TYPE_BOOLEAN, temporary),
                      branch);
}

static gboolean
is_logic (const LvNode *node)
{
  return node->kind == LV_NODE_NOT || node->kind == LV_NODE_AND || node->kind == LV_NODE_OR;
}

/* A *test* is an operand of NOT, AND or OR that is none of those itself. Where AND and OR evaluate
 * both sides, all tests are evaluated first, and wait in registers for the jumps. */
typedef struct
{
  gint32 slots[LV_MOST_WAITING_TESTS];
  guint n_evaluated;
  guint n_used;
} WaitingTests;

static guint
count_tests (const LvNode *node)
{
  guint count = 0;

  if (!is_logic (node))
    return 1;
  LV_FOR_EACH_CHILD (child, node)
    count += count_tests (child);
  return count;
}

/* Each test keeps two temporaries, so the optimiser can put off a comparison until its jump. */
static void
evaluate_tests (LvCompiler *compiler, const LvNode *node, WaitingTests *tests)
{
  if (!is_logic (node))
    {
      gint32 temporary = 2 * tests->n_evaluated;

      tests->slots[tests->n_evaluated++] =
          lv_compile_expression (compiler, node, LV_TYPE_BOOLEAN, temporary);
      return;
    }
  LV_FOR_EACH_CHILD (child, node)
    evaluate_tests (compiler, child, tests);
  lv_emit_value_step (compiler, node, 0);
}

static void
branch_on_test (LvCompiler *compiler, const LvNode *node, LvBranch branch)
{
  if (node->kind < LV_NODE_EQUAL || node->kind > LV_NODE_GREATER_EQUAL)
    return lv_compile_branch_on_value (compiler, node, branch, 0);

  gint32 operands[2];
  guint16 comparison = lv_compile_operands (compiler, node, 0, operands);

  if (!branch.sense)
    lv_comparison_negate (&comparison, &operands[0], &operands[1]);
  branch.steps_settled++;
  emit_branch (compiler, node, lv_comparison_jump (comparison), operands[0], operands[1], branch);
  lv_emit_value_step (compiler, node, 0);
}

/* Emits the jumps of a condition. Unless its tests are `waiting`, it evaluates each in turn. */
static void
compile_jumps (LvCompiler *compiler, const LvNode *node, LvBranch branch, WaitingTests *waiting)
{
  if (!is_logic (node))
    {
      if (waiting != NULL)
        branch_on_register (compiler, node, waiting->slots[waiting->n_used++], branch);
      else
        branch_on_test (compiler, node, branch);
      return;
    }

  branch.steps_settled += waiting == NULL;
  if (node->kind == LV_NODE_NOT)
    {
      branch.sense = !branch.sense;
      compile_jumps (compiler, node->first_child, branch, waiting);
    }
  else
    {
      /* The left operand jumps if it alone decides the whole. */
      gboolean decisive = node->kind == LV_NODE_OR;
      LvBranch early =
          decisive == branch.sense ? branch : (LvBranch){ decisive, lv_emit_new_label (compiler) };

      compile_jumps (compiler, node->first_child, early, waiting);
      compile_jumps (compiler, node->last_child, branch, waiting);
      if (early.label != branch.label)
        lv_emit_place (compiler, early.label);
    }
  if (waiting == NULL)
    lv_emit_value_step (compiler, node, 0);
}

void
lv_compile_branch (LvCompiler *compiler, const LvNode *condition, LvBranch branch)
{
  guint n_waiting = compiler->traits->evaluates_both_sides ? count_tests (condition) : 0;
  WaitingTests tests = { 0 };

  if (compiler->code->kind != LV_CODE_FAST || n_waiting > LV_MOST_WAITING_TESTS)
    lv_compile_branch_on_value (compiler, condition, branch, 0);
  else if (n_waiting <= 1)
    compile_jumps (compiler, condition, branch, NULL);
  else
    {
      evaluate_tests (compiler, condition, &tests);
      compile_jumps (compiler, condition, branch, &tests);
    }
}
