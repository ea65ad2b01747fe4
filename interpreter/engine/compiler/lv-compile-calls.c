/* Compiles procedures and their calls, and labels and the jumps to them.
 *
 * Procedures are declared only at the top level, before anything runs. So a name that still means
 * a procedure when it is called means the last one declared with it, and the call is direct. */
#include "engine/compiler/lv-compiler.h"

typedef struct
{
  const LvNode *node;
  gint32 entry;     /* its anchor */
  gint32 parameter; /* its declaration */
} Procedure;

/* Whether `node` holds a BREAK that is not within a loop that it also holds. */
static gboolean
can_break_out (const LvNode *node)
{
  if (node->kind == LV_NODE_LOOP)
    return FALSE;
  LV_FOR_EACH_CHILD (child, node)
    if (can_break_out (child))
      return TRUE;
  return node->kind == LV_NODE_BREAK;
}

void
lv_compile_find_procedures (LvCompiler *compiler)
{
  compiler->procedures = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  LV_FOR_EACH_CHILD (node, compiler->program->tree->root)
    if (node->kind == LV_NODE_PROCEDURE)
      {
        Procedure *procedure = g_new (Procedure, 1);
        LvOuterScope outer = lv_compile_open_scope (compiler, node);

        procedure->node = node;
        procedure->entry = lv_emit_new_anchor (compiler);
        procedure->parameter = lv_compile_enter_name (compiler, node->first_child->next);
        compiler->scope = outer.scope;
        compiler->declaration = outer.declaration;
        compiler->breaks_leave_procedures |= can_break_out (node);
        g_hash_table_insert (compiler->procedures, GUINT_TO_POINTER (node->first_child->symbol),
                             procedure);
      }
}

static const Procedure *
find_procedure (const LvCompiler *compiler, const LvNode *name)
{
  return g_hash_table_lookup (compiler->procedures, GUINT_TO_POINTER (name->symbol));
}

void
lv_compile_procedure (LvCompiler *compiler, const LvNode *node)
{
  const Procedure *procedure = find_procedure (compiler, node->first_child);

  lv_compile_declaration (compiler, node->first_child,
                          lv_emit_constant (compiler, LV_TYPE_PROCEDURE, 0));
  if (procedure->node != node)
    return;

  gint32 top_level = compiler->declaration;
  gint32 after = lv_emit_new_label (compiler);

  lv_emit_goto (compiler, node, after);
  lv_emit_place (compiler, procedure->entry);
  compiler->declaration = procedure->parameter;
  compiler->in_procedure = TRUE;

  /* The body's declarations end together with the parameter. */
  LvOuterScope outer = lv_compile_open_scope (compiler, node->last_child);

  LV_FOR_EACH_CHILD (statement, node->last_child)
    lv_compile_statement (compiler, statement);
  outer.declaration = LV_NONE;
  lv_compile_close_scope (compiler, outer);
  lv_emit (compiler, node, LV_OP_RETURN, 0, 0, 0);
  compiler->in_procedure = FALSE;
  compiler->declaration = top_level;
  lv_emit_place (compiler, after);
}

/* Makes an alias of the argument for a ref parameter, in the first temporary. */
static gint32
compile_reference (LvCompiler *compiler, const LvNode *argument)
{
  if (argument->kind == LV_NODE_VARIABLE)
    {
      gint32 slot = lv_compile_name (compiler, argument);

      lv_emit_check (compiler, argument, slot,
                     LV_TYPE_UNASSIGNED | LV_TYPE_INTEGER | LV_TYPE_ALIAS | LV_TYPE_LIST);
      lv_emit (compiler, argument, LV_OP_ALIAS, 0, slot, 0);
    }
  else if (argument->kind == LV_NODE_INDEX)
    {
      LvCellOperands cell = lv_compile_cell (compiler, argument, 0);

      lv_emit (compiler, argument, LV_OP_ALIAS_CELL, 0, cell.list, cell.index)->displacement =
          cell.displacement;
    }
  else
    lv_emit_fault (compiler, argument, LV_FAULT_NOT_A_PLACE);
  return 0;
}

/* Emits a GOSUB, or a CALL that binds `parameter` to `argument`, and what follows its return. */
static void
emit_call (LvCompiler *compiler, const LvNode *node, gint32 entry, gint32 parameter,
           gint32 argument)
{
  LvCode *code = compiler->code;
  LvCallSite site = { node, { LV_NONE, LV_NONE }, parameter, compiler->loop != NULL };

  if (parameter == LV_NONE)
    lv_emit_jump (compiler, node, LV_OP_GOSUB, 0, 0, code->call_sites->len, entry);
  else
    {
      gint32 slot = lv_code_declaration (code, parameter)->slot;

      lv_emit_note_write (compiler, node, slot, TRUE);
      lv_emit_jump (compiler, node, LV_OP_CALL, slot, argument, code->call_sites->len, entry);
    }

  /* A BREAK that ends the procedure carries on from here, as if it were written here. */
  if (compiler->breaks_leave_procedures)
    {
      site.resumes[LV_RESUME_BREAKING] = lv_emit_new_anchor (compiler);
      lv_emit_place (compiler, site.resumes[LV_RESUME_BREAKING]);
      lv_compile_leave_loop (compiler, node);
    }
  site.resumes[LV_RESUME_NORMALLY] = lv_emit_new_anchor (compiler);
  lv_emit_place (compiler, site.resumes[LV_RESUME_NORMALLY]);
  g_array_append_val (code->call_sites, site);
}

void
lv_compile_call (LvCompiler *compiler, const LvNode *node)
{
  const LvNode *name = node->first_child;
  const Procedure *procedure = find_procedure (compiler, name);

  lv_emit_check (compiler, name, lv_compile_name (compiler, name), LV_TYPE_PROCEDURE);
  if (procedure == NULL)
    return;

  gint32 argument = procedure->node->first_child->next->kind == LV_NODE_REF_PARAMETER
                        ? compile_reference (compiler, name->next)
                        : lv_compile_expression (compiler, name->next, LV_TYPE_INTEGER, 0);

  emit_call (compiler, node, procedure->entry, procedure->parameter, argument);
}

/* The anchor of the LABEL that `node` is or names, or LV_NONE. */
static gint32
find_label (LvCompiler *compiler, const LvNode *node)
{
  if (compiler->labels == NULL)
    {
      compiler->labels = g_hash_table_new (g_int64_hash, g_int64_equal);
      for (const LvNode *each = compiler->program->tree->root; each; each = lv_node_walk (each))
        if (each->kind == LV_NODE_LABEL)
          g_hash_table_insert (compiler->labels, (gpointer)&each->integer,
                               GINT_TO_POINTER (lv_emit_new_anchor (compiler) + 1));
    }
  return GPOINTER_TO_INT (g_hash_table_lookup (compiler->labels, &node->integer)) - 1;
}

void
lv_compile_label (LvCompiler *compiler, const LvNode *node)
{
  lv_emit_place (compiler, find_label (compiler, node));
}

void
lv_compile_jump_to_label (LvCompiler *compiler, const LvNode *node)
{
  gint32 label = find_label (compiler, node);

  if (label == LV_NONE)
    lv_emit_fault (compiler, node, LV_FAULT_MISSING_LABEL);
  else if (node->kind == LV_NODE_GOTO)
    lv_emit_goto (compiler, node, label);
  else
    emit_call (compiler, node, label, LV_NONE, 0);
}
