/* Compiles a program, and its statements other than loops and calls. */
#include "engine/compiler/lv-compiler.h"

/* Evaluates what a statement stores: the expression `source`, or the input if that is an INPUT. */
static gint32
compile_stored_value (LvCompiler *compiler, const LvNode *source, gint32 temporary)
{
  if (source->kind == LV_NODE_INPUT)
    {
      lv_emit (compiler, source, LV_OP_INPUT, temporary, 0, 0);
      return temporary;
    }
  return lv_compile_expression (compiler, source, lv_traits_stored_types (compiler->traits),
                                temporary);
}

static void
compile_store (LvCompiler *compiler, const LvNode *place, const LvNode *source)
{
  if (place->kind == LV_NODE_VARIABLE)
    {
      lv_compile_assignment (compiler, place, compile_stored_value (compiler, source, 0));
      return;
    }

  LvCellOperands cell = lv_compile_cell (compiler, place, 0);
  gint32 value = compile_stored_value (compiler, source, 1);

  lv_emit (compiler, place, LV_OP_STORE, cell.list, cell.index, value)->displacement =
      cell.displacement;
}

static void
compile_declare (LvCompiler *compiler, const LvNode *node)
{
  const LvNode *name = node->first_child;

  lv_compile_declaration (compiler, name,
                          name->next != NULL ? compile_stored_value (compiler, name->next, 0)
                                             : lv_emit_constant (compiler, LV_TYPE_UNASSIGNED, 0));
}

static void
compile_new_list (LvCompiler *compiler, const LvNode *node)
{
  const LvNode *name = node->first_child;
  gboolean declares = node->kind == LV_NODE_DECLARE_ARRAY;
  gint32 length = name->next != NULL
                      ? lv_compile_expression (compiler, name->next, LV_TYPE_INTEGER, 0)
                      : lv_emit_constant (compiler, LV_TYPE_INTEGER, 0);

  lv_emit (compiler, node, LV_OP_NEW_LIST, 0, length, 0)->types =
      declares ? LV_TYPE_UNASSIGNED : LV_TYPE_INTEGER;
  (declares ? lv_compile_declaration : lv_compile_assignment) (compiler, name, 0);
}

static void
compile_append (LvCompiler *compiler, const LvNode *node)
{
  gint32 list = lv_compile_list (compiler, node->first_child);

  lv_emit (compiler, node, LV_OP_APPEND, list, compile_stored_value (compiler, node->last_child, 0),
           0);
}

static void
compile_command (LvCompiler *compiler, const LvNode *node)
{
  gint32 argument = node->first_child != NULL
                        ? lv_compile_expression (compiler, node->first_child, LV_TYPES_VALUE, 0)
                        : lv_emit_constant (compiler, LV_TYPE_UNASSIGNED, 0);

  lv_emit (compiler, node, LV_OP_EXTENSION, 0, argument, 0);
}

/* Fast code leaves out an arm that is a SKIP. The jump in its place counts the SKIP's step. */
static gboolean
is_idle (const LvCompiler *compiler, const LvNode *arm)
{
  return compiler->code->kind == LV_CODE_FAST && arm != NULL && arm->kind == LV_NODE_SKIP;
}

static void
compile_if (LvCompiler *compiler, const LvNode *node)
{
  const LvNode *first = node->first_child->next;
  const LvNode *second = first->next;
  LvBranch past_first = { FALSE, lv_emit_new_label (compiler) };

  if (second != NULL && (is_idle (compiler, first) || is_idle (compiler, second)))
    {
      past_first.sense = is_idle (compiler, first);
      past_first.steps_settled = 1;
      compiler->idle_steps++;
      first = past_first.sense ? second : first;
      second = NULL;
    }
  lv_compile_branch (compiler, node->first_child, past_first);
  lv_compile_inner_statement (compiler, first);
  if (second == NULL)
    {
      lv_emit_place (compiler, past_first.label);
      return;
    }

  gint32 end = lv_emit_new_label (compiler);

  lv_emit_goto (compiler, node, end);
  lv_emit_place (compiler, past_first.label);
  lv_compile_inner_statement (compiler, second);
  lv_emit_place (compiler, end);
}

static void
compile_block (LvCompiler *compiler, const LvNode *node)
{
  LvOuterScope outer = lv_compile_open_scope (compiler, node);

  LV_FOR_EACH_CHILD (statement, node)
    lv_compile_statement (compiler, statement);
  lv_compile_close_scope (compiler, outer);
}

void
lv_compile_inner_statement (LvCompiler *compiler, const LvNode *node)
{
  LvOuterScope outer = lv_compile_open_scope (compiler, node);

  lv_compile_statement (compiler, node);
  lv_compile_close_scope (compiler, outer);
}

/* Compiles a statement that has one step of its own, before it does anything. */
static void
compile_action (LvCompiler *compiler, const LvNode *node)
{
  switch (node->kind)
    {
    case LV_NODE_ASSIGN:
      return compile_store (compiler, node->first_child, node->last_child);
    case LV_NODE_INPUT:
      return compile_store (compiler, node->first_child, node);
    case LV_NODE_DECLARE:
      return compile_declare (compiler, node);
    case LV_NODE_DECLARE_ARRAY:
    case LV_NODE_NEW_ARRAY:
    case LV_NODE_NEW_LIST:
      return compile_new_list (compiler, node);
    case LV_NODE_APPEND:
      return compile_append (compiler, node);
    case LV_NODE_COMMAND:
      return compile_command (compiler, node);
    case LV_NODE_IF:
      return compile_if (compiler, node);
    case LV_NODE_BREAK:
    case LV_NODE_CONTINUE:
      return lv_compile_break (compiler, node);
    case LV_NODE_GOTO:
    case LV_NODE_GOSUB:
      return lv_compile_jump_to_label (compiler, node);
    case LV_NODE_CALL:
      return lv_compile_call (compiler, node);
    case LV_NODE_RETURN:
      return lv_compile_return (compiler, node);
    case LV_NODE_PRINT:
      lv_emit (compiler, node, LV_OP_PRINT, 0,
               lv_compile_expression (compiler, node->first_child, LV_TYPES_VALUE, 0), 0);
      break;
    case LV_NODE_ACTION:
      lv_compile_builtin (compiler, node, 0);
      break;
    case LV_NODE_END:
      lv_emit (compiler, node, LV_OP_FINISH, 0, 0, 0);
      break;
    default:
      g_assert (node->kind == LV_NODE_SKIP);
    }
}

void
lv_compile_statement (LvCompiler *compiler, const LvNode *node)
{
  switch (node->kind)
    {
    case LV_NODE_COMMENT:
      return;
    case LV_NODE_BLOCK:
      return compile_block (compiler, node);
    case LV_NODE_LABEL:
      return lv_compile_label (compiler, node);
    case LV_NODE_PROCEDURE:
      return lv_compile_procedure (compiler, node);
    case LV_NODE_WHILE:
      return lv_compile_while (compiler, node, lv_emit_breakpoint_line (compiler, node));
    case LV_NODE_LOOP:
      return lv_compile_loop (compiler, node, lv_emit_breakpoint_line (compiler, node));
    case LV_NODE_FOR:
      return lv_compile_for (compiler, node, lv_emit_breakpoint_line (compiler, node));
    case LV_NODE_FOREACH:
      return lv_compile_foreach (compiler, node, lv_emit_breakpoint_line (compiler, node));
    default:
      lv_emit_statement_step (compiler, node, lv_emit_breakpoint_line (compiler, node));
      compile_action (compiler, node);
    }
}

void
lv_compile (const LvProgram *program, LvCode *code)
{
  const LvNode *root = program->tree->root;
  guint n_symbols = lv_symbols_count (program->tree->symbols);
  LvCompiler compiler = {
    .program = program,
    .traits = program->traits,
    .code = code,
    .meanings = g_new (LvMeaning, n_symbols),
    .declaration = LV_NONE,
    .scope = root,
  };

  for (guint i = 0; i < n_symbols; i++)
    compiler.meanings[i] = (LvMeaning){ LV_NONE, LV_NONE };
  lv_emit_place (&compiler, lv_emit_new_anchor (&compiler));
  if (lv_traits_bind_names (program->traits))
    lv_compile_find_procedures (&compiler);
  LV_FOR_EACH_CHILD (statement, root)
    lv_compile_statement (&compiler, statement);
  lv_emit (&compiler, root, LV_OP_FINISH, 0, 0, 0);
  code->n_steps += compiler.idle_steps; /* It bounds how far a run goes between anchors. */
  code->last_global = compiler.declaration;

  g_free (compiler.strings);
  g_free (compiler.meanings);
  g_clear_pointer (&compiler.procedures, g_hash_table_unref);
  g_clear_pointer (&compiler.labels, g_hash_table_unref);
}
