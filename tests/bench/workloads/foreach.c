#include <stdio.h>
static unsigned v[4000];
int
main (void)
{
  unsigned total = 0;
  for (unsigned i = 0; i < 4000; i++)
    v[i] = i;
  v[0] = 1;
  for (int i = 0; i < 4000; i++)
    for (int j = 0; j < 4000; j++)
      if (v[i] == v[j] + 1)
        total = total + v[i] * v[j];
      else
        total = total - 1;
  printf ("%d\n", (int)total);
}
