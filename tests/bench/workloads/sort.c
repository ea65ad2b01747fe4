#include <stdio.h>
static long v[50000];
int
main (void)
{
  long i, j, key, n, seed, vlen;
  n = 7000;
  vlen = 0;
  seed = 1;
  i = 0;
  while ((i < n))
    {
      seed = ((seed * 3) + 7);
      while ((seed >= 100003))
        {
          seed = (seed - 100003);
        }
      v[vlen] = seed;
      vlen = (vlen + 1);
      i = (i + 1);
    }
  i = 1;
  while ((i < n))
    {
      key = v[i];
      j = i;
      while (((j > 1) && (v[(j - 1)] > key)))
        {
          v[j] = v[(j - 1)];
          j = (j - 1);
        }
      v[j] = key;
      i = (i + 1);
    }
  printf ("%ld\n", (long)((v[10] + v[3500]) + v[6999]));
}
