/* The warning about a variable that is read, though nothing in the program gives it a value. */
#pragma once

#include "languages/lv-language.h"

/* Warns of each such read in a tree that has no errors, and names what was probably meant. */
void lv_warn_of_unassigned (const LvLanguage *language, const LvTree *tree,
                            LvDiagnostics *diagnostics);
