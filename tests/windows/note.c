/* NOTE: an extension that adds a string to the file `notes`, so that a test can tell from outside
 * how far the window has run a program. */
#include <stdio.h>

#include "lavagna-extension.h"

static void
run (LavagnaCall *call)
{
  FILE *notes = fopen ("notes", "ab");

  fprintf (notes, "%s\n", call->argument.string);
  fclose (notes);
}

const LavagnaExtension lavagna_extension = { LAVAGNA_EXTENSION_ABI, LAVAGNA_STATEMENT, "NOTE",
                                             run };
