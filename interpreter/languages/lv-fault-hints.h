/* Hints for runtime errors, in a language's own terms. */
#pragma once

#include "engine/lv-fault.h"
#include "languages/lv-language.h"

/* What a name is found to be when it has no value. */
#define LV_TYPES_ABSENT (LV_TYPE_UNDECLARED | LV_TYPE_UNASSIGNED)

/* The first row that fits is used. A field that is 0 fits anything, apart from the kind. Tables end
 * with a row that has no hint. */
typedef struct
{
  LvFaultKind kind;
  LvTypeSet found;
  LvTypeSet expected;
  LvNodeKind user;  /* the kind of the parent of the node at fault */
  const char *hint; /* marked with N_ (); each `%s` is the text at fault */
} LvFaultHint;

/* Gives `error` the hint of the row that fits. For a name without a value, what the name was meant
 * to be comes first: a boolean, another variable, or a function of another language. */
void lv_fault_hints_apply (const LvFaultHint *rows, const LvLanguage *language,
                           const LvProgram *program, const LvFault *fault, LvDiagnostic *error);

/* If a VARIABLE is a boolean in the wrong case, says so in `diagnostic` and returns TRUE. */
gboolean lv_advise_on_boolean (LvDiagnostic *diagnostic, const LvLanguage *language,
                               const LvNode *variable);
