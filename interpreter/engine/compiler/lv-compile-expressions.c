/* Compiles expressions for their value. */
#include "engine/compiler/lv-compiler.h"
#include "text/lv-limits.h"

/* How a binary operator compiles. */
typedef struct
{
  LvOpcode opcode;
  LvTypeSet left; /* the types that each operand may have */
  LvTypeSet right;
  LvTypeSet result;
  gboolean swapped; /* a > b is b < a */
} Operation;

static Operation
arithmetic (LvOpcode opcode)
{
  return (Operation){ opcode, LV_TYPE_INTEGER, LV_TYPE_INTEGER, LV_TYPE_INTEGER };
}

static Operation
predicate (LvOpcode opcode, LvTypeSet operands, gboolean swapped)
{
  return (Operation){ opcode, operands, operands, LV_TYPE_BOOLEAN, swapped };
}

static Operation
operation_of (const LvTraits *traits, LvNodeKind kind)
{
  gboolean narrow = traits->integer_bits == 32;
  gboolean only_integers = traits->equality == LV_EQUALITY_INTEGERS;

  switch (kind)
    {
    case LV_NODE_ADD:
      return arithmetic (narrow ? LV_OP_ADD_32 : LV_OP_ADD);
    case LV_NODE_MULTIPLY:
      return arithmetic (narrow ? LV_OP_MULTIPLY_32 : LV_OP_MULTIPLY);
    case LV_NODE_SUBTRACT:
      return arithmetic (narrow ? LV_OP_SUBTRACT_32 : LV_OP_SUBTRACT);
    case LV_NODE_DIVIDE:
      return arithmetic (LV_OP_DIVIDE);
    case LV_NODE_MODULO:
      return arithmetic (LV_OP_MODULO);
    case LV_NODE_EQUAL:
      return only_integers ? predicate (LV_OP_EQUAL, LV_TYPE_INTEGER, FALSE)
                           : predicate (LV_OP_SAME, LV_TYPES_VALUE, FALSE);
    case LV_NODE_NOT_EQUAL:
      return only_integers ? predicate (LV_OP_NOT_EQUAL, LV_TYPE_INTEGER, FALSE)
                           : predicate (LV_OP_DIFFERENT, LV_TYPES_VALUE, FALSE);
    case LV_NODE_LESS:
    case LV_NODE_GREATER:
      return predicate (LV_OP_LESS, LV_TYPE_INTEGER, kind == LV_NODE_GREATER);
    case LV_NODE_LESS_EQUAL:
    case LV_NODE_GREATER_EQUAL:
      return predicate (LV_OP_LESS_EQUAL, LV_TYPE_INTEGER, kind == LV_NODE_GREATER_EQUAL);
    case LV_NODE_AND:
    case LV_NODE_OR:
      return predicate (kind == LV_NODE_AND ? LV_OP_BOTH : LV_OP_EITHER, LV_TYPE_BOOLEAN, FALSE);
    case LV_NODE_PAIR:
      return (Operation){ LV_OP_PAIR, LV_TYPES_VALUE, LV_TYPES_VALUE, LV_TYPE_PAIR };
    default:
      g_assert_not_reached ();
    }
}

LvOpcode
lv_plain_opcode (const LvTraits *traits, LvNodeKind kind)
{
  if (kind == LV_NODE_FIRST || kind == LV_NODE_SECOND)
    return kind == LV_NODE_FIRST ? LV_OP_FIRST : LV_OP_SECOND;
  return operation_of (traits, kind).opcode;
}

LvOpcode
lv_compile_operands (LvCompiler *compiler, const LvNode *node, gint32 temporary, gint32 operands[2])
{
  Operation operation = operation_of (compiler->traits, node->kind);
  gint32 left = lv_compile_expression (compiler, node->first_child, operation.left, temporary);
  gint32 right = lv_compile_expression (compiler, node->last_child, operation.right, temporary + 1);

  operands[0] = operation.swapped ? right : left;
  operands[1] = operation.swapped ? left : right;
  return operation.opcode;
}

static gboolean
short_circuits (const LvCompiler *compiler, const LvNode *node)
{
  return (node->kind == LV_NODE_AND || node->kind == LV_NODE_OR)
         && !compiler->traits->evaluates_both_sides;
}

static void
compile_short_circuit (LvCompiler *compiler, const LvNode *node, gint32 result)
{
  gboolean decisive = node->kind == LV_NODE_OR;
  gint32 decided = lv_emit_new_label (compiler);
  gint32 end = lv_emit_new_label (compiler);

  lv_compile_branch_on_value (compiler, node->first_child, (LvBranch){ decisive, decided }, result);

  gint32 right = lv_compile_expression (compiler, node->last_child, LV_TYPE_BOOLEAN, result);

  lv_emit (compiler, node, LV_OP_MOVE, result, right, 0);
  lv_emit_goto (compiler, node, end);
  lv_emit_place (compiler, decided);
  lv_emit (compiler, node, LV_OP_MOVE, result,
           lv_emit_constant (compiler, LV_TYPE_BOOLEAN, decisive), 0);
  lv_emit_place (compiler, end);
}

gint32
lv_compile_list (LvCompiler *compiler, const LvNode *name)
{
  gint32 slot = lv_compile_name (compiler, name);

  lv_emit_check (compiler, name, slot, LV_TYPE_LIST);
  return slot;
}

/* Fast code takes the `+ 1` of `v[i + 1]` as a displacement, which costs nothing. */
static gboolean
is_displaced (const LvCompiler *compiler, const LvNode *index)
{
  return compiler->code->kind == LV_CODE_FAST
         && (index->kind == LV_NODE_ADD || index->kind == LV_NODE_SUBTRACT)
         && compiler->traits->overloads[index->kind] == NULL
         && index->last_child->kind == LV_NODE_INTEGER && index->last_child->integer >= 0
         && index->last_child->integer <= G_MAXINT32 / LV_MAX_DEPTH;
}

LvCellOperands
lv_compile_cell (LvCompiler *compiler, const LvNode *node, gint32 temporary)
{
  LvCellOperands cell = { lv_compile_list (compiler, node->first_child), 0,
                          -(gint32)compiler->traits->first_index };
  const LvNode *index = node->last_child;

  for (; is_displaced (compiler, index); index = index->first_child)
    cell.displacement += (index->kind == LV_NODE_ADD ? 1 : -1) * index->last_child->integer;
  cell.index = lv_compile_expression (compiler, index, LV_TYPE_INTEGER, temporary);
  for (; index->parent != node; index = index->parent)
    lv_emit_value_step (compiler, index->parent, temporary);
  return cell;
}

/* Each of the next three puts a value in `result`, and returns the types that it may have. */

static LvTypeSet
compile_unary (LvCompiler *compiler, const LvNode *node, gint32 result)
{
  const LvNode *operand = node->first_child;

  switch (node->kind)
    {
    case LV_NODE_NEGATE:
      {
        gint32 value = lv_compile_expression (compiler, operand, LV_TYPE_INTEGER, result);

        lv_emit (compiler, node, lv_plain_opcode (compiler->traits, LV_NODE_SUBTRACT), result,
                 lv_emit_constant (compiler, LV_TYPE_INTEGER, 0), value);
        return LV_TYPE_INTEGER;
      }
    case LV_NODE_NOT:
      {
        gint32 value = lv_compile_expression (compiler, operand, LV_TYPE_BOOLEAN, result);

        lv_emit (compiler, node, LV_OP_EQUAL, result, value,
                 lv_emit_constant (compiler, LV_TYPE_BOOLEAN, FALSE));
        return LV_TYPE_BOOLEAN;
      }
    case LV_NODE_FUNCTION:
      lv_emit (compiler, node, LV_OP_EXTENSION, result,
               lv_compile_expression (compiler, operand, LV_TYPES_VALUE, result), 0);
      return LV_TYPES_VALUE;
    default:
      lv_emit (compiler, node, lv_plain_opcode (compiler->traits, node->kind), result,
               lv_compile_expression (compiler, operand, LV_TYPE_PAIR, result), 0);
      return LV_TYPES_VALUE;
    }
}

static LvTypeSet
compile_index (LvCompiler *compiler, const LvNode *node, gint32 result)
{
  LvCellOperands cell = lv_compile_cell (compiler, node, result);

  lv_emit (compiler, node, LV_OP_LOAD, result, cell.list, cell.index)->displacement =
      cell.displacement;
  return LV_TYPES_VALUE;
}

static LvTypeSet
compile_operator (LvCompiler *compiler, const LvNode *node, gint32 result)
{
  if (lv_builtin_of (compiler->traits, node) != NULL)
    return lv_compile_builtin (compiler, node, result);
  if (node->first_child == node->last_child)
    return compile_unary (compiler, node, result);
  if (node->kind == LV_NODE_INDEX)
    return compile_index (compiler, node, result);
  if (short_circuits (compiler, node))
    {
      compile_short_circuit (compiler, node, result);
      return LV_TYPE_BOOLEAN;
    }

  gint32 operands[2];
  LvOpcode opcode = lv_compile_operands (compiler, node, result, operands);

  lv_emit (compiler, node, opcode, result, operands[0], operands[1]);
  return operation_of (compiler->traits, node->kind).result;
}

gint32
lv_compile_expression (LvCompiler *compiler, const LvNode *node, LvTypeSet allowed,
                       gint32 temporary)
{
  gint32 slot = temporary;
  LvTypeSet types;

  switch (node->kind)
    {
    case LV_NODE_INTEGER:
    case LV_NODE_BOOLEAN:
      types = node->kind == LV_NODE_INTEGER ? LV_TYPE_INTEGER : LV_TYPE_BOOLEAN;
      slot = lv_emit_constant (compiler, types,
                               compiler->traits->integer_bits == 32 ? (gint32)node->integer
                                                                    : node->integer);
      break;
    case LV_NODE_STRING:
      types = LV_TYPE_STRING;
      slot = lv_emit_string (compiler, node->symbol);
      break;
    case LV_NODE_VARIABLE:
      types = allowed;
      lv_emit (compiler, node, LV_OP_READ, slot, lv_compile_name (compiler, node), 0)->types =
          types;
      break;
    default:
      types = compile_operator (compiler, node, slot);
    }
  if (!lv_node_is_literal (node))
    lv_emit_value_step (compiler, node, slot);
  if (types & ~allowed)
    lv_emit_check (compiler, node, slot, allowed);
  return slot;
}
