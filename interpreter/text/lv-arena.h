/* Memory for many small things that are all freed together. */
#pragma once

#include <glib.h>
#include <string.h>

/* An arena that is all zeros is empty and ready for use. */
typedef struct
{
  GPtrArray *chunks;
  char *next;
  gsize room;
} LvArena;

/* Adds a chunk with room for at least `size` bytes. Only lv_arena_allocate() needs it. */
void lv_arena_grow (LvArena *arena, gsize size);

/* Returns `size` zeroed bytes, aligned for any of our types, which the arena owns. */
static inline gpointer
lv_arena_allocate (LvArena *arena, gsize size)
{
  size = (size + 7) & ~(gsize)7;
  if (size > arena->room)
    lv_arena_grow (arena, size);
  arena->next += size;
  arena->room -= size;
  return memset (arena->next - size, 0, size);
}

/* Returns a terminated copy of `length` bytes of `text`, which the arena owns. */
const char *lv_arena_copy (LvArena *arena, const char *text, gsize length);

/* Frees all that was allocated, and leaves the arena empty. */
void lv_arena_clear (LvArena *arena);
