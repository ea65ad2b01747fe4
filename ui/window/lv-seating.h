/* Moving the panes to their seats in a layout. */
#pragma once

#include "window/lv-layout.h"

typedef struct
{
  GtkPaned *regions[LV_N_REGIONS]; /* each has its region as its second child */
  GtkBox *wings;                   /* hidden; it holds the panes that have no seat */
} LvSeating;

/* Moves each pane, which is named for its place, to its seat. */
void lv_seating_arrange (const LvSeating *seating, const LvLayout *layout);

/* Names the dividers of the regions for a layout, in a window of a width as for lv_layout_for(). */
void lv_seating_divide (const LvSeating *seating, const LvLayout *layout, double width);
