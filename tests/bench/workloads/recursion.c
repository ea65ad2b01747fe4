#include <stdio.h>
static long result;
static void
fibonacci (long *n)
{
  if (*n > 1)
    {
      long a = *n - 1, b = *n - 2;
      fibonacci (&a);
      fibonacci (&b);
      *n = a + b;
    }
}
static void
hanoi (long discs)
{
  if (discs != 0)
    {
      hanoi (discs - 1);
      result = result + 1;
      hanoi (discs - 1);
    }
}
int
main (void)
{
  result = 31;
  fibonacci (&result);
  hanoi (21);
  printf ("%ld\n", result);
}
