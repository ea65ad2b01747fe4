#include "engine/native/lv-allocation.h"

#include "engine/native/lv-translator.h"

/* A loop is taken to make 2^3 passes. Deeper ones than this all count alike, to keep sums small. */
#define BITS_PER_LOOP 3
#define DEEPEST_LOOP 5

static const LvX86Register free_registers[LV_N_FREE_REGISTERS] = {
  LV_RSI, LV_RDI, LV_R8, LV_R9, LV_R10, LV_R11, LV_R12, LV_R13, LV_R14, LV_R15,
};

/* Constants need no register: nearly all fit in an instruction. */
static void
count_use (GHashTable *uses, gint32 slot, gsize weight)
{
  gpointer key = GINT_TO_POINTER (slot);

  if (slot >= 0)
    g_hash_table_insert (
        uses, key, GSIZE_TO_POINTER (GPOINTER_TO_SIZE (g_hash_table_lookup (uses, key)) + weight));
}

static gsize
weight_of (const LvMember *member)
{
  return (gsize)1 << BITS_PER_LOOP * MIN (member->depth, DEEPEST_LOOP);
}

/* A slot that is written counts double, because in memory it makes the next reader wait. */
static void
count_uses (GHashTable *uses, const LvCode *code, const LvMember *member)
{
  LvInstruction instruction = code->instructions[member->address];
  LvOpcode opcode = instruction.opcode;
  const LvOpcodeInfo *info = &lv_opcodes[opcode];
  gsize weight = weight_of (member);
  gboolean writes = info->operands[0] == 'w' || opcode == LV_OP_INCREASE
                    || opcode == LV_OP_INCREASE_32 || opcode == LV_OP_FOR_NEXT;

  if (opcode == LV_OP_CHECK)
    return;
  for (guint i = 0; info->operands[i] != '\0'; i++)
    if (info->operands[i] != '-')
      count_use (uses, lv_slot_at (*lv_instruction_operand (&instruction, i)),
                 i == 0 && writes ? 2 * weight : weight);
  if (opcode == LV_OP_BIND || opcode == LV_OP_UNBIND || opcode == LV_OP_CALL)
    count_use (uses, code->n_registers + LV_SPARE_NEXT_BINDING, 3 * weight);
  if (info->flow == LV_FLOW_CALL || opcode == LV_OP_RETURN)
    count_use (uses, code->n_registers + LV_SPARE_NEXT_CALL, 3 * weight);
}

/* Removes and returns the slot with most uses, if that is more than `most`; or else LV_NONE. */
static gint32
take_busiest (GHashTable *uses, gsize most)
{
  GHashTableIter iterator;
  gpointer slot, count, busiest = GINT_TO_POINTER (LV_NONE);

  g_hash_table_iter_init (&iterator, uses);
  while (g_hash_table_iter_next (&iterator, &slot, &count))
    if (GPOINTER_TO_SIZE (count) > most)
      {
        busiest = slot;
        most = GPOINTER_TO_SIZE (count);
      }
  g_hash_table_remove (uses, busiest);
  return GPOINTER_TO_INT (busiest);
}

LvAllocation
lv_allocate (const LvCode *code, const LvUnit *unit)
{
  g_autoptr (GHashTable) uses = g_hash_table_new (NULL, NULL);
  LvAllocation self = { code };
  gsize machine_calls = 0;

  for (guint i = 0; i < unit->members->len; i++)
    {
      const LvMember *member = g_ptr_array_index (unit->members, i);

      if (lv_can_translate (code, &code->instructions[member->address]))
        count_uses (uses, code, member);
      else
        machine_calls += weight_of (member);
    }

  /* Each call to the machine stores every register, and loads it again. */
  for (; self.n_held < LV_N_FREE_REGISTERS; self.n_held++)
    {
      self.held[self.n_held] = take_busiest (uses, machine_calls);
      if (self.held[self.n_held] == LV_NONE)
        break;
    }
  return self;
}

LvX86Operand
lv_allocation_find (const LvAllocation *self, gint32 slot)
{
  for (guint i = 0; i < self->n_held; i++)
    if (self->held[i] == slot)
      return lv_x86_register (free_registers[i]);
  return lv_slot_home (slot);
}

LvX86Operand
lv_allocation_find_spare (const LvAllocation *self, LvSpare spare)
{
  return lv_allocation_find (self, self->code->n_registers + spare);
}

void
lv_allocation_load (const LvAllocation *self, LvAssembler *out)
{
  lv_x86_emit (out, LV_X86_MOV, FUEL, lv_allocation_find_spare (self, LV_SPARE_FUEL));
  for (guint i = 0; i < self->n_held; i++)
    lv_x86_emit (out, LV_X86_MOV, lv_x86_register (free_registers[i]),
                 lv_slot_home (self->held[i]));
}

void
lv_allocation_store (const LvAllocation *self, LvAssembler *out)
{
  lv_x86_emit (out, LV_X86_MOV, lv_allocation_find_spare (self, LV_SPARE_FUEL), FUEL);
  for (guint i = 0; i < self->n_held; i++)
    lv_x86_emit (out, LV_X86_MOV, lv_slot_home (self->held[i]),
                 lv_x86_register (free_registers[i]));
}
