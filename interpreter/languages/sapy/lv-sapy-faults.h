/* Hints for runtime errors, in Sapy's own terms. */
#pragma once

#include "engine/lv-fault.h"

/* The `explain` of Sapy's traits. */
void lv_sapy_explain_fault (const LvProgram *program, const LvFault *fault, LvDiagnostic *error);
