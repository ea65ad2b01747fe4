#include <stdio.h>
static long cells[10000], counts[10000];
int
main (void)
{
  long width = 100, size = width * width, seed = 7, total = 0;
  for (long i = 0; i < size; i++)
    {
      seed = (seed * 75 + 74) % 65537;
      cells[i] = seed / 45000;
    }
  for (long turn = 0; turn < 300; turn++)
    {
      for (long y = 1; y < width - 1; y++)
        for (long x = 1; x < width - 1; x++)
          {
            long at = y * width + x, up = at - width, down = at + width;
            long near = cells[up - 1] + cells[up] + cells[up + 1] + cells[at - 1] + cells[at + 1];
            counts[at] = near + cells[down - 1] + cells[down] + cells[down + 1];
          }
      for (long i = 0; i < size; i++)
        {
          long count = counts[i], alive = 0;
          if (count == 3 || (count == 2 && cells[i] == 1))
            alive = 1;
          cells[i] = alive;
          total = total + alive;
        }
    }
  printf ("%ld\n", total);
}
