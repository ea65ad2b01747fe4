/* Gives instructions their final places, and the form in which the machine runs them. */
#include "engine/optimiser/lv-passes.h"

void
lv_compact (LvCode *code)
{
  g_autofree guint32 *moved_to = g_new (guint32, code->length);
  guint kept = 0;

  for (guint address = 0; address < code->length; address++)
    {
      moved_to[address] = kept;
      code->instructions[kept] = code->instructions[address];
      code->origins[kept] = code->origins[address];
      kept += code->instructions[address].opcode != LV_OP_NOTHING;
    }
  code->length = kept;
  for (guint label = 0; label < code->labels->len; label++)
    lv_code_label (code, label)->address = moved_to[lv_code_label (code, label)->address];
}

static void
link_landings (const LvCode *code, LvCallSite *site)
{
  for (guint i = 0; i < G_N_ELEMENTS (site->resumes); i++)
    if (site->resumes[i] != LV_NONE)
      {
        const LvLabel *label = lv_code_label (code, site->resumes[i]);

        site->landings[i] =
            (LvLanding){ code->instructions + label->address,
                         code->kind == LV_CODE_FAST ? label->steps : 0, label->address };
      }
}

static gint32
distance_to (const LvLabel *label, guint from)
{
  gint32 to = label->address + (label->anchor != LV_NONE);

  return (to - (gint32)from) * (gint32)sizeof (LvInstruction);
}

void
lv_link (LvCode *code)
{
  for (guint address = 0; address < code->length; address++)
    {
      LvInstruction *instruction = &code->instructions[address];
      const char *operands = lv_opcodes[instruction->opcode].operands;
      gint32 label = code->origins[address].label;

      for (guint i = 0; operands[i] != '\0'; i++)
        if (operands[i] != '-')
          *lv_instruction_operand (instruction, i) *= (gint32)sizeof (LvValue);
      if (label != LV_NONE)
        instruction->target = distance_to (lv_code_label (code, label), address);
    }
  for (guint i = 0; i < code->call_sites->len; i++)
    link_landings (code, lv_code_call_site (code, i));
}
