#include "syntax/lv-lexer-log.h"

#include <string.h>

#include "text/lv-limits.h"

void
lv_lexer_log_init (LvLexerLog *log)
{
  *log = (LvLexerLog){
    .steps = g_array_new (FALSE, FALSE, sizeof (LvLexStep)),
    .levels = g_array_set_size (g_array_new (FALSE, TRUE, sizeof (LvLexLevel)), 1),
    .reasons = lv_symbols_new (),
  };
}

void
lv_lexer_log_clear (LvLexerLog *log)
{
  g_array_unref (log->steps);
  g_array_unref (log->levels);
  lv_symbols_unref (log->reasons);
}

void
lv_lexer_log_step (LvLexerLog *log, LvSpan span, guint n_tokens)
{
  LvLexStep step = { span, n_tokens, log->top, log->reason };

  log->reason = 0;
  log->is_cut = log->steps->len >= LV_MAX_RECORDING_BYTES / sizeof step;
  if (!log->is_cut)
    g_array_append_val (log->steps, step);
}

void
lv_lexer_log_explain (LvLexerLog *log, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *reason = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  log->reason = lv_symbols_intern (log->reasons, reason, strlen (reason));
}

void
lv_lexer_log_push (LvLexerLog *log, const char *title, guint value)
{
  if (log == NULL)
    return;

  LvLexLevel level = { value, log->top };

  log->stack_title = title;
  log->top = log->levels->len;
  g_array_append_val (log->levels, level);
}

void
lv_lexer_log_pop (LvLexerLog *log)
{
  if (log != NULL)
    log->top = g_array_index (log->levels, LvLexLevel, log->top).below;
}
