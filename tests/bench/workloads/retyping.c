#include <stdio.h>
int
main (void)
{
  long total = 0;
  for (long i = 0; i < 10000000; i++)
    {
      int even = i / 2 * 2 == i;
      long x = even ? i / 1024 : i > 5000000;
      if (even)
        total = total + x;
      else if (x)
        total = total - 4800;
      if (total > 1000000)
        total = total - 1000000;
    }
  printf ("%ld\n", total);
}
