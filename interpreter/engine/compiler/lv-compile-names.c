/* Resolves names to registers, so that none is looked up while the program runs.
 *
 * Under lexical scope each declaration has a register, and `meanings` holds the declaration that
 * each name means at this point of the text. Otherwise each name has one register, which
 * `meanings` holds; under dynamic scope, a declaration saves what is there and its scope's end
 * puts it back. */
#include "engine/compiler/lv-compiler.h"

/* An instruction for each name is quicker, but many BREAKs past many names would need too many. */
#define MOST_SINGLE_UNBINDS 8

static gint32
add_declaration (LvCompiler *compiler, const LvNode *name, gint32 slot, gint32 hidden)
{
  LvCode *code = compiler->code;
  gint32 previous = compiler->declaration;
  LvDeclaration declaration = {
    .name = name,
    .owner = compiler->traits->scoping == LV_SCOPE_GLOBAL ? compiler->program->tree->root
                                                          : compiler->scope,
    .slot = slot,
    .previous = previous,
    .hidden = hidden,
    .depth = previous == LV_NONE ? 1 : lv_code_declaration (code, previous)->depth + 1,
  };

  g_array_append_val (code->declarations, declaration);
  return compiler->declaration = code->declarations->len - 1;
}

gint32
lv_compile_name (LvCompiler *compiler, const LvNode *name)
{
  gint32 *meaning = &compiler->meanings[name->symbol];

  /* An undeclared name is an error only if it is reached, so it gets a register that says so. */
  if (compiler->traits->scoping == LV_SCOPE_LEXICAL)
    return *meaning != LV_NONE ? lv_code_declaration (compiler->code, *meaning)->slot
                               : lv_emit_constant (compiler, LV_TYPE_UNDECLARED, 0);
  if (*meaning == LV_NONE)
    {
      *meaning = lv_emit_register (compiler);
      if (compiler->traits->scoping == LV_SCOPE_GLOBAL)
        add_declaration (compiler, name, *meaning, LV_NONE);
    }
  return *meaning;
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
  lv_emit (compiler, name,
           compiler->traits->scoping == LV_SCOPE_DYNAMIC ? LV_OP_WRITE_NAME : LV_OP_WRITE, slot,
           value, 0);
  lv_emit_note_write (compiler, name, slot, FALSE);
}

gint32
lv_compile_enter_name (LvCompiler *compiler, const LvNode *name)
{
  gint32 *meaning = &compiler->meanings[name->symbol];

  if (compiler->traits->scoping != LV_SCOPE_LEXICAL)
    return add_declaration (compiler, name, lv_compile_name (compiler, name), LV_NONE);
  if (*meaning != LV_NONE
      && lv_code_declaration (compiler->code, *meaning)->owner == compiler->scope)
    lv_emit_fault (compiler, name, LV_FAULT_REDECLARED);
  return *meaning = add_declaration (compiler, name, lv_emit_register (compiler), *meaning);
}

void
lv_compile_declaration (LvCompiler *compiler, const LvNode *name, gint32 value)
{
  gint32 declaration = lv_compile_enter_name (compiler, name);
  gint32 slot = lv_code_declaration (compiler->code, declaration)->slot;

  if (compiler->traits->scoping == LV_SCOPE_DYNAMIC)
    lv_emit (compiler, name, LV_OP_BIND, slot, value, declaration);
  else
    lv_emit (compiler, name, LV_OP_WRITE, slot, value, 0);
  lv_emit_note_write (compiler, name, slot, TRUE);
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

  if (compiler->traits->scoping != LV_SCOPE_DYNAMIC)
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

void
lv_compile_close_scope (LvCompiler *compiler, LvOuterScope outer)
{
  lv_compile_unwind (compiler, compiler->scope, outer.declaration);
  while (compiler->traits->scoping != LV_SCOPE_GLOBAL && compiler->declaration != outer.declaration)
    {
      LvDeclaration declaration = *lv_code_declaration (compiler->code, compiler->declaration);

      if (compiler->traits->scoping == LV_SCOPE_LEXICAL)
        {
          lv_emit (compiler, compiler->scope, LV_OP_RELEASE, declaration.slot, 0, 0);
          compiler->meanings[declaration.name->symbol] = declaration.hidden;
        }
      compiler->declaration = declaration.previous;
    }
  compiler->scope = outer.scope;
}
