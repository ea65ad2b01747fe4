/* Resolves names to registers, so that none is looked up while the program runs.
 *
 * Under lexical scope each declaration has a register. Otherwise each name has one, though under
 * global scope a parameter has its own. Where a declaration can run again before it has ended, as
 * under dynamic scope and in recursion, it *binds* its register: it saves what is there, and its
 * scope's end puts that back. */
#include "engine/compiler/lv-compiler.h"

/* An instruction for each name is quicker, but many BREAKs past many names would need too many. */
#define MOST_SINGLE_UNBINDS 8

static gint32
add_declaration (LvCompiler *compiler, const LvNode *name, const LvNode *owner, gint32 slot,
                 gint32 previous)
{
  LvCode *code = compiler->code;
  LvDeclaration declaration = {
    .name = name,
    .owner = owner,
    .slot = slot,
    .previous = previous,
    .hidden = LV_NONE,
    .depth = previous == LV_NONE ? 1 : lv_code_declaration (code, previous)->depth + 1,
  };

  g_array_append_val (code->declarations, declaration);
  return code->declarations->len - 1;
}

gint32
lv_compile_name (LvCompiler *compiler, const LvNode *name)
{
  gint32 *slot = &compiler->meanings[name->symbol].slot;

  if (*slot != LV_NONE)
    return *slot;

  /* An undeclared name is an error only if it is reached, so it gets a register that says so. */
  if (compiler->traits->scoping == LV_SCOPE_LEXICAL)
    return lv_emit_constant (compiler, LV_TYPE_UNDECLARED, 0);
  *slot = lv_emit_register (compiler);
  if (compiler->traits->scoping == LV_SCOPE_GLOBAL)
    compiler->declaration = add_declaration (compiler, name, compiler->program->tree->root, *slot,
                                             compiler->declaration);
  return *slot;
}

static LvOpcode
assignment_opcode (const LvCompiler *compiler, const LvNode *name)
{
  LvNodeKind statement = name->parent->kind;

  if (!lv_traits_bind_names (compiler->traits))
    return LV_OP_WRITE;
  if (statement == LV_NODE_NEW_ARRAY || statement == LV_NODE_NEW_LIST
      || statement == LV_NODE_DECLARE_ARRAY)
    return LV_OP_ASSIGN;
  return compiler->traits->stores_only_integers ? LV_OP_WRITE_NAME : LV_OP_ASSIGN;
}

void
lv_compile_assignment (LvCompiler *compiler, const LvNode *name, gint32 value)
{
  gint32 slot = lv_compile_name (compiler, name);

  if (slot < 0)
    {
      lv_emit_check (compiler, name, slot, LV_TYPES_VALUE);
      return;
    }
  lv_emit (compiler, name, assignment_opcode (compiler, name), slot, value, 0);
  lv_emit_note_write (compiler, name, slot, FALSE);
}

gint32
lv_compile_new_declaration (LvCompiler *compiler, const LvNode *name, const LvNode *owner,
                            gint32 previous)
{
  gint32 slot = compiler->traits->scoping == LV_SCOPE_DYNAMIC ? lv_compile_name (compiler, name)
                                                              : lv_emit_register (compiler);

  return add_declaration (compiler, name, owner, slot, previous);
}

void
lv_compile_enter (LvCompiler *compiler, gint32 declaration)
{
  LvDeclaration *entered = lv_code_declaration (compiler->code, declaration);
  LvMeaning *meaning = &compiler->meanings[entered->name->symbol];

  compiler->declaration = declaration;
  if (compiler->traits->scoping == LV_SCOPE_DYNAMIC)
    return;
  entered->hidden = meaning->declaration;
  if (entered->hidden != LV_NONE
      && lv_code_declaration (compiler->code, entered->hidden)->owner == entered->owner)
    lv_emit_fault (compiler, entered->name, LV_FAULT_REDECLARED);
  *meaning = (LvMeaning){ entered->slot, declaration };
}

/* Declares a name in the current scope, and returns its register. */
static gint32
declare (LvCompiler *compiler, const LvNode *name, gint32 value)
{
  gint32 declaration =
      lv_compile_new_declaration (compiler, name, compiler->scope, compiler->declaration);
  gint32 slot = lv_code_declaration (compiler->code, declaration)->slot;

  lv_compile_enter (compiler, declaration);
  if (lv_traits_bind_names (compiler->traits))
    lv_emit (compiler, name, LV_OP_BIND, slot, value, declaration);
  else
    lv_emit (compiler, name, LV_OP_WRITE, slot, value, 0);
  return slot;
}

void
lv_compile_declaration (LvCompiler *compiler, const LvNode *name, gint32 value)
{
  if (compiler->traits->scoping != LV_SCOPE_GLOBAL)
    lv_emit_note_write (compiler, name, declare (compiler, name, value), TRUE);
  else if (value >= 0 || lv_code_constant (compiler->code, value).type != LV_TYPE_UNASSIGNED)
    lv_compile_assignment (compiler, name, value);
}

gint32
lv_compile_loop_variable (LvCompiler *compiler, const LvNode *name)
{
  if (compiler->traits->scoping == LV_SCOPE_GLOBAL)
    return lv_compile_name (compiler, name);
  return declare (compiler, name, lv_emit_constant (compiler, LV_TYPE_UNASSIGNED, 0));
}

void
lv_compile_declare_ahead (LvCompiler *compiler)
{
  const LvNode *root = compiler->program->tree->root;

  LV_FOR_EACH_CHILD (node, root)
    if (node->kind == LV_NODE_PROCEDURE)
      declare (compiler, node->first_child, lv_emit_constant (compiler, LV_TYPE_PROCEDURE, 0));
  if (compiler->traits->scoping == LV_SCOPE_GLOBAL)
    for (const LvNode *node = root; node != NULL; node = lv_node_walk (node))
      if (node->kind == LV_NODE_VARIABLE && compiler->meanings[node->symbol].slot == LV_NONE)
        declare (compiler, node, lv_emit_constant (compiler, LV_TYPE_UNASSIGNED, 0));
}

gint32
lv_compile_hold (LvCompiler *compiler, const LvNode *node, gint32 value)
{
  gint32 slot = lv_emit_register (compiler);

  compiler->declaration =
      add_declaration (compiler, NULL, compiler->scope, slot, compiler->declaration);
  lv_emit (compiler, node, LV_OP_BIND, slot, value, compiler->declaration);
  return slot;
}

static guint
depth_of (const LvCompiler *compiler, gint32 declaration)
{
  return declaration == LV_NONE ? 0 : lv_code_declaration (compiler->code, declaration)->depth;
}

void
lv_compile_unwind (LvCompiler *compiler, const LvNode *node, gint32 outer)
{
  guint count = depth_of (compiler, compiler->declaration) - depth_of (compiler, outer);

  if (!lv_traits_bind_names (compiler->traits))
    return;
  if (count > MOST_SINGLE_UNBINDS)
    {
      lv_emit (compiler, node, LV_OP_UNBIND_MANY, 0, count, compiler->declaration);
      return;
    }
  for (gint32 latest = compiler->declaration; latest != outer;)
    {
      const LvDeclaration *declaration = lv_code_declaration (compiler->code, latest);

      lv_emit (compiler, node, LV_OP_UNBIND, declaration->slot, 1, latest);
      latest = declaration->previous;
    }
}

LvOuterScope
lv_compile_open_scope (LvCompiler *compiler, const LvNode *owner)
{
  LvOuterScope outer = { compiler->scope, compiler->declaration };

  compiler->scope = owner;
  return outer;
}

/* Ends the latest declaration. */
static void
leave (LvCompiler *compiler)
{
  const LvDeclaration *left = lv_code_declaration (compiler->code, compiler->declaration);
  gint32 hidden = left->hidden;

  if (!lv_traits_bind_names (compiler->traits))
    lv_emit (compiler, compiler->scope, LV_OP_RELEASE, left->slot, 0, 0);
  if (compiler->traits->scoping != LV_SCOPE_DYNAMIC && left->name != NULL)
    compiler->meanings[left->name->symbol] = (LvMeaning){
      hidden != LV_NONE ? lv_code_declaration (compiler->code, hidden)->slot : LV_NONE,
      hidden,
    };
  compiler->declaration = left->previous;
}

void
lv_compile_close_scope (LvCompiler *compiler, LvOuterScope outer)
{
  /* Without procedures, all that global scope declares is the first mention of each name. */
  gboolean has_locals =
      compiler->traits->scoping != LV_SCOPE_GLOBAL || compiler->traits->has_procedures;

  lv_compile_unwind (compiler, compiler->scope, outer.declaration);
  while (has_locals && compiler->declaration != outer.declaration)
    leave (compiler);
  compiler->scope = outer.scope;
}
