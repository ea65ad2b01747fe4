#include <stdio.h>
int
main (void)
{
  long half, n, start, total;
  total = 0;
  start = 1;
  while ((start < 110000))
    {
      n = start;
      while ((n != 1))
        {
          half = (n / 2);
          if (((half * 2) == n))
            {
              n = half;
            }
          else
            {
              n = ((3 * n) + 1);
            }
          total = (total + 1);
        }
      start = (start + 1);
    }
  printf ("%ld\n", (long)total);
}
