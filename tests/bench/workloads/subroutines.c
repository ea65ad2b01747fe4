#include <stdio.h>
#include <string.h>
static const char *light = "red";
static void
change (void)
{
  light = strcmp (light, "red") == 0 ? "green" : strcmp (light, "green") == 0 ? "amber" : "red";
}
int
main (void)
{
  long total = 0;
  for (long i = 1; i <= 3000; i++)
    for (long j = 2000; j >= 1; j--)
      {
        change ();
        if (strcmp (light, "green") == 0)
          total = (total + j) % 1000003;
      }
  printf ("%ld\n", total);
}
