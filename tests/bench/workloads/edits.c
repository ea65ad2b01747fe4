#include <stdio.h>
static long a[3001], b[3001], above[3001];
int
main (void)
{
  long n = 3000, seed = 7;
  for (long i = 0; i <= n; i++)
    {
      seed = (seed * 75 + 74) % 65537;
      a[i] = seed / 16385;
      b[i] = seed % 4;
      above[i] = i;
    }
  for (long i = 1; i <= n; i++)
    {
      long corner = above[0];
      above[0] = i;
      for (long j = 1; j <= n; j++)
        {
          long best = corner;
          if (a[i] != b[j])
            best = best + 1;
          corner = above[j];
          if (corner + 1 < best)
            best = corner + 1;
          if (above[j - 1] + 1 < best)
            best = above[j - 1] + 1;
          above[j] = best;
        }
    }
  printf ("%ld\n", above[n]);
}
