/* Translates calls and bound names. They use the machine's own two stacks, and not the processor's,
 * so a run can pause, be copied or change codes however many calls are in progress. */
#include "engine/machine/lv-bindings.h"
#include "engine/native/lv-translator.h"

/* Up to this many, each RETURN has its own code to choose among them, which saves it a jump. */
#define FEW_LANDINGS 8

/* Where a call that the unit makes resumes. */
typedef struct
{
  gint32 site;
  guint address;
  LvX86Label label;
} Landing;

/* The machine's loop makes room on a full stack, or fails. */
static void
require_room (LvTranslator *self, LvSpare next, LvSpare end)
{
  lv_go_back_if (self, lv_native_compare (self, lv_native_spare (self, next), LV_IF_EQUAL,
                                          lv_native_spare (self, end)));
}

static void
move_top (LvTranslator *self, LvSpare next, gint32 bytes)
{
  lv_x86_emit (self->out, LV_X86_ADD, lv_native_spare (self, next), lv_x86_immediate (bytes));
}

static void
bind_name (LvTranslator *self, gint32 declaration)
{
  LvX86Operand binding = lv_in_register (self, lv_native_spare (self, LV_SPARE_NEXT_BINDING), RDX);

  lv_native_move (self, FIELD (binding, LvBinding, saved.integer),
                  lv_operand_contents (self, LV_A));
  lv_native_move (self, FIELD (binding, LvBinding, saved.tag), lv_operand_tag (self, LV_A));

  /* The offset and the declaration, as one word. */
  lv_x86_load_wide (self->out, RAX, (guint64)declaration << 32 | (guint32)self->at->a);
  lv_native_move (self, FIELD (binding, LvBinding, offset), RAX);
  move_top (self, LV_SPARE_NEXT_BINDING, sizeof (LvBinding));
  lv_translate_move (self);
  lv_operand_take (self, LV_B);
}

void
lv_translate_bind (LvTranslator *self)
{
  require_room (self, LV_SPARE_NEXT_BINDING, LV_SPARE_BINDINGS_END);
  bind_name (self, self->at->c);
}

void
lv_translate_unbind (LvTranslator *self)
{
  lv_native_release (self, lv_operand_contents (self, LV_A), lv_operand_tag_home (self, LV_A),
                     lv_operand_types (self, LV_A));
  move_top (self, LV_SPARE_NEXT_BINDING, -(gint32)sizeof (LvBinding));

  LvX86Operand binding = lv_in_register (self, lv_native_spare (self, LV_SPARE_NEXT_BINDING), RDX);

  lv_set_result (self, FIELD (binding, LvBinding, saved.integer),
                 FIELD (binding, LvBinding, saved.tag));
}

LvX86Operand
lv_alias_tag (LvTranslator *self, LvX86Operand position)
{
  lv_native_move (self, RCX, position);
  lv_x86_emit (self->out, LV_X86_SHL, RCX, lv_x86_immediate (32));
  lv_x86_emit (self->out, LV_X86_OR, RCX, lv_x86_immediate (LV_TYPE_ALIAS));
  return RCX;
}

/* Leaves in RAX the position of the latest binding of operand b, as lv_binding_find() finds it. */
static void
find_binding (LvTranslator *self)
{
  const gint32 size = sizeof (LvBinding);
  LvX86Label next = lv_x86_new_label (self->out);

  lv_native_move (self, RAX, lv_native_spare (self, LV_SPARE_NEXT_BINDING));
  lv_x86_emit (self->out, LV_X86_LEA, RCX, lv_x86_memory (RAX, -LV_NEARBY_BINDINGS * size));
  lv_x86_place (self->out, next);
  lv_go_slow_if (self, lv_native_compare (self, RAX, LV_IF_EQUAL, RCX));
  lv_x86_emit (self->out, LV_X86_SUB, RAX, lv_x86_immediate (size));
  lv_x86_emit_32 (self->out, LV_X86_CMP, FIELD (RAX, LvBinding, offset),
                  lv_x86_immediate (self->at->b));
  lv_x86_jump (self->out, LV_IF_NOT_EQUAL, next);

  /* A multiple of 3 is divided by multiplying it by the number that 3 turns into 1, in 32 bits. */
  G_STATIC_ASSERT (sizeof (LvBinding) == 3 << 3);
  lv_x86_emit (self->out, LV_X86_SUB, RAX, lv_native_spare (self, LV_SPARE_FIRST_BINDING));
  lv_x86_emit (self->out, LV_X86_SHR, RAX, lv_x86_immediate (3));
  lv_x86_emit_32 (self->out, LV_X86_IMUL, RAX, lv_x86_immediate ((gint32)0xAAAAAAAB));
}

/* Does what lv_name_box() does, if the box exists. */
static void
box_variable (LvTranslator *self)
{
  find_binding (self);
  lv_native_move (self, RDX, lv_native_spare (self, LV_SPARE_BOXES));
  lv_go_slow_if (self, lv_native_compare (self, RDX, LV_IF_EQUAL, lv_x86_immediate (0)));
  lv_x86_emit (self->out, LV_X86_CMP, RAX, FIELD (RDX, LvList, length));
  lv_go_slow_if (self, LV_IF_ABOVE_EQUAL);

  lv_native_move (self, RCX, FIELD (RDX, LvList, items));
  lv_native_move (self, lv_x86_indexed (RCX, RAX, sizeof (gint64)),
                  lv_in_register (self, lv_operand_contents (self, LV_B), RDX));
  lv_native_move (self, RDX, lv_native_spare (self, LV_SPARE_BOXES));
  lv_native_move (self, lv_operand_contents (self, LV_B), RDX);
  lv_native_move (self, RDX, FIELD (RDX, LvList, types));
  lv_native_move (self, RCX, lv_operand_tag (self, LV_B));
  lv_x86_emit_8 (self->out, LV_X86_MOV, lv_x86_indexed (RDX, RAX, 1), RCX);
  lv_native_move (self, lv_operand_tag_home (self, LV_B), lv_alias_tag (self, RAX));
}

void
lv_translate_alias (LvTranslator *self)
{
  LvX86Label has_box = lv_x86_new_label (self->out);

  lv_operand_require (self, LV_B, LV_TYPE_UNASSIGNED | LV_TYPES_VALUE, has_box);
  box_variable (self);
  lv_x86_place (self->out, has_box);
  lv_native_retain (self, lv_operand_contents (self, LV_B), lv_operand_tag_home (self, LV_B),
                    lv_operand_types (self, LV_B) | LV_TYPE_ALIAS);
  lv_set_result (self, lv_operand_contents (self, LV_B), lv_operand_tag_home (self, LV_B));
}

static void
push_call (LvTranslator *self)
{
  LvX86Operand call = lv_in_register (self, lv_native_spare (self, LV_SPARE_NEXT_CALL), RDX);

  lv_x86_load_wide (self->out, RAX, (guintptr)lv_code_call_site (self->code, self->at->c));
  lv_native_move (self, lv_x86_memory (call, 0), RAX);
  move_top (self, LV_SPARE_NEXT_CALL, sizeof (LvCallSite *));
  lv_jump_if (self, LV_ALWAYS);
}

void
lv_translate_gosub (LvTranslator *self)
{
  require_room (self, LV_SPARE_NEXT_CALL, LV_SPARE_CALLS_END);
  push_call (self);
}

void
lv_translate_call (LvTranslator *self)
{
  require_room (self, LV_SPARE_NEXT_CALL, LV_SPARE_CALLS_END);
  require_room (self, LV_SPARE_NEXT_BINDING, LV_SPARE_BINDINGS_END);
  bind_name (self, lv_code_call_site (self->code, self->at->c)->parameter);
  push_call (self);
}

/* Sites are numbered in the order of the code, so both their numbers and their addresses rise. */
void
lv_find_landings (LvTranslator *self)
{
  for (guint way = 0; way < G_N_ELEMENTS (self->landings); way++)
    {
      self->landings[way] = g_array_new (FALSE, FALSE, sizeof (Landing));
      for (guint i = 0; i < self->unit->members->len; i++)
        {
          const LvMember *member = g_ptr_array_index (self->unit->members, i);
          const LvInstruction *anchor = &self->code->instructions[member->address];

          if (anchor->opcode != LV_OP_ANCHOR || anchor->b != (gint32)way + 1)
            continue;

          Landing landing = { anchor->a, member->address, lv_x86_new_label (self->out) };

          g_array_append_val (self->landings[way], landing);
        }
    }
}

static int
compare_sites (gconstpointer one, gconstpointer other)
{
  return ((const Landing *)one)->site - ((const Landing *)other)->site;
}

/* Nothing falls into an anchor where a call resumes, so a RETURN's last part can go before it. */
void
lv_translate_landing (LvTranslator *self)
{
  if (self->at->b == 0)
    return;

  LvResumption way = self->at->b - 1;
  LvX86Label no_fuel = lv_x86_new_label (self->out);
  guint index = 0;

  g_array_binary_search (self->landings[way], &(Landing){ self->at->a }, compare_sites, &index);
  lv_x86_place (self->out, g_array_index (self->landings[way], Landing, index).label);
  lv_x86_emit (self->out, LV_X86_ADD, FUEL,
               lv_x86_immediate (lv_code_call_site (self->code, self->at->a)->landings[way].steps));
  lv_x86_jump (self->out, LV_IF_NEGATIVE, no_fuel);
  lv_x86_begin_aside (self->out, no_fuel);
  lv_native_leave (self, self->member->address, 0);
  lv_x86_end_aside (self->out);
}

/* Looks for the site in RCX among `count` landings, by halves, and goes to `missing` if it is not
 * there. Processors predict such comparisons better than a jump through a table. */
static void
choose_landing (LvTranslator *self, const Landing *landings, guint count, LvX86Label missing)
{
  if (count == 0)
    return lv_x86_jump (self->out, LV_ALWAYS, missing);

  guint middle = count / 2;
  LvX86Label above = middle + 1 < count ? lv_x86_new_label (self->out) : 0;

  lv_x86_emit (self->out, LV_X86_CMP, RCX,
               lv_x86_immediate (landings[middle].site * sizeof (LvCallSite)));
  lv_x86_jump (self->out, LV_IF_EQUAL, landings[middle].label);
  if (above != 0)
    lv_x86_jump (self->out, LV_IF_ABOVE, above);
  choose_landing (self, landings, middle, missing);
  if (above == 0)
    return;
  lv_x86_place (self->out, above);
  choose_landing (self, landings + middle + 1, count - middle - 1, missing);
}

static void
pop_call (LvTranslator *self, LvResumption way)
{
  gint32 landing = G_STRUCT_OFFSET (LvCallSite, landings) + way * sizeof (LvLanding);
  LvX86Label elsewhere = lv_x86_new_label (self->out);

  move_top (self, LV_SPARE_NEXT_CALL, -(gint32)sizeof (LvCallSite *));
  lv_native_move (
      self, RDX,
      lv_x86_memory (lv_in_register (self, lv_native_spare (self, LV_SPARE_NEXT_CALL), RDX), 0));
  lv_x86_load_wide (self->out, RCX, -(guint64)(guintptr)self->code->call_sites->data);
  lv_x86_emit (self->out, LV_X86_ADD, RCX, RDX);
  choose_landing (self, (const Landing *)self->landings[way]->data, self->landings[way]->len,
                  elsewhere);

  lv_x86_begin_aside (self->out, elsewhere);
  lv_x86_emit (self->out, LV_X86_ADD, FUEL,
               lv_x86_memory (RDX, landing + G_STRUCT_OFFSET (LvLanding, steps)));
  lv_x86_emit_32 (self->out, LV_X86_MOV, RAX,
                  lv_x86_memory (RDX, landing + G_STRUCT_OFFSET (LvLanding, address)));
  lv_x86_jump (self->out, LV_ALWAYS, self->leave);
  lv_x86_end_aside (self->out);
}

void
lv_translate_return (LvTranslator *self)
{
  LvResumption way = self->at->opcode == LV_OP_RETURN ? LV_RESUME_NORMALLY : LV_RESUME_BREAKING;
  LvX86Operand next = lv_in_register (self, lv_native_spare (self, LV_SPARE_NEXT_CALL), RAX);

  lv_x86_emit (self->out, LV_X86_CMP, next, lv_native_spare (self, LV_SPARE_LOWEST_CALL));
  lv_go_back_if (self, LV_IF_BELOW_EQUAL);
  lv_native_owe (self, -self->at->weight);
  if (self->returns[way] != 0 && self->landings[way]->len > FEW_LANDINGS)
    return lv_x86_jump (self->out, LV_ALWAYS, self->returns[way]);
  self->returns[way] = lv_x86_new_label (self->out);
  lv_x86_place (self->out, self->returns[way]);
  pop_call (self, way);
}
