/* Splits the code into blocks, and spreads types along its jumps until nothing changes. */
#include "engine/optimiser/lv-infer.h"

#include <string.h>

#include "text/lv-huge-pages.h"

/* The most sets kept, which is 64 MiB; and the work allowed, for any program and for each of its
 * instructions. Real programs need a few visits to each instruction. */
#define MOST_ENTRIES (32 * 1024 * 1024)
#define BASE_WORK 4000000
#define WORK_PER_INSTRUCTION 64

/* Rows are joined many sets at a time, so that many cost about as much as one instruction. */
#define SETS_PER_UNIT_OF_WORK 16

/* Shorter regions are taken together, to save moving a row from each to the next. */
#define FEWEST_BLOCKS 32

typedef enum
{
  BLOCK_UNREACHED,
  BLOCK_SETTLED,
  BLOCK_PENDING,
} BlockState;

static void
find_blocks (LvInference *inference)
{
  const LvCode *code = inference->code;
  g_autofree guint32 *block_at = g_new0 (guint32, code->length + 1);

  for (guint label = 0; label < code->labels->len; label++)
    block_at[lv_code_label (code, label)->address] = TRUE;
  for (guint address = 0; address < code->length; address++)
    {
      if (lv_opcodes[code->instructions[address].opcode].flow != LV_FLOW_NEXT)
        block_at[address + 1] = TRUE;
      inference->n_blocks += block_at[address];
    }

  inference->block_starts = g_new (guint32, inference->n_blocks + 1);
  for (guint address = 0, block = 0; address <= code->length; address++)
    if (block_at[address])
      {
        inference->block_starts[block] = address;
        block_at[address] = block++;
      }

  inference->label_blocks = g_new (guint32, code->labels->len);
  for (guint label = 0; label < code->labels->len; label++)
    inference->label_blocks[label] = block_at[lv_code_label (code, label)->address];
}

/* A RETURN may go back to any call, so a program with calls is one region. */
static void
tie_blocks (LvInference *inference)
{
  const LvCode *code = inference->code;
  guint32 *ties = inference->block_ties = g_new0 (guint32, inference->n_blocks);

  if (code->call_sites->len > 0)
    ties[0] = inference->n_blocks - 1;
  for (guint block = 0; block < inference->n_blocks; block++)
    {
      gint32 label = code->origins[inference->block_starts[block + 1] - 1].label;
      guint target = label != LV_NONE ? inference->label_blocks[label] : block;

      if (target > block)
        ties[block] = MAX (ties[block], target - 1);
      else
        ties[target] = MAX (ties[target], block);
    }
}

static LvTypeSet *
entry_of (const LvInference *inference, guint block)
{
  return inference->entries
         + (gsize)(block - inference->first_block) * inference->code->n_registers;
}

gboolean
lv_inference_enter (LvInference *inference, guint block)
{
  if (inference->block_states[block] == BLOCK_UNREACHED)
    return FALSE;
  memcpy (inference->types, entry_of (inference, block),
          inference->code->n_registers * sizeof (LvTypeSet));
  return TRUE;
}

/* Adds `types` to the entry of `block`. If that tells it anything new, it must be visited again,
 * and `*next`, the next block to visit, goes back to it. */
static void
flow_to (LvInference *inference, guint block, const LvTypeSet *restrict types, guint *next)
{
  LvTypeSet *restrict entry = entry_of (inference, block);
  guint n_registers = inference->code->n_registers;
  LvTypeSet news = inference->block_states[block] == BLOCK_UNREACHED;

  if (news != 0)
    memcpy (entry, types, n_registers * sizeof (LvTypeSet));
  else
    for (guint i = 0; i < n_registers; i++)
      {
        news |= types[i] & ~entry[i];
        entry[i] |= types[i];
      }
  inference->work_left -= n_registers / SETS_PER_UNIT_OF_WORK;
  if (news != 0)
    {
      inference->block_states[block] = BLOCK_PENDING;
      *next = MIN (*next, block);
    }
}

/* When a call returns, each name has the binding that it had before, and whatever type any
 * assignment may have given it since. */
static void
flow_around_call (LvInference *inference, const LvInstruction *call, guint *next)
{
  const LvCallSite *site = lv_code_call_site (inference->code, call->c);

  for (guint i = 0; i < G_N_ELEMENTS (site->resumes); i++)
    if (site->resumes[i] != LV_NONE)
      {
        flow_to (inference, inference->label_blocks[site->resumes[i]], inference->types, next);
        flow_to (inference, inference->label_blocks[site->resumes[i]], inference->written, next);
      }
  if (call->opcode == LV_OP_CALL)
    lv_inference_bind (inference, call->a, inference->types[call->b], site->parameter);
}

/* Follows a block, and returns the next one to look at. */
static guint
visit (LvInference *inference, guint block)
{
  const LvCode *code = inference->code;
  guint last = inference->block_starts[block + 1] - 1;
  LvFlow flow = lv_opcodes[code->instructions[last].opcode].flow;
  guint next = block + 1;

  lv_inference_enter (inference, block);
  inference->block_states[block] = BLOCK_SETTLED;
  inference->work_left -= last - inference->block_starts[block];
  for (guint address = inference->block_starts[block]; address <= last; address++)
    lv_inference_apply (inference, &code->instructions[address]);

  if (flow == LV_FLOW_CALL)
    flow_around_call (inference, &code->instructions[last], &next);
  if (flow == LV_FLOW_NEXT || flow == LV_FLOW_BRANCH)
    flow_to (inference, block + 1, inference->types, &next);
  /* This one jumps only when it has an item. */
  if (code->instructions[last].opcode == LV_OP_FOREACH_PACKED)
    inference->types[code->instructions[last].a] = LV_TYPE_INTEGER;
  if (code->origins[last].label != LV_NONE)
    flow_to (inference, inference->label_blocks[code->origins[last].label], inference->types,
             &next);
  return next;
}

/* Always taking the earliest pending block settles each loop before what follows it. */
static gboolean
settle (LvInference *inference)
{
  do
    {
      inference->facts_grew = FALSE;
      for (guint block = inference->first_block; block < inference->end_block; block++)
        if (inference->block_states[block] == BLOCK_SETTLED)
          inference->block_states[block] = BLOCK_PENDING;
      for (guint block = inference->first_block; block < inference->end_block;)
        {
          if (--inference->work_left < 0)
            return FALSE;
          block = inference->block_states[block] == BLOCK_PENDING ? visit (inference, block)
                                                                  : block + 1;
        }
    }
  while (inference->facts_grew);
  return TRUE;
}

static guint
find_region_end (const LvInference *inference, guint first)
{
  guint end = MIN (first + FEWEST_BLOCKS, inference->n_blocks);

  for (guint block = first; block < end; block++)
    end = MAX (end, inference->block_ties[block] + 1);
  return end;
}

gboolean
lv_inference_advance (LvInference *inference)
{
  guint first = inference->end_block;
  guint end = find_region_end (inference, first);
  gsize n_registers = inference->code->n_registers;
  guint64 n_entries = (guint64)(end - first + 1) * n_registers;

  inference->is_complete = first == inference->n_blocks;

  /* Each block that is left will cost at least a row's work. */
  if (inference->is_complete || n_entries > MOST_ENTRIES
      || (gint64)((inference->n_blocks - first) * (n_registers / SETS_PER_UNIT_OF_WORK))
             > inference->work_left)
    return FALSE;
  memmove (inference->entries, entry_of (inference, first), n_registers * sizeof (LvTypeSet));
  inference->entries = lv_reallocate_large (inference->entries, n_entries * sizeof (LvTypeSet));
  inference->first_block = first;
  inference->end_block = end;
  return settle (inference);
}

LvInference *
lv_inference_new (const LvCode *code)
{
  LvInference *inference = g_new0 (LvInference, 1);
  guint n_constants = code->constants->len;

  inference->code = code;
  find_blocks (inference);
  tie_blocks (inference);
  inference->block_states = g_new0 (guint8, inference->n_blocks);
  inference->entries = g_new (LvTypeSet, code->n_registers);
  inference->types = g_new (LvTypeSet, n_constants + code->n_registers) + n_constants;
  inference->written = g_new0 (LvTypeSet, code->n_registers);
  inference->saved = g_new0 (LvTypeSet, code->declarations->len);
  inference->work_left = BASE_WORK + (gint64)WORK_PER_INSTRUCTION * code->length;

  for (gint32 slot = -(gint32)n_constants; slot < 0; slot++)
    inference->types[slot] = lv_code_constant (code, slot).type;
  for (guint slot = 0; slot < code->n_registers; slot++)
    inference->entries[slot] = lv_code_initial_type (code);
  inference->block_states[0] = BLOCK_PENDING;
  return inference;
}

void
lv_inference_free (LvInference *inference)
{
  g_free (inference->block_starts);
  g_free (inference->label_blocks);
  g_free (inference->block_states);
  g_free (inference->block_ties);
  g_free (inference->entries);
  g_free (inference->types - inference->code->constants->len);
  g_free (inference->written);
  g_free (inference->saved);
  g_free (inference);
}
