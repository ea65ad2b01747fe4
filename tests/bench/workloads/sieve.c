#include <stdio.h>
static long marks[1000001];
int
main (void)
{
  long count, i, j, n, turn, markslen;
  n = 1000000;
  markslen = 0;
  i = 0;
  while ((i <= n))
    {
      marks[markslen] = 0;
      markslen = (markslen + 1);
      i = (i + 1);
    }
  count = 0;
  turn = 1;
  while ((turn <= 6))
    {
      i = 2;
      while ((i <= n))
        {
          if ((marks[i] != turn))
            {
              count = (count + 1);
              j = (i + i);
              while ((j <= n))
                {
                  marks[j] = turn;
                  j = (j + i);
                }
            }
          i = (i + 1);
        }
      turn = (turn + 1);
    }
  printf ("%ld\n", (long)count);
}
