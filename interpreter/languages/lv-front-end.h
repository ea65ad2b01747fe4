/* What the files of any language's folder include. */
#pragma once

#include <glib/gi18n-lib.h>
#include <string.h>

#include "languages/lv-detect.h"
#include "languages/lv-fault-hints.h"
#include "languages/lv-generator.h"
#include "languages/lv-open-points.h"
#include "languages/lv-probes.h"
#include "syntax/mistakes/lv-mistakes.h"
#include "text/lv-spelling.h"

/* The set of one kind of token, and that of the kinds from `first` to `last`. */
#define ONE(name) LV_TOKEN_BIT (TOKEN_##name)
#define RANGE(first, last) (2 * ONE (last) - ONE (first))

/* Rows of a token table: for a kind that has one spelling; that is spelt as it is named; and that
 * is described instead. */
#define SPELT(name, text, category) [TOKEN_##name] = { #name, text, LV_CATEGORY_##category }
#define WORD(name, category) [TOKEN_##name] = { #name, #name, LV_CATEGORY_##category }
#define DESCRIBED(name, words, category)                                                           \
  [TOKEN_##name] = { #name, NULL, LV_CATEGORY_##category, words }
