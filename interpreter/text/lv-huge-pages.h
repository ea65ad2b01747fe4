/* Growing a block that may come to be of megabytes. */
#pragma once

#include "system/lv-system-memory.h"

/* g_realloc(), and then lv_prefer_huge_pages(). */
gpointer lv_reallocate_large (gpointer block, gsize size);
