#include "text/lv-arena.h"

#include "text/lv-huge-pages.h"

/* Chunks grow fourfold, so a small program pays for little. After a few they are all large. */
#define FIRST_CHUNK_SIZE ((gsize)4096)
#define SMALL_CHUNKS 5
#define LARGE_CHUNK_SIZE ((gsize)16 * 1024 * 1024)

void
lv_arena_grow (LvArena *arena, gsize size)
{
  if (arena->chunks == NULL)
    arena->chunks = g_ptr_array_new_with_free_func (g_free);

  guint count = arena->chunks->len;

  arena->room = MAX (size, count < SMALL_CHUNKS ? FIRST_CHUNK_SIZE << 2 * count : LARGE_CHUNK_SIZE);
  arena->next = lv_reallocate_large (NULL, arena->room);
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
