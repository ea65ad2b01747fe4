#include <stdio.h>
int
main (void)
{
  long a, b, i, j, total;
  total = 0;
  i = 1;
  while ((i <= 800))
    {
      j = 1;
      while ((j <= 800))
        {
          a = i;
          b = j;
          while ((a != b))
            {
              if ((a > b))
                {
                  a = (a - b);
                }
              else
                {
                  b = (b - a);
                }
            }
          total = (total + a);
          j = (j + 1);
        }
      i = (i + 1);
    }
  printf ("%ld\n", (long)total);
}
