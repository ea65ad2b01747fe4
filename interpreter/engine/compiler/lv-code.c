#include "engine/compiler/lv-code.h"

#include "engine/compiler/lv-compiler.h"
#include "engine/optimiser/lv-passes.h"

/* At each level of an expression, all operands but the last wait in temporaries. A statement needs
 * a few of its own, and tests that wait for their jumps keep two each. */
#define STATEMENT_TEMPORARIES 3

LvCode *
lv_code_new (const LvProgram *program, LvCodeKind kind)
{
  LvCode *code = g_new (LvCode, 1);
  guint n_temporaries = (LV_MOST_OPERANDS - 1) * program->tree->root->height + STATEMENT_TEMPORARIES
                        + (program->traits->evaluates_both_sides ? 2 * LV_MOST_WAITING_TESTS : 0);

  *code = (LvCode){
    .kind = kind,
    .traits = program->traits,
    .constants = g_array_new (FALSE, FALSE, sizeof (LvValue)),
    .strings = { .limit = G_MAXUINT64 },
    .labels = g_array_new (FALSE, FALSE, sizeof (LvLabel)),
    .anchors = g_array_new (FALSE, FALSE, sizeof (gint32)),
    .declarations = g_array_new (FALSE, FALSE, sizeof (LvDeclaration)),
    .call_sites = g_array_new (FALSE, FALSE, sizeof (LvCallSite)),
    .builtins = g_ptr_array_new (),
    .n_temporaries = n_temporaries,
    .n_registers = n_temporaries,
  };
  lv_compile (program, code);
  if (kind == LV_CODE_FAST)
    {
      lv_specialise (code);
      lv_reduce (code);
      lv_compact (code);
      lv_weigh_jumps (code);
      lv_thread_jumps (code);
    }
  lv_link (code);
  return code;
}

void
lv_code_free (LvCode *code)
{
  g_free (code->instructions);
  g_free (code->origins);
  g_array_unref (code->constants);
  lv_heap_clear (&code->strings);
  g_array_unref (code->labels);
  g_array_unref (code->anchors);
  g_array_unref (code->declarations);
  g_array_unref (code->call_sites);
  g_ptr_array_unref (code->builtins);
  g_free (code);
}
