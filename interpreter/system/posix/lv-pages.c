#include <sys/mman.h>

#include "system/lv-system-pages.h"

gpointer
lv_pages_reserve (gsize size)
{
  gpointer pages = mmap (NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

  return pages != MAP_FAILED ? pages : NULL;
}

gboolean
lv_pages_seal (gpointer pages, gsize size)
{
  return mprotect (pages, size, PROT_READ | PROT_EXEC) == 0;
}

void
lv_pages_release (gpointer pages, gsize size)
{
  munmap (pages, size);
}
