/* Adds instructions, constants and labels to the code, and counts its steps. */
#include <string.h>

#include "engine/compiler/lv-compiler.h"
#include "text/lv-huge-pages.h"

static gboolean
is_stepping (const LvCompiler *compiler)
{
  return compiler->code->kind == LV_CODE_STEPPING;
}

static void
grow (LvCode *code, guint at_least)
{
  code->capacity = MAX (2 * code->capacity, at_least);
  code->instructions =
      lv_reallocate_large (code->instructions, code->capacity * sizeof (LvInstruction));
  code->origins = lv_reallocate_large (code->origins, code->capacity * sizeof (LvOrigin));
}

LvInstruction *
lv_emit_jump (LvCompiler *compiler, const LvNode *node, LvOpcode opcode, gint32 a, gint32 b,
              gint32 c, gint32 label)
{
  LvCode *code = compiler->code;

  if (code->length == code->capacity)
    grow (code, 2 * compiler->program->tree->n_nodes);
  code->origins[code->length] = (LvOrigin){ node, code->n_steps, label };
  code->instructions[code->length] = (LvInstruction){ .opcode = opcode, .a = a, .b = b, .c = c };
  return &code->instructions[code->length++];
}

LvInstruction *
lv_emit (LvCompiler *compiler, const LvNode *node, LvOpcode opcode, gint32 a, gint32 b, gint32 c)
{
  return lv_emit_jump (compiler, node, opcode, a, b, c, LV_NONE);
}

void
lv_emit_goto (LvCompiler *compiler, const LvNode *node, gint32 label)
{
  lv_emit_jump (compiler, node, LV_OP_JUMP, 0, 0, 0, label);
}

void
lv_emit_check (LvCompiler *compiler, const LvNode *node, gint32 slot, LvTypeSet allowed)
{
  lv_emit (compiler, node, LV_OP_CHECK, slot, 0, 0)->types = allowed;
}

void
lv_emit_fault (LvCompiler *compiler, const LvNode *node, LvFaultKind kind)
{
  lv_emit (compiler, node, LV_OP_FAIL, 0, kind, 0);
}

static gint32
add_constant (LvCompiler *compiler, LvValue value)
{
  g_array_append_val (compiler->code->constants, value);
  return -(gint32)compiler->code->constants->len;
}

/* A repeated constant only wastes a register, so a small cache serves in place of an index. */
gint32
lv_emit_constant (LvCompiler *compiler, LvType type, gint64 integer)
{
  gint32 *recent =
      &compiler->recent_constants[((guint64)integer + (guint64)type * 61) % LV_RECENT_CONSTANTS];

  if (*recent == 0 || lv_code_constant (compiler->code, *recent).type != type
      || lv_code_constant (compiler->code, *recent).integer != integer)
    *recent = add_constant (compiler, (LvValue){ .integer = integer, .type = type });
  return *recent;
}

gint32
lv_emit_string (LvCompiler *compiler, LvSymbol symbol)
{
  if (compiler->strings == NULL)
    compiler->strings = g_new0 (gint32, lv_symbols_count (compiler->program->tree->symbols));
  if (compiler->strings[symbol] == 0)
    {
      const char *text = lv_symbols_text (compiler->program->tree->symbols, symbol);
      LvString *string = lv_heap_new_string (&compiler->code->strings, text, strlen (text));

      if (string == NULL)
        g_error ("out of memory while compiling");
      string->literal = symbol + 1;
      lv_object_make_immortal (&string->object);
      compiler->strings[symbol] = add_constant (compiler, lv_object_value (string));
    }
  return compiler->strings[symbol];
}

gint32
lv_emit_register (LvCompiler *compiler)
{
  return compiler->code->n_registers++;
}

gint32
lv_emit_new_label (LvCompiler *compiler)
{
  LvLabel label = { .anchor = LV_NONE };

  g_array_append_val (compiler->code->labels, label);
  return compiler->code->labels->len - 1;
}

gint32
lv_emit_new_anchor (LvCompiler *compiler)
{
  gint32 label = lv_emit_new_label (compiler);

  lv_code_label (compiler->code, label)->anchor = compiler->code->anchors->len;
  g_array_append_val (compiler->code->anchors, label);
  return label;
}

void
lv_emit_place (LvCompiler *compiler, gint32 label)
{
  LvLabel *placed = lv_code_label (compiler->code, label);

  placed->address = compiler->code->length;
  placed->steps = compiler->code->n_steps;
  if (placed->anchor != LV_NONE)
    lv_emit (compiler, compiler->scope, LV_OP_ANCHOR, 0, 0, placed->anchor);
}

guint
lv_emit_breakpoint_line (LvCompiler *compiler, const LvNode *statement)
{
  if (!is_stepping (compiler))
    return 0;

  guint line = lv_source_line_at (compiler->program->source, statement->span.start);
  gboolean is_first = line != compiler->last_line;

  compiler->last_line = line;
  return is_first ? line : 0;
}

void
lv_emit_statement_step (LvCompiler *compiler, const LvNode *statement, guint breakpoint_line)
{
  if (is_stepping (compiler))
    lv_emit (compiler, statement, LV_OP_MARK_STATEMENT, 0, breakpoint_line, compiler->declaration);
  compiler->statement_start = ++compiler->code->n_steps;
}

void
lv_emit_value_step (LvCompiler *compiler, const LvNode *expression, gint32 slot)
{
  LvCode *code = compiler->code;

  if (compiler->gatherings > 0)
    return;
  if (is_stepping (compiler))
    lv_emit (compiler, expression, LV_OP_MARK_VALUE, slot, 0, compiler->declaration);
  code->n_steps++;
  code->longest_statement =
      MAX (code->longest_statement, code->n_steps - compiler->statement_start);
}

void
lv_emit_note_write (LvCompiler *compiler, const LvNode *node, gint32 slot, gboolean declares)
{
  if (is_stepping (compiler))
    lv_emit (compiler, node, LV_OP_NOTE_WRITE, slot, declares, 0);
}
