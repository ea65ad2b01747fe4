/* The wording of faults about types, which are the commonest and the most varied. */
#pragma once

#include "engine/lv-fault.h"

/* Gives `error` the message, and perhaps the hint, of a WRONG_TYPE or a MISMATCH. */
void lv_type_fault_describe (const LvProgram *program, const LvFault *fault, LvDiagnostic *error);
