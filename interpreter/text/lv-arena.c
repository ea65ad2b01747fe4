#include "text/lv-arena.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* Chunks grow fourfold, so a small program pays for little. After a few they are all large. */
#define FIRST_CHUNK_SIZE ((gsize)4096)
#define SMALL_CHUNKS 4
#define LARGE_CHUNK_SIZE ((gsize)34 * 1024 * 1024)
#define HUGE_PAGE_SIZE ((gsize)2 * 1024 * 1024)

void
lv_prefer_huge_pages (gpointer block, gsize size)
{
#ifdef MADV_HUGEPAGE
  if (size < HUGE_PAGE_SIZE)
    return;

  /* The advice covers the block's whole mapping, which realloc could not move if it were split. */
  gsize before = (guintptr)block % sysconf (_SC_PAGESIZE);

  madvise ((char *)block - before, before + size, MADV_HUGEPAGE);
#endif
}

gpointer
lv_reallocate_large (gpointer block, gsize size)
{
  gsize whole_pages = (size + HUGE_PAGE_SIZE - 1) & ~(HUGE_PAGE_SIZE - 1);
  gpointer aligned;

  if (block != NULL || size < HUGE_PAGE_SIZE / 4
      || posix_memalign (&aligned, HUGE_PAGE_SIZE, whole_pages) != 0)
    return g_realloc (block, size);
  lv_prefer_huge_pages (aligned, whole_pages);
  return aligned;
}

void
lv_arena_grow (LvArena *arena, gsize size)
{
  if (arena->chunks == NULL)
    arena->chunks = g_ptr_array_new_with_free_func (g_free);

  guint count = arena->chunks->len;
  gsize room = MAX (size, count < SMALL_CHUNKS ? FIRST_CHUNK_SIZE << 2 * count : LARGE_CHUNK_SIZE);
  gsize slack = room >= HUGE_PAGE_SIZE ? HUGE_PAGE_SIZE : 0;
  char *chunk = g_malloc0 (room + slack);

  g_ptr_array_add (arena->chunks, chunk);
  arena->next = chunk + (slack > 0 ? -(guintptr)chunk % HUGE_PAGE_SIZE : 0);
  arena->room = room;
  lv_prefer_huge_pages (arena->next, room);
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
