/* A recorded stage, and the moves within it, which another thread makes. */
#pragma once

#include <gio/gio.h>

#include "stages/lv-recording.h"

typedef struct LvSession LvSession;

typedef enum
{
  LV_ERRAND_STEP,        /* by `target` steps, which may be negative */
  LV_ERRAND_STRIDE,      /* in the direction `target` */
  LV_ERRAND_SEEK,        /* to the step `target` */
  LV_ERRAND_FIND_OFFSET, /* to the statement at the offset `target` */
  LV_ERRAND_JOIN_RUN,    /* to where a run is at its step `target` */
  LV_ERRAND_LEAVE,       /* stays, and finds the step of the run that stands here */
} LvErrandKind;

typedef struct
{
  LvErrandKind kind;
  gint64 target;
} LvErrand;

/* Called from the main loop when the errands so far are done. It borrows the scene where they have
 * ended. `run_step` is what an LV_ERRAND_LEAVE has found, or else -1. */
typedef void (*LvSessionFunc) (gpointer data, LvScene *scene, gint64 run_step);

/* Starts at step 0, but records nothing until the first errand. The arguments are as for
 * lv_recording_new(). The caller owns the result. */
LvSession *lv_session_new (LvAnalysis *analysis, LvStage stage, struct LvExtensions *extensions,
                           LvSessionFunc callback, gpointer data);

/* Stops what it is doing, and leaves another thread to free it. There are no more calls. */
void lv_session_dismiss (LvSession *session);

/* Asks for an errand, after those that wait. */
void lv_session_send (LvSession *session, LvErrandKind kind, gint64 target);

gboolean lv_session_is_busy (const LvSession *session);
