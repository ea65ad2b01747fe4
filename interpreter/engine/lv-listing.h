/* A program's fast code, as text for a person to read. */
#pragma once

#include "engine/lv-program.h"

/* Returns a new text with each instruction on a line, under the line of source that it is from. */
char *lv_program_list (const LvProgram *program);
