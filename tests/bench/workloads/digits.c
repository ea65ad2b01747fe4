#include <stdio.h>
int
main (void)
{
  long total = 0;
  for (long i = 1; i < 1000000; i++)
    {
      long reversed = 0;
      for (long rest = i; rest > 0; rest = rest / 10)
        reversed = reversed * 10 + rest % 10;
      total = reversed > i ? total + 1 : total - 2;
    }
  printf ("%ld\n", total);
}
