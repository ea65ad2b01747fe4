/* A program that a hunt tries, with what Lavagna and the candidate make of it. */
#pragma once

#include "host/grading/lv-reliance.h"

typedef enum
{
  LV_SYMPTOM_NONE,
  LV_SYMPTOM_OUTPUT,
  LV_SYMPTOM_REFUSED,  /* it reports an error too soon, or where there is none */
  LV_SYMPTOM_ACCEPTED, /* too late, or not at all */
  LV_SYMPTOM_CRASH,
  LV_SYMPTOM_HANG,
} LvSymptom;

/* What is needed to run a program, apart from its text. All of it is borrowed. */
typedef struct
{
  const LvLanguage *language;
  struct LvExtensions *extensions;
  const char *input;
  gboolean skips_check;
} LvSetting;

/* It is ref-counted, and owns all that it holds. */
typedef struct
{
  LvSetting setting;
  const char *text;
  LvAnalysis *analysis;
  LvBehaviour *expected;
  char *fault; /* its error without the names and numbers in it; or NULL if it has none */

  LvBehaviour *actual; /* NULL until it has been tried */
  LvSymptom symptom;
  guint line; /* the first of the output that differs; G_MAXUINT if none is known to */
} LvSpecimen;

/* Runs `text` with Lavagna. Returns NULL if that takes many steps or much memory, since a slower
 * interpreter could then seem to hang; or if it has a tolerated form, which proves nothing. */
LvSpecimen *lv_specimen_new (const LvSetting *setting, const char *text);
LvSpecimen *lv_specimen_ref (LvSpecimen *specimen);
void lv_specimen_unref (LvSpecimen *specimen);

/* Returns a new array that owns the specimens put in it. */
GPtrArray *lv_specimens_new (void);

/* Returns a new descriptor from which its input can be read, or -1. */
int lv_specimen_open_input (const LvSpecimen *specimen);

/* Takes what the candidate did, and finds the symptom. */
void lv_specimen_judge (LvSpecimen *specimen, LvBehaviour *actual, gboolean timed_out);

/* Returns the new array of the LvOpenPoint that could explain its failure. */
GPtrArray *lv_specimen_find_reliances (const LvSpecimen *specimen);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvSpecimen, lv_specimen_unref)
