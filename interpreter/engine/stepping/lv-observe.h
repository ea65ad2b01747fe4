/* The run behind lv-observer.h. */
#pragma once

#include "engine/lv-observer.h"
#include "engine/machine/lv-machine.h"

/* Runs code for stepping to its end, or until the observer has seen enough. */
void lv_machine_run_observed (LvMachine *machine, const LvObserver *observer);
