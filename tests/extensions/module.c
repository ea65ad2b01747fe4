/* The module that the tests load. It is built several times, sound or with one of these spoilt. */

#include <stddef.h>

#include "lavagna-extension.h"

#ifndef SYMBOL
#define SYMBOL lavagna_extension
#endif
#ifndef ABI
#define ABI LAVAGNA_EXTENSION_ABI
#endif
#ifndef KIND
#define KIND LAVAGNA_STATEMENT
#endif
#ifndef NAME
#define NAME "PROBE"
#endif
#ifndef RUNS
#define RUNS 1
#endif

static const LavagnaKind kind = KIND;

/* Prints the type of its argument. As a function it gives a string argument back. */
static void
run (LavagnaCall *call)
{
  static const char *const types[] = { "nothing\n", "integer\n", "boolean\n", "string\n" };

  call->print (call, types[call->argument.type]);
  if (kind == LAVAGNA_STATEMENT)
    return;
  if (call->argument.type == LAVAGNA_STRING)
    call->return_string (call, call->argument.string);
  else
    call->return_boolean (call, call->argument.integer);
}

const LavagnaExtension SYMBOL = { ABI, KIND, NAME, RUNS ? run : NULL };
