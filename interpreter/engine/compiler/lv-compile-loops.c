/* Compiles loops. Each has its test at the bottom, so that a pass costs one jump, and a step of
 * its own in every pass, so that even an empty loop can be paused. */
#include "engine/compiler/lv-compiler.h"

static LvLoop
new_loop (LvCompiler *compiler)
{
  LvLoop loop = { .declaration = compiler->declaration };

  loop.exit = lv_emit_new_label (compiler);
  loop.next_pass = lv_emit_new_label (compiler);
  return loop;
}

/* Compiles the body, which is the loop's last child, and returns the anchor at its top. */
static gint32
compile_body (LvCompiler *compiler, const LvNode *node, const LvLoop *loop, guint line)
{
  const LvLoop *outer = compiler->loop;
  gint32 top = lv_emit_new_anchor (compiler);

  lv_emit_place (compiler, top);
  if (node->kind == LV_NODE_LOOP)
    lv_emit_statement_step (compiler, node, line);
  compiler->loop = loop;
  lv_compile_statement (compiler, node->last_child);
  compiler->loop = outer;
  lv_emit_place (compiler, loop->next_pass);
  if (node->kind != LV_NODE_LOOP)
    lv_emit_statement_step (compiler, node, line);
  return top;
}

void
lv_compile_while (LvCompiler *compiler, const LvNode *node, guint line)
{
  LvLoop loop = new_loop (compiler);

  lv_emit_goto (compiler, node, loop.next_pass);
  lv_compile_branch (compiler, node->first_child,
                     (LvBranch){ TRUE, compile_body (compiler, node, &loop, line) });
  lv_emit_place (compiler, loop.exit);
}

/* The IF that a loop's body starts with, if one of its two arms is a BREAK; or else NULL. */
static const LvNode *
find_guard (const LvNode *body)
{
  const LvNode *first = body->kind == LV_NODE_BLOCK ? body->first_child : body;

  if (first == NULL || first->kind != LV_NODE_IF || lv_node_n_children (first) < 3)
    return NULL;
  return first->first_child->next->kind == LV_NODE_BREAK || first->last_child->kind == LV_NODE_BREAK
             ? first
             : NULL;
}

/* Lays out a loop with a guard as the WHILE that it is, with the guard at the bottom. A breakpoint
 * goes to the first statement of a line, so lines are still asked for in the text's order. */
static void
compile_guarded (LvCompiler *compiler, const LvNode *node, const LvNode *guard, const LvLoop *loop,
                 guint line)
{
  const LvNode *then = guard->first_child->next;
  const LvNode *way_out = then->kind == LV_NODE_BREAK ? then : then->next;
  const LvLoop *outer_loop = compiler->loop;
  guint guard_line = lv_emit_breakpoint_line (compiler, guard);
  guint way_out_line = 0;
  gint32 top = lv_emit_new_anchor (compiler);

  lv_emit_goto (compiler, node, loop->next_pass);
  lv_emit_place (compiler, top);
  compiler->loop = loop;

  LvOuterScope outer = lv_compile_open_scope (compiler, node->first_child);

  for (const LvNode *arm = then; arm != NULL; arm = arm->next)
    if (arm == way_out)
      way_out_line = lv_emit_breakpoint_line (compiler, arm);
    else
      lv_compile_statement (compiler, arm);
  for (const LvNode *rest = guard->next; rest != NULL; rest = rest->next)
    lv_compile_statement (compiler, rest);
  lv_compile_close_scope (compiler, outer);
  compiler->loop = outer_loop;

  lv_emit_place (compiler, loop->next_pass);
  lv_emit_statement_step (compiler, node, line);
  lv_emit_statement_step (compiler, guard, guard_line);
  lv_compile_branch (compiler, guard->first_child, (LvBranch){ way_out != then, top });
  lv_emit_statement_step (compiler, way_out, way_out_line);
}

void
lv_compile_loop (LvCompiler *compiler, const LvNode *node, guint line)
{
  LvLoop loop = new_loop (compiler);
  const LvNode *guard = find_guard (node->first_child);

  if (guard != NULL)
    compile_guarded (compiler, node, guard, &loop, line);
  else
    lv_emit_goto (compiler, node, compile_body (compiler, node, &loop, line));
  lv_emit_place (compiler, loop.exit);
}

/* Evaluates an expression into a register that belongs to the loop, and returns that. */
static gint32
compile_kept (LvCompiler *compiler, const LvNode *node, LvTypeSet allowed)
{
  gint32 kept = lv_emit_register (compiler);

  lv_emit (compiler, node, LV_OP_WRITE, kept, lv_compile_expression (compiler, node, allowed, 0),
           0);
  return kept;
}

static void
emit_integer (LvCompiler *compiler, const LvNode *node, gint32 slot, gint64 integer)
{
  lv_emit (compiler, node, LV_OP_MOVE, slot, lv_emit_constant (compiler, LV_TYPE_INTEGER, integer),
           0);
}

/* Without a step of its own, a FOR counts up, or down if it starts above its limit. */
static gint32
compile_step (LvCompiler *compiler, const LvNode *given, gint32 start, gint32 limit)
{
  gint32 step;

  if (lv_node_is_expression (given))
    {
      step = compile_kept (compiler, given, LV_TYPE_INTEGER);
      lv_emit (compiler, given, LV_OP_CHECK_STEP, step, 0, 0);
      return step;
    }

  gint32 chosen = lv_emit_new_label (compiler);

  step = lv_emit_register (compiler);
  emit_integer (compiler, given, step, 1);
  lv_emit_jump (compiler, given, LV_OP_JUMP_LESS_EQUAL, 0, start, limit, chosen);
  emit_integer (compiler, given, step, -1);
  lv_emit_place (compiler, chosen);
  return step;
}

void
lv_compile_for (LvCompiler *compiler, const LvNode *node, guint line)
{
  const LvNode *name = node->first_child;
  LvLoop loop = new_loop (compiler);

  lv_emit_statement_step (compiler, node, line);

  gint32 variable = lv_compile_name (compiler, name);
  gint32 start = compile_kept (compiler, lv_node_child (node, 1), LV_TYPE_INTEGER);
  gint32 limit = compile_kept (compiler, lv_node_child (node, 2), LV_TYPE_INTEGER);
  gint32 step = compile_step (compiler, lv_node_child (node, 3), start, limit);

  lv_compile_assignment (compiler, name, start);
  lv_emit_jump (compiler, node, LV_OP_FOR_SKIP, variable, limit, step, loop.exit);

  gint32 top = compile_body (compiler, node, &loop, line);

  lv_emit_check (compiler, name, variable, LV_TYPE_INTEGER);
  lv_emit_note_write (compiler, name, variable, FALSE);
  lv_emit_jump (compiler, node, LV_OP_FOR_NEXT, variable, limit, step, top);
  lv_emit_place (compiler, loop.exit);
}

/* Fills in the instruction that fetches an item, from all the kinds that the language has. */
static void
describe_items (const LvCompiler *compiler, LvInstruction *fetch)
{
  const LvKind *const *kinds = compiler->traits->kinds;
  gboolean are_packed = TRUE;

  for (; kinds != NULL && *kinds != NULL; kinds++)
    {
      fetch->types |= (*kinds)->items;
      are_packed &= (*kinds)->is_packed;
    }
  if (are_packed)
    fetch->opcode = LV_OP_FOREACH_PACKED;
}

void
lv_compile_foreach (LvCompiler *compiler, const LvNode *node, guint line)
{
  const LvNode *name = node->first_child;

  lv_emit_statement_step (compiler, node, line);

  gint32 collection = compile_kept (compiler, name->next, LV_TYPE_COLLECTION);
  gint32 position = lv_emit_register (compiler);
  LvOuterScope outer = lv_compile_open_scope (compiler, node);
  gint32 declaration = lv_compile_enter_name (compiler, name);
  gint32 variable = lv_code_declaration (compiler->code, declaration)->slot;
  LvLoop loop = new_loop (compiler);
  gint32 fetch = lv_emit_new_label (compiler);

  emit_integer (compiler, node, position, 0);
  lv_emit_goto (compiler, node, fetch);

  gint32 top = compile_body (compiler, node, &loop, line);

  lv_emit (compiler, node, LV_OP_RELEASE, variable, 0, 0);
  lv_emit_place (compiler, fetch);
  lv_emit_note_write (compiler, name, variable, TRUE);
  describe_items (compiler, lv_emit_jump (compiler, node, LV_OP_FOREACH_NEXT, variable, collection,
                                          position, top));
  lv_emit_place (compiler, loop.exit);
  lv_compile_close_scope (compiler, outer);
  lv_emit (compiler, node, LV_OP_RELEASE, collection, 0, 0);
}

void
lv_compile_leave_loop (LvCompiler *compiler, const LvNode *node)
{
  const LvLoop *loop = compiler->loop;

  if (loop != NULL)
    {
      lv_compile_unwind (compiler, node, loop->declaration);
      lv_emit_goto (compiler, node, node->kind == LV_NODE_CONTINUE ? loop->next_pass : loop->exit);
    }
  else if (compiler->in_procedure)
    {
      lv_compile_unwind (compiler, node, LV_NONE);
      lv_emit (compiler, node, LV_OP_RETURN_BREAKING, 0, 0, 0);
    }
  else
    lv_emit_fault (compiler, node, LV_FAULT_STRAY_BREAK);
}

void
lv_compile_break (LvCompiler *compiler, const LvNode *node)
{
  if (compiler->loop == NULL && compiler->traits->ignores_stray_break)
    return;
  if (compiler->loop == NULL && compiler->in_procedure)
    lv_emit (compiler, node, LV_OP_CHECK_LOOP, 0, 0, 0);
  lv_compile_leave_loop (compiler, node);
}
