/* What the files of language detection share. */
#pragma once

#include "languages/lv-detect.h"

/* A piece is a token of no language in particular. */
typedef enum
{
  LV_PIECE_WORD,
  LV_PIECE_DOLLAR_WORD,
  LV_PIECE_NUMBER,
  LV_PIECE_STRING,
  LV_PIECE_SIGN,    /* one character */
  LV_PIECE_COMMENT, /* only what starts it: the rest of its line is left out */
} LvPieceKind;

typedef struct
{
  LvPieceKind kind;
  const char *text; /* borrowed, and not terminated */
  gsize length;
  gboolean starts_line;
  gboolean ends_line; /* but for a comment */
} LvPiece;

/* Some forty lines of code, which is plenty to tell by and quick to look through. */
#define LV_SAMPLE_PIECES 256

typedef struct
{
  LvPiece pieces[LV_SAMPLE_PIECES];
  guint length;
} LvSample;

/* Fills `sample` from the start of `text`, which it borrows. */
void lv_sample_read (LvSample *sample, const char *text);

/* Whether the pieces from `index` on match a clue's `pattern`. */
gboolean lv_sample_matches (const LvSample *sample, guint index, const char *pattern);
