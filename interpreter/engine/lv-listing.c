#include "engine/lv-listing.h"

#include "engine/compiler/lv-code.h"
#include "engine/values/lv-writer.h"
#include "text/lv-escape.h"

/* A line may be met again for each of its instructions, so a very long one is cut short. */
#define MOST_CHARACTERS 200

typedef struct
{
  const LvProgram *program;
  const LvCode *code;
  const char **names; /* by register; NULL for one without */
  GString *text;
  guint n_operands; /* written so far, of the current instruction */
} Lister;

static const char **
name_registers (const LvProgram *program, const LvCode *code)
{
  const char **names = g_new0 (const char *, code->n_registers);

  for (guint i = 0; i < code->declarations->len; i++)
    {
      const LvDeclaration *declaration = lv_code_declaration (code, i);

      if (declaration->name != NULL)
        names[declaration->slot] =
            lv_symbols_text (program->tree->symbols, declaration->name->symbol);
    }
  return names;
}

static GString *
start_operand (Lister *self)
{
  return g_string_append (self->text, self->n_operands++ > 0 ? ", " : "");
}

static void
add_types (GString *text, LvTypeSet types)
{
  static const char *const names[] = {
    "unassigned", "integer", "boolean", "string",    "pair",
    "collection", "list",    "alias",   "procedure", "undeclared"
  };
  const char *separator = "";

  for (guint bit = 0; bit < G_N_ELEMENTS (names); bit++)
    if (types & 1 << bit)
      {
        g_string_append_printf (text, "%s%s", separator, names[bit]);
        separator = "|";
      }
}

/* A register of the compiler's own has a sign that no language's names start with. */
static void
add_register (Lister *self, gint32 slot)
{
  GString *text = start_operand (self);

  if (slot >= 0 && self->names[slot] != NULL)
    g_string_append (text, self->names[slot]);
  else if (slot >= 0)
    g_string_append_printf (text, "%%%d", slot);
  else if (lv_code_constant (self->code, slot).type & LV_TYPES_VALUE)
    {
      g_autofree char *value =
          lv_value_abbreviate (lv_code_constant (self->code, slot), self->program->traits);

      lv_escape_controls (text, value);
    }
  else
    add_types (text, lv_code_constant (self->code, slot).type);
}

/* What an instruction has besides registers and a target. */
static void
add_details (Lister *self, const LvInstruction *instruction)
{
  switch (instruction->opcode)
    {
    case LV_OP_READ:
    case LV_OP_CHECK:
    case LV_OP_NEW_LIST:
      return add_types (start_operand (self), instruction->types);
    case LV_OP_INCREASE ... LV_OP_INCREASE_32:
    case LV_OP_SHIFT ... LV_OP_SHIFT_TO_ZERO:
    case LV_OP_ANCHOR:
      return g_string_append_printf (start_operand (self), "%d", instruction->c);
    case LV_OP_UNBIND_MANY:
      return g_string_append_printf (start_operand (self), "%d", instruction->b);
    case LV_OP_LOAD ... LV_OP_STORE_INTEGER:
    case LV_OP_ALIAS_CELL:
      if (instruction->displacement != 0)
        g_string_append_printf (start_operand (self), "%+d", instruction->displacement);
      return;
    default:
      return;
    }
}

static void
add_instruction (Lister *self, guint address)
{
  LvInstruction instruction = self->code->instructions[address];
  const LvOpcodeInfo *info = &lv_opcodes[instruction.opcode];

  g_string_append_printf (self->text, "%10u  %-*s", address, (int)sizeof info->name, info->name);
  self->n_operands = 0;
  for (guint i = 0; info->operands[i] != '\0'; i++)
    if (info->operands[i] != '-')
      add_register (self, lv_slot_at (*lv_instruction_operand (&instruction, i)));
  add_details (self, &instruction);
  if (self->code->origins[address].label != LV_NONE)
    g_string_append_printf (self->text, "%s→ %u", self->n_operands > 0 ? " " : "",
                            lv_code_destination (self->code, address));
  while (self->text->str[self->text->len - 1] == ' ')
    g_string_truncate (self->text, self->text->len - 1);
  g_string_append_c (self->text, '\n');
}

static void
add_source_line (Lister *self, guint line)
{
  const LvSource *source = self->program->source;
  g_autofree char *excerpt =
      lv_source_excerpt (source, lv_source_line_span (source, line), MOST_CHARACTERS);

  g_string_append_printf (self->text, "%u: ", line);
  lv_escape_controls (self->text, g_strstrip (excerpt));
  g_string_append_c (self->text, '\n');
}

/* An anchor goes with what follows it, and what ends a scope with what comes before it. */
static const LvNode *
find_node (const LvCode *code, guint address)
{
  while (code->instructions[address].opcode == LV_OP_ANCHOR)
    address++;

  const LvNode *node = code->origins[address].node;

  return node->kind == LV_NODE_PROGRAM || node->kind == LV_NODE_BLOCK ? NULL : node;
}

char *
lv_program_list (const LvProgram *program)
{
  g_autoptr (LvCode) code = lv_code_new (program, LV_CODE_FAST);
  g_autofree const char **names = name_registers (program, code);
  Lister self = { program, code, names, g_string_new (NULL) };
  guint shown = 0;

  for (guint address = 0; address < code->length; address++)
    {
      gboolean continues_anchors =
          address > 0 && code->instructions[address - 1].opcode == LV_OP_ANCHOR;
      const LvNode *node = continues_anchors ? NULL : find_node (code, address);
      guint line = node != NULL ? lv_source_line_at (program->source, node->span.start) : shown;

      if (line != shown)
        add_source_line (&self, shown = line);
      add_instruction (&self, address);
    }
  return g_string_free (self.text, FALSE);
}
