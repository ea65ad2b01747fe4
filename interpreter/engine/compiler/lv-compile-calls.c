/* Compiles procedures and their calls.
 *
 * Procedures are declared only at the top level. So a name that still means a procedure when it is
 * called means the last one declared with it, and the call is direct. */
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
  if (node->kind >= LV_NODE_WHILE && node->kind <= LV_NODE_FOREACH)
    return FALSE;
  LV_FOR_EACH_CHILD (child, node)
    if (can_break_out (child))
      return TRUE;
  return node->kind == LV_NODE_BREAK;
}

/* Where only integers are stored, all that can replace a list is another one. */
static gboolean
can_replace_lists (const LvCompiler *compiler)
{
  const LvNode *node = compiler->program->tree->root;

  if (!compiler->traits->stores_only_integers || compiler->traits->scoping == LV_SCOPE_GLOBAL)
    return TRUE;
  while (node != NULL && node->kind != LV_NODE_NEW_ARRAY && node->kind != LV_NODE_NEW_LIST)
    node = lv_node_walk (node);
  return node != NULL;
}

void
lv_compile_find_procedures (LvCompiler *compiler)
{
  compiler->procedures = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  LV_FOR_EACH_CHILD (node, compiler->program->tree->root)
    if (node->kind == LV_NODE_PROCEDURE)
      {
        Procedure *procedure = g_new (Procedure, 1);

        procedure->node = node;
        procedure->entry = lv_emit_new_anchor (compiler);
        procedure->parameter =
            lv_compile_new_declaration (compiler, node->first_child->next, node, LV_NONE);
        compiler->breaks_leave_procedures |= can_break_out (node);
        g_hash_table_insert (compiler->procedures, GUINT_TO_POINTER (node->first_child->symbol),
                             procedure);
      }
  compiler->replaces_lists =
      g_hash_table_size (compiler->procedures) > 0 && can_replace_lists (compiler);
  if (compiler->traits->scoping != LV_SCOPE_DYNAMIC)
    lv_compile_declare_ahead (compiler);
}

static const Procedure *
find_procedure (const LvCompiler *compiler, const LvNode *name)
{
  if (compiler->procedures == NULL)
    return NULL;
  return g_hash_table_lookup (compiler->procedures, GUINT_TO_POINTER (name->symbol));
}

void
lv_compile_procedure (LvCompiler *compiler, const LvNode *node)
{
  const Procedure *procedure = find_procedure (compiler, node->first_child);

  if (procedure == NULL || node->parent->kind != LV_NODE_PROGRAM)
    return lv_emit_fault (compiler, node, LV_FAULT_UNSUPPORTED);
  if (compiler->traits->scoping == LV_SCOPE_DYNAMIC)
    lv_compile_declaration (compiler, node->first_child,
                            lv_emit_constant (compiler, LV_TYPE_PROCEDURE, 0));
  if (procedure->node != node)
    return;

  gint32 top_level = compiler->declaration;
  gint32 after = lv_emit_new_label (compiler);

  lv_emit_goto (compiler, node, after);
  lv_emit_place (compiler, procedure->entry);
  lv_compile_enter (compiler, procedure->parameter);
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

/* An alias does not count as a reference to its list, so where the call could take that from its
 * name, the caller holds on to it. */
static void
compile_cell_reference (LvCompiler *compiler, const LvNode *argument)
{
  LvCellOperands cell = lv_compile_cell (compiler, argument, 0);

  lv_emit (compiler, argument, LV_OP_ALIAS_CELL, 0, cell.list, cell.index)->displacement =
      cell.displacement;
  if (compiler->replaces_lists)
    {
      lv_emit (compiler, argument, LV_OP_ALIAS, 1, cell.list, 0);
      lv_compile_hold (compiler, argument, 1);
    }
}

/* Makes an alias of the argument for a ref parameter, in the first temporary. */
static gint32
compile_reference (LvCompiler *compiler, const LvNode *argument)
{
  if (argument->kind == LV_NODE_VARIABLE)
    {
      gint32 slot = lv_compile_name (compiler, argument);

      lv_emit_check (compiler, argument, slot,
                     LV_TYPE_UNASSIGNED | LV_TYPES_VALUE | LV_TYPE_ALIAS | LV_TYPE_LIST);
      lv_emit (compiler, argument,
               compiler->traits->stores_only_integers ? LV_OP_ALIAS : LV_OP_ALIAS_ANY, 0, slot, 0);
    }
  else if (argument->kind == LV_NODE_INDEX)
    compile_cell_reference (compiler, argument);
  else
    lv_emit_fault (compiler, argument, LV_FAULT_NOT_A_PLACE);
  return 0;
}

/* Places and returns the anchor where the call that is being compiled resumes in one way. */
static gint32
place_resumption (LvCompiler *compiler, LvResumption way)
{
  LvCode *code = compiler->code;
  gint32 label = lv_emit_new_anchor (compiler);

  lv_emit_place (compiler, label);
  code->instructions[code->length - 1].a = code->call_sites->len;
  code->instructions[code->length - 1].b = way + 1;
  return label;
}

void
lv_compile_call_site (LvCompiler *compiler, const LvNode *node, gint32 entry, gint32 parameter,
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
      site.resumes[LV_RESUME_BREAKING] = place_resumption (compiler, LV_RESUME_BREAKING);
      lv_compile_leave_loop (compiler, node);
    }
  site.resumes[LV_RESUME_NORMALLY] = place_resumption (compiler, LV_RESUME_NORMALLY);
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

  LvOuterScope outer = lv_compile_open_scope (compiler, node);
  gint32 argument = procedure->node->first_child->next->kind == LV_NODE_REF_PARAMETER
                        ? compile_reference (compiler, name->next)
                        : lv_compile_expression (compiler, name->next,
                                                 lv_traits_stored_types (compiler->traits), 0);

  lv_compile_call_site (compiler, node, procedure->entry, procedure->parameter, argument);
  lv_compile_close_scope (compiler, outer);
}

void
lv_compile_return (LvCompiler *compiler, const LvNode *node)
{
  if (compiler->in_procedure)
    lv_compile_unwind (compiler, node, LV_NONE);
  lv_emit (compiler, node, LV_OP_RETURN, 0, 0, 0);
}
