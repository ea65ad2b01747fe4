/* Where each stage puts the panes, and which of them it shows. The editor never moves, and the
 * others have three regions around it:
 *
 *   ┌────────┬────────┐
 *   │ editor │        │
 *   ├────────┤ beside │
 *   │ under  │        │
 *   ├────────┴────────┤
 *   │      below      │
 *   └─────────────────┘ */
#pragma once

#include <gtk/gtk.h>

#include "stages/lv-scene.h"

typedef enum
{
  LV_REGION_UNDER,
  LV_REGION_BESIDE,
  LV_REGION_BELOW,
  LV_N_REGIONS
} LvRegion;

/* A pane in a region, and how it divides what is left of the region with those after it. */
typedef struct
{
  const char *place; /* NULL after the last */
  gboolean is_shown; /* until the user says otherwise */
  GtkOrientation orientation;
  double share;
} LvSeat;

#define LV_MOST_SEATS 5

typedef struct
{
  LvStage stage;
  const char *name; /* NULL at rest, where each pane and each divider has a setting of its own */
  double shares[LV_N_REGIONS]; /* what each region leaves to the editor's side */
  LvSeat seats[LV_N_REGIONS][LV_MOST_SEATS];
} LvLayout;

/* The static layout of a stage, in a window that is `width` times as wide as its text is tall. */
const LvLayout *lv_layout_for (LvStage stage, double width);

/* The editor's share of such a window's width, which is enough for a course's lines. */
double lv_layout_editor_share (const LvLayout *layout, double width);

/* The seat of a place, or NULL if the layout has none. */
const LvSeat *lv_layout_find (const LvLayout *layout, const char *place);

/* Whether a place is shown, as the user has chosen. The reference card is the same in all. */
gboolean lv_layout_shows (const LvLayout *layout, const char *place);
void lv_layout_show (const LvLayout *layout, const char *place, gboolean shown);
