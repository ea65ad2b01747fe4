/* Compiles loops. Each has its test at the bottom, so that a pass costs one jump, and a step of
 * its own in every pass, so that even an empty loop can be paused. */
#include "engine/compiler/lv-compiler.h"

static LvLoop
new_loop (LvCompiler *compiler)
{
  LvLoop loop = { .declaration = compiler->declaration };

  /* With an anchor at its end, a loop stays in fast code though a breakpoint follows it. */
  loop.exit = lv_emit_new_anchor (compiler);
  loop.next_pass = lv_emit_new_label (compiler);
  return loop;
}

/* Places and returns the anchor at which each pass starts. */
static gint32
start_pass (LvCompiler *compiler)
{
  gint32 top = lv_emit_new_anchor (compiler);

  lv_emit_place (compiler, top);
  return top;
}

/* Compiles the body, which is the loop's last child. */
static void
compile_body (LvCompiler *compiler, const LvNode *node, const LvLoop *loop, guint line)
{
  const LvLoop *outer = compiler->loop;

  if (node->kind == LV_NODE_LOOP)
    lv_emit_statement_step (compiler, node, line);
  compiler->loop = loop;
  lv_compile_inner_statement (compiler, node->last_child);
  compiler->loop = outer;
  lv_emit_place (compiler, loop->next_pass);
  if (node->kind != LV_NODE_LOOP)
    lv_emit_statement_step (compiler, node, line);
}

void
lv_compile_while (LvCompiler *compiler, const LvNode *node, guint line)
{
  LvLoop loop = new_loop (compiler);

  lv_emit_goto (compiler, node, loop.next_pass);

  gint32 top = start_pass (compiler);

  compile_body (compiler, node, &loop, line);
  lv_compile_branch (compiler, node->first_child, (LvBranch){ TRUE, top });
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

  lv_emit_goto (compiler, node, loop->next_pass);
  compiler->loop = loop;

  gint32 top = start_pass (compiler);
  LvOuterScope outer = lv_compile_open_scope (compiler, node->first_child);

  for (const LvNode *arm = then; arm != NULL; arm = arm->next)
    if (arm == way_out)
      way_out_line = lv_emit_breakpoint_line (compiler, arm);
    else
      lv_compile_inner_statement (compiler, arm);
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
    {
      gint32 top = start_pass (compiler);

      compile_body (compiler, node, &loop, line);
      lv_emit_goto (compiler, node, top);
    }
  lv_emit_place (compiler, loop.exit);
}

/* Puts a value in a register that belongs to the loop, and returns that. In a procedure, each call
 * in progress needs its own. */
static gint32
keep (LvCompiler *compiler, const LvNode *node, gint32 value)
{
  if (compiler->in_procedure)
    return lv_compile_hold (compiler, node, value);

  gint32 kept = lv_emit_register (compiler);

  lv_emit (compiler, node, LV_OP_WRITE, kept, value, 0);
  return kept;
}

static gint32
compile_kept (LvCompiler *compiler, const LvNode *node, LvTypeSet allowed)
{
  return keep (compiler, node, lv_compile_expression (compiler, node, allowed, 0));
}

static gint32
integer_constant (LvCompiler *compiler, gint64 integer)
{
  return lv_emit_constant (compiler, LV_TYPE_INTEGER, integer);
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

  step = keep (compiler, given, integer_constant (compiler, 1));
  lv_emit_jump (compiler, given, LV_OP_JUMP_LESS_EQUAL, 0, start, limit, chosen);
  lv_emit (compiler, given, LV_OP_MOVE, step, integer_constant (compiler, -1), 0);
  lv_emit_place (compiler, chosen);
  return step;
}

/* A FOR counts in its variable's register. Where that may hold an alias, it counts in the register
 * of its start instead, and copies that to and fro. */
void
lv_compile_for (LvCompiler *compiler, const LvNode *node, guint line)
{
  const LvNode *name = node->first_child;
  gboolean copies = lv_traits_bind_names (compiler->traits);

  lv_emit_statement_step (compiler, node, line);

  LvOuterScope outer = lv_compile_open_scope (compiler, node);
  gint32 variable = lv_compile_name (compiler, name);
  gint32 start = compile_kept (compiler, lv_node_child (node, 1), LV_TYPE_INTEGER);
  gint32 limit = compile_kept (compiler, lv_node_child (node, 2), LV_TYPE_INTEGER);
  gint32 step = compile_step (compiler, lv_node_child (node, 3), start, limit);
  gint32 counter = copies ? start : variable;
  LvLoop loop = new_loop (compiler);

  lv_compile_assignment (compiler, name, start);
  lv_emit_jump (compiler, node, LV_OP_FOR_SKIP, counter, limit, step, loop.exit);

  gint32 top = start_pass (compiler);

  if (copies)
    lv_compile_assignment (compiler, name, counter);
  compile_body (compiler, node, &loop, line);
  lv_emit (compiler, name, copies ? LV_OP_READ : LV_OP_CHECK, counter, variable, 0)->types =
      LV_TYPE_INTEGER;
  lv_emit_note_write (compiler, name, variable, FALSE);
  lv_emit_jump (compiler, node, LV_OP_FOR_NEXT, counter, limit, step, top);
  if (copies)
    lv_compile_assignment (compiler, name, counter);
  lv_emit_place (compiler, loop.exit);
  lv_compile_close_scope (compiler, outer);
}

LvInstruction *
lv_compile_fetch (LvCompiler *compiler, const LvNode *node, gint32 variable, gint32 collection,
                  gint32 position, gint32 top)
{
  LvInstruction *fetch =
      lv_emit_jump (compiler, node, LV_OP_FOREACH_NEXT, variable, collection, position, top);

  for (const LvKind *const *kind = compiler->traits->kinds; kind != NULL && *kind != NULL; kind++)
    fetch->types |= (*kind)->items;
  return fetch;
}

/* Whether a FOREACH is sure to have an LvPacked, and a plain variable of its own. With labels, a
 * GOSUB could run the same loop to its end, which lets go of the collection. */
static gboolean
is_packed (LvCompiler *compiler)
{
  const LvTraits *traits = compiler->traits;

  for (const LvKind *const *kind = traits->kinds; kind != NULL && *kind != NULL; kind++)
    if (!(*kind)->is_packed)
      return FALSE;
  return traits->scoping == LV_SCOPE_LEXICAL && !traits->has_procedures
         && !lv_compile_has_labels (compiler);
}

void
lv_compile_foreach (LvCompiler *compiler, const LvNode *node, guint line)
{
  const LvNode *name = node->first_child;
  LvOpcode opcode = is_packed (compiler) ? LV_OP_FOREACH_PACKED : LV_OP_FOREACH_NEXT;

  lv_emit_statement_step (compiler, node, line);

  LvOuterScope outer = lv_compile_open_scope (compiler, node);
  gint32 collection = compile_kept (compiler, name->next, LV_TYPE_COLLECTION);
  gint32 position = keep (compiler, node, integer_constant (compiler, 0));
  gint32 variable = lv_compile_loop_variable (compiler, name);
  LvLoop loop = new_loop (compiler);
  gint32 fetch = lv_emit_new_label (compiler);

  lv_emit_goto (compiler, node, fetch);

  gint32 top = start_pass (compiler);

  compile_body (compiler, node, &loop, line);
  if (opcode == LV_OP_FOREACH_PACKED)
    lv_emit (compiler, node, LV_OP_RELEASE, variable, 0, 0);
  lv_emit_place (compiler, fetch);
  lv_emit_note_write (compiler, name, variable, TRUE);
  lv_compile_fetch (compiler, node, variable, collection, position, top)->opcode = opcode;
  lv_emit_place (compiler, loop.exit);
  lv_emit (compiler, node, LV_OP_RELEASE, collection, 0, 0);
  lv_compile_close_scope (compiler, outer);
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
  else if (compiler->in_procedure && node->kind != LV_NODE_CONTINUE)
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
