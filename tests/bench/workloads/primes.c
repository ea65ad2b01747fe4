#include <stdio.h>
int
main (void)
{
  long count, d, n;
  count = 0;
  n = 2;
  while ((n < 400000))
    {
      d = 2;
      while ((((d * d) <= n) && ((n - ((n / d) * d)) != 0)))
        {
          d = (d + 1);
        }
      if (((d * d) > n))
        {
          count = (count + 1);
        }
      n = (n + 1);
    }
  printf ("%ld\n", (long)count);
}
