#include <stdio.h>
#include <string.h>
static const char *words[] = { "uno", "due", "tre", "uno" };
int
main (void)
{
  long total = 0;
  for (long round = 0; round < 2000000; round++)
    {
      const char *first = words[0];
      for (int i = 0; i < 3; i++)
        {
          words[i] = words[i + 1];
          if (strcmp (words[i], "uno") == 0)
            total += i + 1;
        }
      words[3] = first;
    }
  printf ("%ld\n", total);
}
