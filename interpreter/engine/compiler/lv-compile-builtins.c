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

LvTypeSet
lv_compile_builtin (LvCompiler *compiler, const LvNode *node, gint32 result)
{
  const LvBuiltin *builtin = lv_builtin_of (compiler->traits, node);
  guint number = number_of (compiler->code, builtin);
  gint32 none = lv_emit_constant (compiler, LV_TYPE_UNASSIGNED, 0);
  gint32 slots[LV_MOST_OPERANDS] = { none, none, none };
  const LvNode *child = node->first_child;

  for (gint32 i = 0; i < LV_MOST_OPERANDS && child != NULL; i++, child = child->next)
    {
      slots[i] = lv_compile_expression (compiler, child, builtin->operands[i].types, result + i);
      if (builtin->operands[i].check != NULL)
        lv_emit (compiler, node, LV_OP_CHECK_OPERAND, slots[i], i, 0)->builtin = number;
    }

  LvInstruction *instruction = lv_emit (compiler, node, LV_OP_BUILTIN, result, slots[0], slots[1]);

  instruction->d = slots[2];
  instruction->builtin = number;
  if (node->kind != LV_NODE_BUILTIN)
    add_plain_case (compiler, node, instruction);
  return builtin->result;
}
