/* A short text of code that cannot be edited, with marks, which keeps one place in view. Its long
 * lines wrap, so nothing is ever hidden at the side. */
#pragma once

#include <adwaita.h>

#include "text/lv-span.h"

#define LV_TYPE_PASSAGE (lv_passage_get_type ())
G_DECLARE_FINAL_TYPE (LvPassage, lv_passage, LV, PASSAGE, AdwBin)

typedef enum
{
  LV_PASSAGE_BAND,    /* whole lines, on a tinted ground */
  LV_PASSAGE_MARK,    /* what the step is at */
  LV_PASSAGE_STRONG,  /* bold */
  LV_PASSAGE_LITERAL, /* in the colour of strings */
  LV_N_PASSAGE_STYLES
} LvPassageStyle;

/* Names the text for screen readers. */
void lv_passage_set_title (LvPassage *self, const char *title);

/* Replaces the text and its marks. Spans and offsets are in its bytes. */
void lv_passage_set_text (LvPassage *self, const char *text);
void lv_passage_mark (LvPassage *self, LvPassageStyle style, LvSpan span);

/* Keeps the line of `offset` in the middle, as far as scrolling can. */
void lv_passage_reveal (LvPassage *self, guint32 offset);

/* Adds a sign that stands out. This comes after all else, and from the last offset to the first. */
void lv_passage_insert (LvPassage *self, guint32 offset, const char *sign);
