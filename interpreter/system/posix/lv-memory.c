#include "system/lv-system-memory.h"

#include <sys/mman.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

/* The library's own limit on the blocks that it maps one by one. */
#define USUAL_MOST_MAPPINGS 65536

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

void
lv_system_expect_allocations (gsize size)
{
#ifdef __GLIBC__
  static gpointer small_pages;

  if (size < 2 * LV_HUGE_PAGE_SIZE)
    return;

  /* A block that is freed at the top of the heap is where later ones are cut from. */
  mallopt (M_TRIM_THRESHOLD, -1);
  mallopt (M_MMAP_MAX, 0);

  gpointer block = g_try_malloc (size);
  gsize before_boundary = -(guintptr)block % LV_HUGE_PAGE_SIZE;

  mallopt (M_MMAP_MAX, USUAL_MOST_MAPPINGS);
  if (block == NULL)
    return;
  lv_prefer_huge_pages (block, size);
  g_free (block);

  /* The next block starts where that one did. It takes up the small pages before the first huge
   * one, and is kept for ever so that nothing else gets them; untouched, they cost nothing. */
  small_pages = g_realloc (small_pages, before_boundary);
#endif
}
