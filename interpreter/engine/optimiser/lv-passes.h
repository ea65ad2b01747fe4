/* The passes that follow compiling, in the order in which they run. None changes what a program
 * does, where it fails, or what its variables hold at an anchor. */
#pragma once

#include "engine/compiler/lv-code.h"

/* Drops the checks and copies that inferred types make needless, and picks cheaper instructions. */
void lv_specialise (LvCode *code);

/* Replaces arithmetic by cheaper arithmetic, such as division by multiplication. */
void lv_reduce (LvCode *code);

/* Closes the gaps that those two leave. */
void lv_compact (LvCode *code);

/* Gives each jump the weight that keeps the count of steps right in code without marks. */
void lv_weigh_jumps (LvCode *code);

/* Sends a jump that lands on another straight to where that one goes. */
void lv_thread_jumps (LvCode *code);

/* Turns registers and labels into byte offsets. Code for stepping gets only this one. */
void lv_link (LvCode *code);
