#include "text/lv-arena.h"

#include <string.h>
#include <sys/mman.h>

/* Chunks grow from the first size to 32 MiB, so a small program pays for little. */
#define FIRST_CHUNK_SIZE ((gsize)4096)
#define MOST_DOUBLINGS 13
#define HUGE_PAGE_SIZE ((gsize)2 * 1024 * 1024)

void
lv_prefer_huge_pages (gpointer block, gsize size)
{
#ifdef MADV_HUGEPAGE
  gsize skipped = -(guintptr)block % HUGE_PAGE_SIZE;

  if (size >= skipped + HUGE_PAGE_SIZE)
    madvise ((char *)block + skipped, (size - skipped) & ~(HUGE_PAGE_SIZE - 1), MADV_HUGEPAGE);
#endif
}

void
lv_arena_grow (LvArena *arena, gsize size)
{
  if (arena->chunks == NULL)
    arena->chunks = g_ptr_array_new_with_free_func (g_free);
  arena->room = MAX (size, FIRST_CHUNK_SIZE << MIN (2 * arena->chunks->len, MOST_DOUBLINGS));
  arena->next = g_malloc0 (arena->room);
  lv_prefer_huge_pages (arena->next, arena->room);
  g_ptr_array_add (arena->chunks, arena->next);
}

const char *
lv_arena_copy (LvArena *arena, const char *text, gsize length)
{
  return memcpy (lv_arena_allocate (arena, length + 1), text, length);
}

void
lv_arena_clear (LvArena *arena)
{
  g_clear_pointer (&arena->chunks, g_ptr_array_unref);
  *arena = (LvArena){ 0 };
}
