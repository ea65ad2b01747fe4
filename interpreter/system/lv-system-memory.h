/* Memory in pages of megabytes. On a long program, the kernel would otherwise take longer to hand
 * out small pages, one fault at a time, than it takes to compile the program. All of this is only
 * advice, and does nothing where the system cannot follow it. */
#pragma once

#include <glib.h>

#define LV_HUGE_PAGE_SIZE ((gsize)2 * 1024 * 1024)

/* Asks for huge pages behind a block, if it is large enough to hold one. */
void lv_prefer_huge_pages (gpointer block, gsize size);

/* Prepares the C library's allocator to hand out `size` bytes. Middling blocks then get huge pages
 * too, and what one pass frees the next one reuses. The process never gives that memory back, which
 * suits the command line but not the window. */
void lv_system_expect_allocations (gsize size);
