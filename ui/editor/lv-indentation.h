/* How far a language indents a line, going by the lines above it. */
#pragma once

#include "languages/lv-language.h"

/* What a tab counts for in the languages whose indentation has a meaning. */
#define LV_TAB_WIDTH 4

/* Both are in columns, for the last line of a text. */
typedef struct
{
  int usual;   /* if the line goes on with the block that it is in */
  int closing; /* if it closes that block */
} LvIndentation;

LvIndentation lv_indentation_find (const LvLanguage *language, const char *text);

/* Whether `line` matches one of a language's patterns, which may be NULL. */
gboolean lv_indentation_matches (const char *pattern, const char *line);
