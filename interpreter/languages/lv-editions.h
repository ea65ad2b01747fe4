/* Telling apart the editions of one language, which a course changes a little every year.
 *
 * Each edition is a language of its own, and they have the same `family` and extension. The first
 * in the registry stands for them all wherever nothing says which. */
#pragma once

#include "languages/lv-analysis.h"

/* How well a text fits an edition. */
typedef enum
{
  LV_FIT_NONE,
  LV_FIT_PARSES,
  LV_FIT_LIKELY, /* it also has a word or a sign that the edition tried first lacks */
  LV_FIT_SURE,   /* that is this edition's own, or no other edition parses the text */
} LvFit;

/* Whether two languages are one, or editions of one. Either may be NULL. */
gboolean lv_same_family (const LvLanguage *one, const LvLanguage *other);

/* The first edition of a language; any other language is its own. */
const LvLanguage *lv_first_edition (const LvLanguage *language);

/* Fills `fits`, which has a place for each language in the registry, having tried `first` first. */
void lv_editions_rate (const LvLanguage *first, LvSource *source, LvFit *fits);

/* That is `first`, unless the text does not parse there and is surely in another edition. */
const LvLanguage *lv_edition_for_text (const LvLanguage *first, LvSource *source);

/* If a text that does not parse seems to be of another year, says so in its first error's hint. */
void lv_editions_advise (LvAnalysis *analysis);
