/* The one timeline of a document. It decides which stage is being stepped, tells the document, and
 * gives each command to that stage: to its recording, or to the runner. */
#pragma once

#include "run/lv-runner.h"

#define LV_TYPE_PLAYER (lv_player_get_type ())
G_DECLARE_FINAL_TYPE (LvPlayer, lv_player, LV, PLAYER, GObject)

/* The player of `document`, which makes it on first use and owns it. */
LvPlayer *lv_player_of (LvDocument *document);

/* Starts a stage at its first step, or at the cursor's statement. The run and the small steps take
 * over each other's place instead. If the stage cannot start, the document says why, as "refused".
 * Types and small steps stand in for each other, as a language's formal rules. */
void lv_player_choose (LvPlayer *self, LvStage stage, gboolean at_cursor);

/* These are as the runner's. In a recorded stage, LV_MOVE_NEXT_STATEMENT and LV_MOVE_CONTINUE_BACK
 * are its strides, and LV_MOVE_CONTINUE leaves it for the run. LV_MOVE_TO_LINE needs no target. */
gboolean lv_player_can_move (LvPlayer *self, LvMove move);
gboolean lv_player_can_pause (LvPlayer *self);
gboolean lv_player_can_stop (LvPlayer *self);
void lv_player_move (LvPlayer *self, LvMove move, guint64 target);
void lv_player_pause (LvPlayer *self);
void lv_player_stop (LvPlayer *self);
void lv_player_play (LvPlayer *self, guint interval);

/* Whether it steps by itself; and whether a move is still under way. */
gboolean lv_player_is_playing (LvPlayer *self);
gboolean lv_player_is_busy (LvPlayer *self);
