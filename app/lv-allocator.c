/* Prepares the C library's allocator for a long program. Its many middling tables then get huge
 * pages, as its few large ones do, and what one pass frees the next one reuses. The process never
 * gives that memory back, which suits the command line but not the window. */
#include "lv-command.h"
#include "text/lv-huge-pages.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

/* More than the tokens, the tree and the code of nearly any program take. */
#define MEMORY_PER_SOURCE_BYTE 128

/* The library's own limit on the blocks that it maps one by one. */
#define USUAL_MOST_MAPPINGS 65536

void
lv_allocator_expect (gsize source_length)
{
#ifdef __GLIBC__
  static gpointer small_pages;
  gsize size = MEMORY_PER_SOURCE_BYTE * source_length;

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
