#include "system/lv-system-pages.h"

#include "system/windows/lv-windows.h"

gpointer
lv_pages_reserve (gsize size)
{
  return VirtualAlloc (NULL, size, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
}

gboolean
lv_pages_seal (gpointer pages, gsize size)
{
  return VirtualProtect (pages, size, PAGE_EXECUTE_READ, &(DWORD){ 0 })
         && FlushInstructionCache (GetCurrentProcess (), pages, size);
}

void
lv_pages_release (gpointer pages, gsize size)
{
  VirtualFree (pages, 0, MEM_RELEASE);
}
