/* What a lexer did: each token that it made, and each stretch of text that it dropped. */
#pragma once

#include "syntax/lv-symbols.h"
#include "text/lv-span.h"

typedef struct
{
  LvSpan span;
  guint32 n_tokens; /* after it; one more than before if it made a token */
  guint32 top;      /* the index in `levels` of the top of the lexer's stack */
  LvSymbol reason;  /* in `reasons`; 0 if the lexer gave none */
} LvLexStep;

/* An item of a lexer's stack. Items are never removed, so one index tells a whole stack. */
typedef struct
{
  guint value;
  guint32 below; /* 0 stands for the empty stack */
} LvLexLevel;

typedef struct
{
  GArray *steps;  /* of LvLexStep */
  GArray *levels; /* of LvLexLevel */
  LvSymbols *reasons;
  const char *stack_title; /* marked with N_ (); NULL if the lexer has no stack */
  gboolean is_cut;         /* it ends early, at LV_MAX_RECORDING_BYTES */

  /* For the next step. */
  guint32 top;
  LvSymbol reason;
} LvLexerLog;

void lv_lexer_log_init (LvLexerLog *log);
void lv_lexer_log_clear (LvLexerLog *log);

void lv_lexer_log_step (LvLexerLog *log, LvSpan span, guint n_tokens);

/* Gives the reason for the next step. */
void lv_lexer_log_explain (LvLexerLog *log, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Say how the lexer's stack changes in the next step. Both do nothing if `log` is NULL. */
void lv_lexer_log_push (LvLexerLog *log, const char *title, guint value);
void lv_lexer_log_pop (LvLexerLog *log);
