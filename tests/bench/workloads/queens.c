#include <stdio.h>
static long columns[40], rising[40], falling[40], placed[40];
int
main (void)
{
  long n = 12, row = 1, total = 0;
  while (row > 0)
    {
      long column = placed[row];
      if (column > 0)
        columns[column] = rising[row + column] = falling[row - column + n] = 0;
      column++;
      while (
          column <= n
          && (columns[column] == 1 || rising[row + column] == 1 || falling[row - column + n] == 1))
        column++;
      if (column > n)
        placed[row--] = 0;
      else
        {
          placed[row] = column;
          columns[column] = rising[row + column] = falling[row - column + n] = 1;
          if (row == n)
            total++;
          else
            row++;
        }
    }
  printf ("%ld\n", total);
}
