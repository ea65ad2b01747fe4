/* Windows gives large pages only to privileged programs. */
#include "system/lv-system-memory.h"

void
lv_prefer_huge_pages (gpointer block, gsize size)
{
}

void
lv_system_expect_allocations (gsize size)
{
}
