/* Looking on as a program runs, one step at a time. That is some fifty times slower. */
#pragma once

#include "engine/lv-fault.h"

/* A statement that is about to run, an expression that has been evaluated, or the fault that ends
 * the run. Literals are not evaluated in a step. */
typedef struct
{
  const LvNode *node;
  const LvFault *fault; /* or NULL; it has no `value` */
  gint64 integer;       /* the expression's value if that is an integer, else 0 */
  gboolean wrapped;     /* the true result did not fit; of a collection, that it may not have */
} LvObservation;

typedef struct LvObserver
{
  gboolean (*see) (gpointer data, const LvObservation *observation); /* FALSE stops the run */
  gpointer data;
} LvObserver;
