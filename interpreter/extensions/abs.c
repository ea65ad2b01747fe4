/* ABS: the absolute value of an integer. */

#include <libintl.h>

#include "lavagna-extension.h"

#define _(text) dgettext ("lavagna", text)

static void
run (LavagnaCall *call)
{
  int32_t value = call->argument.integer;

  if (call->argument.type == LAVAGNA_STRING)
    call->fail (call, _ ("`ABS` needs an integer, but got a string"));
  else if (call->argument.type == LAVAGNA_BOOLEAN)
    call->fail (call, _ ("`ABS` needs an integer, but got a boolean"));
  else /* Integers wrap, so the smallest one is its own opposite. */
    call->return_integer (call, value < 0 && value != INT32_MIN ? -value : value);
}

const LavagnaExtension lavagna_extension = { LAVAGNA_EXTENSION_ABI, LAVAGNA_FUNCTION, "ABS", run };
