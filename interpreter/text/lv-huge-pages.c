#include "text/lv-huge-pages.h"

gpointer
lv_reallocate_large (gpointer block, gsize size)
{
  block = g_realloc (block, size);
  lv_prefer_huge_pages (block, size);
  return block;
}
