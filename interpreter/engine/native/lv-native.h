/* Translates the hot parts of fast code into the processor's own, and runs them.
 *
 *   lv-unit.h        which instructions to translate together
 *   lv-allocation.h  which values to keep in the processor's registers
 *   lv-translator.h  the code for each instruction
 *   lv-convention.h  how that code is entered, left, and calls the machine
 *   lv-x86.h         the bytes for each of the processor's instructions */
#pragma once

#include "engine/compiler/lv-code.h"
#include "system/lv-system-processor.h"

/* Enough for 2,000 hot loops, or some 150,000 hot instructions. Any more are interpreted. */
#define LV_MOST_NATIVE_BYTES ((gsize)8 * 1024 * 1024)

typedef struct LvMachine LvMachine;
typedef struct LvNative LvNative;

/* It borrows `code`. An `eager` one finds every anchor hot. The caller owns the result. */
LvNative *lv_native_new (const LvCode *code, gboolean eager);
void lv_native_free (LvNative *self);

/* Notes that the machine stands at an anchor. If there is native code for it, or it is now hot
 * enough to get some, runs that and returns TRUE; the machine's address and fuel say how far it
 * went. No code goes past an anchor that `watch.near_lines` flagged when it was made. */
gboolean lv_native_run (LvNative *self, LvMachine *machine, gint32 anchor);

/* Whether the system has refused it executable memory. */
gboolean lv_native_is_refused (const LvNative *self);

/* The bytes of executable memory that it holds. */
gsize lv_native_size (const LvNative *self);
