#include <stdio.h>
static long v[500000];
static void
sort (long low, long high)
{
  if (high <= low)
    return;
  long pivot = v[high], i = low;
  for (long j = low; j < high; j++)
    if (v[j] <= pivot)
      {
        long swapped = v[i];
        v[i++] = v[j];
        v[j] = swapped;
      }
  v[high] = v[i];
  v[i] = pivot;
  sort (low, i - 1);
  sort (i + 1, high);
}
int
main (void)
{
  long n = 500000, seed = 1;
  for (long k = 0; k < n; k++)
    {
      seed = seed * 3 + 7;
      while (seed >= 1000003)
        seed = seed - 1000003;
      v[k] = seed;
    }
  sort (0, n - 1);
  printf ("%ld\n", v[10] + v[250000] + v[499999]);
}
