/* What the files that translate instructions share.
 *
 * Each instruction has a function, which emits its common case. That code first tests all that it
 * must, going the *slow way* if a test fails, and only then changes anything. The slow way has the
 * machine do the whole instruction, so errors and all else that is rare are written only once.
 *
 * Types that inference has proved are neither tested nor written again. A temporary that is proved
 * to be an integer, or a boolean, is not even given its type unless the machine is to see it. */
#pragma once

#include "engine/native/lv-convention.h"

/* The operands of the current instruction. */
typedef enum
{
  LV_A,
  LV_B,
  LV_C,
} LvLetter;

typedef struct
{
  const LvCode *code;
  const LvUnit *unit;
  LvAllocation allocation;
  LvAssembler *out;

  LvX86Label leave; /* the routines of lv-convention.h */
  LvX86Label perform;

  GArray *landings[2];   /* by LvResumption, for lv-translate-calls.c */
  LvX86Label returns[2]; /* the code that chooses among each of those, once there is any */

  const LvMember *member; /* the current instruction */
  const LvInstruction *at;
  LvX86Label slow_way; /* its own two ways out, once they have been asked for */
  LvX86Label way_back;

  /* What has yet to be taken from FUEL at this point of the code. Putting that off lets most jumps
   * forwards count their steps with no instruction at all. Nothing is owed at an anchor. */
  gint32 owed;
} LvTranslator;

/* A field of the structure that a register points to. */
#define FIELD(pointer, Type, name) lv_x86_memory (pointer, G_STRUCT_OFFSET (Type, name))

/* lv-translate.c. The first gives each member its label, and returns that of an LvEnterFunc. */
LvX86Label lv_translate (const LvCode *code, const LvUnit *unit, LvPerformFunc perform,
                         LvAssembler *out);

/* Whether an instruction has a way other than the slow one. */
gboolean lv_can_translate (const LvCode *code, const LvInstruction *instruction);

/* Jump to the slow way; or back to the machine's loop, which is to start from this instruction. No
 * temporary but its operands may be in use for the second. */
void lv_go_slow_if (LvTranslator *self, LvX86Condition condition);
void lv_go_back_if (LvTranslator *self, LvX86Condition condition);

/* Changes FUEL so that `owed` is what is owed. It keeps the flags. */
void lv_native_owe (LvTranslator *self, gint32 owed);

/* Emits a return to the machine's loop at `address`, after paying `owed`. */
void lv_native_leave (LvTranslator *self, guint address, gint32 owed);

/* lv-operands.c. Where an operand's contents are, and its tag; both may be immediates. */
LvX86Operand lv_operand_contents (const LvTranslator *self, LvLetter operand);
LvX86Operand lv_operand_tag (const LvTranslator *self, LvLetter operand);
LvX86Operand lv_operand_tag_home (const LvTranslator *self, LvLetter operand);
LvX86Operand lv_native_spare (const LvTranslator *self, LvSpare spare);
gboolean lv_operand_is_temporary (const LvTranslator *self, LvLetter operand);

/* The types that an operand may have, and those that its cells may. */
LvTypeSet lv_operand_types (const LvTranslator *self, LvLetter operand);
LvTypeSet lv_operand_cell_types (const LvTranslator *self, LvLetter operand);

/* Moves between any two places, through RAX if both are in memory. It keeps the flags. */
void lv_native_move (LvTranslator *self, LvX86Operand to, LvX86Operand from);

/* Returns `operand` if it is a register; or else `scratch`, having moved it there. */
LvX86Operand lv_in_register (LvTranslator *self, LvX86Operand operand, LvX86Operand scratch);

/* Compares any two, perhaps through RAX. Returns what then means `left condition right`. */
LvX86Condition lv_native_compare (LvTranslator *self, LvX86Operand left, LvX86Condition condition,
                                  LvX86Operand right);

/* Go to `label`, or the slow way if that is 0, unless an operand has one of `types`. */
void lv_operand_require (LvTranslator *self, LvLetter operand, LvTypeSet types, LvX86Label label);

/* Gives operand a its contents and its tag, which may be any operands but RAX for the second. */
void lv_set_result (LvTranslator *self, LvX86Operand contents, LvX86Operand tag);

/* Add and drop a reference to a value that has one of `types`, through RAX. The second goes the
 * slow way if it is the last one, so it must come after every other test and before every change.
 */
void lv_native_retain (LvTranslator *self, LvX86Operand contents, LvX86Operand tag,
                       LvTypeSet types);
void lv_native_release (LvTranslator *self, LvX86Operand contents, LvX86Operand tag,
                        LvTypeSet types);

/* Does what lv_machine_take() does to an operand that has been copied. */
void lv_operand_take (LvTranslator *self, LvLetter operand);

/* Writes the types that the machine could not otherwise know of the operands. */
void lv_reveal_types (LvTranslator *self);

/* lv-translate-jumps.c. Takes the current instruction's jump, and counts its steps. */
void lv_jump_if (LvTranslator *self, LvX86Condition condition);

/* The condition that a comparison or its jump asks for. The second also compares operands b and c.
 */
LvX86Condition lv_condition_of (LvOpcode comparison);
LvX86Condition lv_native_test (LvTranslator *self);

/* lv-translate-calls.c. The first comes before any instruction, and the second before each anchor.
 */
void lv_find_landings (LvTranslator *self);
void lv_translate_landing (LvTranslator *self);

/* Returns RCX, having put there the tag of an alias for a position. */
LvX86Operand lv_alias_tag (LvTranslator *self, LvX86Operand position);

/* The function for each instruction, or for each family of them. */
typedef void LvTranslateFunc (LvTranslator *self);

LvTranslateFunc lv_translate_read, lv_translate_check, lv_translate_write, lv_translate_write_name,
    lv_translate_move, lv_translate_release, lv_translate_part;
LvTranslateFunc lv_translate_arithmetic, lv_translate_increase, lv_translate_division,
    lv_translate_division_by_constant, lv_translate_shift, lv_translate_shift_to_zero,
    lv_translate_comparison, lv_translate_builtin;
LvTranslateFunc lv_translate_load, lv_translate_store, lv_translate_store_integer,
    lv_translate_append, lv_translate_alias_cell;
LvTranslateFunc lv_translate_jump, lv_translate_branch, lv_translate_check_step,
    lv_translate_for_skip, lv_translate_for_next, lv_translate_foreach_packed;
LvTranslateFunc lv_translate_bind, lv_translate_unbind, lv_translate_alias, lv_translate_gosub,
    lv_translate_call, lv_translate_return;

/* The tag of a value that has one of `types`: an immediate if that says it all, or else `where`. */
static inline LvX86Operand
lv_tag_among (LvTypeSet types, LvX86Operand where)
{
  gboolean is_single = types != 0 && (types & (types - 1)) == 0;

  return is_single && types != LV_TYPE_ALIAS ? lv_x86_immediate (types) : where;
}
