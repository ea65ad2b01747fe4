/* A compiled program.
 *
 * A program is compiled in two ways: to run fast, and with a mark at each step. Both keep every
 * variable in the same register and have the same *anchors*: the start, the top and the end of
 * each loop, each label and procedure, and where each call resumes. At an anchor, a run can change
 * from one code to the other, or to native code. Fast code counts steps too, as a side effect of
 * its jumps, so all agree on how far the run has got.
 *
 * Registers below 0 hold constants. Temporaries count up from 0, and variables follow them. */
#pragma once

#include "engine/compiler/lv-opcodes.h"
#include "engine/lv-builtin.h"
#include "engine/values/lv-heap.h"

/* Linking turns register numbers and targets into byte offsets, to save the machine the sums. */
typedef struct
{
  gint32 a;
  gint32 b;
  gint32 c;
  union
  {
    gint32 d;
    gint32 target;       /* once linked, the distance to where a jump goes, past any ANCHOR */
    gint32 displacement; /* what turns an index into the position of a cell */
    guint32 reciprocal;  /* of a constant divisor, times 2 to the power of `scale` */
  };
  union
  {
    gint32 weight; /* the steps that taking the jump adds, less those that its target counts */
    guint32 scale;
    struct
    {
      guint16 builtin; /* its number in the code */
      guint16 plain;   /* the opcode that it overloads */
    };
  };
  guint16 opcode;
  LvTypeSet types;
} LvInstruction;

/* What is known of an instruction that running it does not need. */
typedef struct
{
  const LvNode *node;
  guint32 steps; /* how many steps come before it in the code */
  gint32 label;  /* where it jumps to */

  /* The types that inference found for each operand before it runs, or 0 if it found none. For a
   * temporary that gets the result, they are those that its user will expect. */
  LvTypeSet known[LV_MOST_REGISTERS];
} LvOrigin;

#define LV_NONE (-1)

typedef struct
{
  guint32 address;
  guint32 steps;
  gint32 anchor; /* its number as an anchor, or LV_NONE */
} LvLabel;

/* A declaration; or, where scope is global, the first mention of a name. */
typedef struct
{
  const LvNode *name;  /* a VARIABLE or a parameter; NULL for a value of the compiler's own */
  const LvNode *owner; /* the PROGRAM, PROCEDURE, BLOCK or other statement whose scope it is in */
  gint32 slot;         /* its register */
  gint32 previous;     /* the declaration before it that is in scope, or LV_NONE */
  gint32 hidden;       /* the declaration of the same name that it shadows, or LV_NONE */
  guint32 depth;       /* the length of the chain of `previous`, itself included */
} LvDeclaration;

typedef enum
{
  LV_RESUME_NORMALLY,
  LV_RESUME_BREAKING, /* the procedure met a BREAK outside its own loops */
} LvResumption;

/* Where a RETURN goes. */
typedef struct
{
  const LvInstruction *instruction;
  gint64 steps; /* what the label takes from the weight of the RETURN; 0 in code for stepping */
  guint32 address;
} LvLanding;

typedef struct
{
  const LvNode *node;
  gint32 resumes[2]; /* a label for each LvResumption; LV_NONE for one that cannot happen */
  gint32 parameter;  /* the declaration that a CALL binds */
  gboolean in_loop;
  LvLanding landings[2]; /* the same, once linked */
} LvCallSite;

typedef enum
{
  LV_CODE_FAST,
  LV_CODE_STEPPING,
} LvCodeKind;

typedef struct
{
  LvCodeKind kind;
  const LvTraits *traits;
  LvInstruction *instructions;
  LvOrigin *origins;
  guint length;
  guint capacity;

  GArray *constants;    /* of LvValue; item i is register -1 - i */
  LvHeap strings;       /* the objects of those constants */
  GArray *labels;       /* of LvLabel */
  GArray *anchors;      /* of gint32: each one's label */
  GArray *declarations; /* of LvDeclaration */
  GArray *call_sites;   /* of LvCallSite */
  GPtrArray *builtins;  /* those that its instructions apply */
  gint32 last_global;   /* the latest declaration in scope when the program ends */

  guint n_temporaries;
  guint n_registers;       /* temporaries and variables */
  guint n_steps;           /* in the whole code, counting each once */
  guint longest_statement; /* the most steps that can follow a statement's own before the next */
} LvCode;

/* Compiles, optimises if the code is to be fast, and links. The caller owns the result. */
LvCode *lv_code_new (const LvProgram *program, LvCodeKind kind);
void lv_code_free (LvCode *code);

static inline LvLabel *
lv_code_label (const LvCode *code, gint32 label)
{
  return &g_array_index (code->labels, LvLabel, label);
}

static inline LvOrigin *
lv_code_origin (const LvCode *code, const LvInstruction *instruction)
{
  return &code->origins[instruction - code->instructions];
}

/* The address that the jump at `address` goes to. */
static inline guint
lv_code_destination (const LvCode *code, guint address)
{
  return lv_code_label (code, code->origins[address].label)->address;
}

static inline LvDeclaration *
lv_code_declaration (const LvCode *code, gint32 declaration)
{
  return &g_array_index (code->declarations, LvDeclaration, declaration);
}

static inline LvCallSite *
lv_code_call_site (const LvCode *code, gint32 site)
{
  return &g_array_index (code->call_sites, LvCallSite, site);
}

static inline const LvBuiltin *
lv_code_builtin (const LvCode *code, const LvInstruction *instruction)
{
  return g_ptr_array_index (code->builtins, instruction->builtin);
}

/* The number of the register that a linked operand names. */
static inline gint32
lv_slot_at (gint32 offset)
{
  return offset / (gint32)sizeof (LvValue);
}

static inline gboolean
lv_code_is_temporary (const LvCode *code, gint32 slot)
{
  return (guint)slot < code->n_temporaries;
}

/* The value of a register below 0. */
static inline LvValue
lv_code_constant (const LvCode *code, gint32 slot)
{
  return g_array_index (code->constants, LvValue, -1 - slot);
}

/* What a variable holds before the program does anything to it. */
static inline LvType
lv_code_initial_type (const LvCode *code)
{
  return lv_traits_bind_names (code->traits) ? LV_TYPE_UNDECLARED : LV_TYPE_UNASSIGNED;
}

/* Operand 0, 1, 2 or 3 of an instruction. */
static inline gint32 *
lv_instruction_operand (LvInstruction *instruction, guint index)
{
  return index == 0   ? &instruction->a
         : index == 1 ? &instruction->b
         : index == 2 ? &instruction->c
                      : &instruction->d;
}

/* Which part of a pair a FIRST, a SECOND or a builtin that overloads one of them takes. */
static inline guint
lv_instruction_part (const LvInstruction *instruction)
{
  return (instruction->opcode == LV_OP_BUILTIN ? instruction->plain : instruction->opcode)
         == LV_OP_SECOND;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvCode, lv_code_free)
