#include "text/lv-huge-pages.h"

#include <sys/mman.h>
#include <unistd.h>

void
lv_prefer_huge_pages (gpointer block, gsize size)
{
#ifdef MADV_HUGEPAGE
  if (size < LV_HUGE_PAGE_SIZE)
    return;

  /* The advice covers the block's whole mapping, which realloc could not move if it were split. */
  gsize before = (guintptr)block % sysconf (_SC_PAGESIZE);

  madvise ((char *)block - before, before + size, MADV_HUGEPAGE);
#endif
}

gpointer
lv_reallocate_large (gpointer block, gsize size)
{
  block = g_realloc (block, size);
  lv_prefer_huge_pages (block, size);
  return block;
}
