/* What an interpreter prints of its own accord, and the handouts allow: banners and prompts. */
#pragma once

#include "host/grading/lv-other-interpreter.h"

typedef struct LvChatter LvChatter;

/* A run of a trivial program whose right answer is known. All of it is borrowed. */
typedef struct
{
  const LvPrintout *printout;
  const char *path;
  GRegex *answer; /* matches the whole lines that the program must print */
} LvSample;

/* Makes one that knows of none. The caller owns it. */
LvChatter *lv_chatter_new (void);
void lv_chatter_free (LvChatter *chatter);

/* Learns the lines that all the samples have around their answers, or on standard error. */
void lv_chatter_learn_banners (LvChatter *chatter, const LvLanguage *language,
                               const LvSample *samples, guint n_samples);

/* Learns the prompt from a program that reads a value, and must print just `answer`. The banners
 * must have been removed from the printout. */
void lv_chatter_learn_prompt (LvChatter *chatter, const LvPrintout *printout, const char *answer);

/* Threads may do this at once. */
void lv_chatter_remove (const LvChatter *chatter, LvPrintout *printout);

/* What matches its prompts, and the lines that tell the user what was learnt. Each may be NULL, and
 * the chatter owns it. */
GRegex *lv_chatter_get_prompt (const LvChatter *chatter);
const char *lv_chatter_get_lessons (const LvChatter *chatter);
