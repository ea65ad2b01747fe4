#include <stdio.h>
static long a[50000];
static long b[50000];
static long c[50000];
int
main (void)
{
  long digit, i, j, k, n, sum, total, alen, blen, clen;
  n = 220;
  alen = 0;
  blen = 0;
  clen = 0;
  digit = 0;
  i = 0;
  while ((i < (n * n)))
    {
      digit = (digit + 3);
      if ((digit > 6))
        {
          digit = (digit - 7);
        }
      a[alen] = digit;
      alen = (alen + 1);
      b[blen] = (6 - digit);
      blen = (blen + 1);
      c[clen] = 0;
      clen = (clen + 1);
      i = (i + 1);
    }
  total = 0;
  i = 0;
  while ((i < n))
    {
      j = 0;
      while ((j < n))
        {
          sum = 0;
          k = 0;
          while ((k < n))
            {
              sum = (sum + (a[((i * n) + k)] * b[((k * n) + j)]));
              k = (k + 1);
            }
          c[((i * n) + j)] = sum;
          total = (total + c[((i * n) + j)]);
          j = (j + 1);
        }
      i = (i + 1);
    }
  printf ("%ld\n", (long)total);
}
