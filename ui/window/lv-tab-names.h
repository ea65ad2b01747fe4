/* What tabs are called, so that no two look alike. */
#pragma once

#include "window/lv-page.h"

/* Gives each LvPage of `view` its name, and each tab its title and its tooltip. Files with one name
 * get as much of their folders as tells them apart, and other namesakes get numbers. */
void lv_tab_names_update (AdwTabView *view);
