#include "languages/lv-fault-hints.h"

#include <glib/gi18n-lib.h>

#include "syntax/mistakes/lv-mistakes.h"

gboolean
lv_advise_on_boolean (LvDiagnostic *diagnostic, const LvLanguage *language, const LvNode *variable)
{
  for (guint kind = LV_TOKEN_FIRST; kind < language->lexicon.n_kinds; kind++)
    {
      const LvTokenInfo *info = &language->lexicon.kinds[kind];

      if (info->category == LV_CATEGORY_BOOLEAN && info->spelling != NULL
          && g_ascii_strcasecmp (info->spelling, variable->label) == 0)
        {
          lv_advise_on_slip (diagnostic, variable->span, variable->label, info->spelling);
          return TRUE;
        }
    }
  return FALSE;
}

/* The engine's hint, if it has given one, is the variable that was probably meant. */
static gboolean
explain_name (const LvLanguage *language, const LvProgram *program, const LvNode *name,
              LvDiagnostic *error)
{
  return lv_advise_on_boolean (error, language, name) || error->hint != NULL
         || (name->parent->kind == LV_NODE_CALL && name == name->parent->first_child
             && lv_advise_on_word (error, program->source, name->span, name->label,
                                   language->mistakes, &language->lexicon, ~(LvTokenSet)0));
}

static gboolean
fits (const LvFaultHint *row, const LvFault *fault)
{
  return row->kind == fault->kind && (row->found == 0 || (row->found & fault->found))
         && (row->expected == 0 || row->expected == fault->expected)
         && (row->user == 0 || row->user == fault->node->parent->kind);
}

void
lv_fault_hints_apply (const LvFaultHint *rows, const LvLanguage *language, const LvProgram *program,
                      const LvFault *fault, LvDiagnostic *error)
{
  const LvFaultHint *row = rows;

  if (fault->kind == LV_FAULT_WRONG_TYPE && (fault->found & LV_TYPES_ABSENT)
      && fault->node->kind == LV_NODE_VARIABLE
      && explain_name (language, program, fault->node, error))
    return;
  while (row->hint != NULL && !fits (row, fault))
    row++;
  if (row->hint == NULL)
    return;

  g_autofree char *text = lv_fault_quote (program, fault->node);

  lv_diagnostic_hint (error, _ (row->hint), text, text);
}
