#include <stdio.h>
#define N 1000000
static unsigned v[N], w[N];
int
main (void)
{
  unsigned total = 0;
  v[0] = 1;
  w[1] = 1;
  w[N - 1] = 3;
  for (unsigned round = 1; round <= 300; round++)
    {
      for (int i = 0; i < N; i++)
        v[i] = v[i] + w[i] * round;
      v[round] += 1;
      for (int i = 0; i < N; i++)
        w[i] = w[i] + v[i];
      for (int i = 0; i < N; i++)
        total += v[i] * w[i];
    }
  printf ("%d\n", (int)total);
}
