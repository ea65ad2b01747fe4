/* Compiles the operations that a language adds. */
#include "engine/compiler/lv-compiler.h"

static guint
number_of (LvCode *code, const LvBuiltin *builtin)
{
  guint number = code->builtins->len;

  if (!g_ptr_array_find (code->builtins, builtin, &number))
    g_ptr_array_add (code->builtins, (gpointer)builtin);
  return number;
}

/* Tells the instruction of an overloaded operator what it is on the plain operator's operands. */
static void
add_plain_case (const LvCompiler *compiler, const LvNode *node, LvInstruction *instruction)
{
  gboolean is_unary = node->first_child == node->last_child;

  instruction->plain = lv_plain_opcode (compiler->traits, node->kind);
  instruction->types = is_unary ? LV_TYPE_PAIR | LV_TYPE_UNASSIGNED : LV_TYPE_INTEGER;
}

/* Evaluates the last child of a GATHER for each item, into a list, whose register it returns. The
 * whole loop is one step, since a run cannot change codes while temporaries hold values. */
static gint32
gather (LvCompiler *compiler, const LvNode *node, gint32 temporary)
{
  const LvNode *name = node->first_child;
  gint32 zero = lv_emit_constant (compiler, LV_TYPE_INTEGER, 0);
  gint32 source = lv_compile_expression (compiler, name->next, LV_TYPE_COLLECTION, temporary);
  gint32 collection = lv_emit_register (compiler);
  gint32 position = lv_emit_register (compiler);
  gint32 variable = lv_emit_register (compiler);
  gint32 list = lv_emit_register (compiler);
  gint32 top = lv_emit_new_label (compiler);
  gint32 fetch = lv_emit_new_label (compiler);
  LvMeaning outer = compiler->meanings[name->symbol];

  lv_emit (compiler, node, LV_OP_WRITE, collection, source, 0);
  lv_emit (compiler, node, LV_OP_MOVE, position, zero, 0);
  lv_emit (compiler, node, LV_OP_MOVE, variable, zero, 0);
  lv_emit (compiler, node, LV_OP_NEW_LIST, list, zero, 0)->types = LV_TYPE_INTEGER;
  lv_emit_goto (compiler, node, fetch);

  lv_emit_place (compiler, top);
  compiler->meanings[name->symbol].slot = variable;
  compiler->gatherings++;
  lv_emit (compiler, node, LV_OP_APPEND, list,
           lv_compile_expression (compiler, node->last_child, LV_TYPES_VALUE, temporary), 0);
  compiler->gatherings--;
  compiler->meanings[name->symbol] = outer;

  lv_emit_place (compiler, fetch);
  lv_compile_fetch (compiler, node, variable, collection, position, top);
  lv_emit (compiler, node, LV_OP_RELEASE, variable, 0, 0);
  lv_emit (compiler, node, LV_OP_RELEASE, collection, 0, 0);
  return list;
}

static void
compile_operands (LvCompiler *compiler, const LvNode *node, gint32 temporary, gint32 *slots)
{
  const LvBuiltin *builtin = lv_builtin_of (compiler->traits, node);
  const LvNode *child = node->first_child;

  for (gint32 i = 0; i < LV_MOST_OPERANDS && child != NULL; i++, child = child->next)
    {
      slots[i] = lv_compile_expression (compiler, child, builtin->operands[i].types, temporary + i);
      if (builtin->operands[i].check != NULL)
        lv_emit (compiler, node, LV_OP_CHECK_OPERAND, slots[i], i, 0)->builtin =
            number_of (compiler->code, builtin);
    }
}

LvTypeSet
lv_compile_builtin (LvCompiler *compiler, const LvNode *node, gint32 result)
{
  const LvBuiltin *builtin = lv_builtin_of (compiler->traits, node);
  gint32 none = lv_emit_constant (compiler, LV_TYPE_UNASSIGNED, 0);
  gint32 slots[LV_MOST_OPERANDS] = { none, none, none };

  if (node->kind == LV_NODE_GATHER)
    slots[0] = gather (compiler, node, result);
  else
    compile_operands (compiler, node, result, slots);

  LvInstruction *instruction = lv_emit (compiler, node, LV_OP_BUILTIN, result, slots[0], slots[1]);

  instruction->d = slots[2];
  instruction->builtin = number_of (compiler->code, builtin);
  if (!lv_node_has_builtin (node))
    add_plain_case (compiler, node, instruction);
  else if (node->kind != LV_NODE_BUILTIN)
    lv_emit (compiler, node, LV_OP_RELEASE, node->kind == LV_NODE_GATHER ? slots[0] : result, 0, 0);
  return builtin->result;
}
