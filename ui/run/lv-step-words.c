#include "run/lv-step-words.h"

#include <glib/gi18n-lib.h>

#include "common/lv-snippet.h"

/* The most that is quoted of a statement, and of an operand in a flag, in characters. */
#define STATEMENT_WIDTH 60
#define OPERAND_WIDTH 24

/* No parser here looks further than three tokens ahead. */
#define TOKENS_AHEAD 4
#define TOKEN_WIDTH 9

/* Returns the beginning of the first line of `node`. */
static char *
quote (const LvSource *source, const LvNode *node, guint width)
{
  LvSpan line = lv_source_line_span (source, lv_source_line_at (source, node->span.start));

  return lv_snippet_of_span (source, (LvSpan){ node->span.start, MIN (node->span.end, line.end) },
                             width);
}

static void
append_escaped (GString *markup, const char *format, const char *text)
{
  g_autofree char *escaped = g_markup_escape_text (text, -1);

  g_string_append_printf (markup, format, escaped);
}

#define FAINT(text) "<span alpha='70%%'>" text "</span>"

static void
append_reductions (GString *markup, const LvMoment *moment)
{
  for (guint i = 0; i < moment->n_reductions; i++)
    append_escaped (markup, i + 1 < moment->n_reductions ? FAINT ("%s → ") : "<b>%s</b>",
                    moment->reductions[i]);
}

char *
lv_step_words_reduction (const LvMoment *moment, const LvSource *source)
{
  GString *markup = g_string_new (NULL);

  if (moment->kind == LV_MOMENT_FINISHED)
    append_escaped (markup, FAINT ("%s"), _ ("The program has finished"));
  else if (moment->kind == LV_MOMENT_STATEMENT || moment->n_reductions == 0)
    {
      g_autofree char *statement = quote (
          source, moment->statement != NULL ? moment->statement : moment->node, STATEMENT_WIDTH);

      if (moment->kind == LV_MOMENT_STATEMENT)
        append_escaped (markup, FAINT ("%s "), _ ("Next:"));
      append_escaped (markup, "<b>%s</b>", statement);
    }
  else
    append_reductions (markup, moment);
  return g_string_free (markup, FALSE);
}

static void
add_flag (GPtrArray *flags, const char *format, const LvSource *source, const LvNode *node)
{
  if (node != NULL)
    {
      g_autofree char *code = quote (source, node, OPERAND_WIDTH);

      g_ptr_array_add (flags, g_strdup_printf (format, code));
    }
}

char *
lv_step_words_flags (const LvMoment *moment, const LvSource *source)
{
  g_autoptr (GPtrArray) flags = g_ptr_array_new_null_terminated (3, g_free, TRUE);
  const LvNode *skipped = NULL;
  const LvNode *wrapped = NULL;

  /* Only the latest of each kind is told, since a long expression could have thousands. */
  for (guint i = 0; i < moment->n_evaluations; i++)
    if (moment->evaluations[i].text == NULL)
      skipped = moment->evaluations[i].node;
    else if (moment->evaluations[i].wrapped)
      wrapped = moment->evaluations[i].node;
  add_flag (flags, _ ("`%s` was skipped"), source, skipped);
  add_flag (flags, _ ("`%s` wrapped around"), source, wrapped);
  if (moment->kind == LV_MOMENT_FAILED)
    add_flag (flags, _ ("failed at `%s`"), source, moment->node);
  return flags->len > 0 ? g_strjoinv (" · ", (GStrv)flags->pdata) : NULL;
}

char *
lv_step_words_position (guint64 step, guint64 last)
{
  g_autofree char *number = g_strdup_printf ("%'" G_GUINT64_FORMAT, step);
  g_autofree char *total = g_strdup_printf ("%'" G_GUINT64_FORMAT, last);

  return g_strdup_printf (_ ("Step %s of %s"), number, total);
}

static void
append_token (GString *markup, const char *format, const LvAnalysis *analysis, guint index)
{
  const LvToken *token = &analysis->tokens.items[index];
  g_autofree char *text = token->span.start < token->span.end
                              ? lv_snippet_of_span (analysis->source, token->span, TOKEN_WIDTH)
                              : g_strdup (lv_tokens_name (&analysis->tokens, token));

  append_escaped (markup, format, text);
}

char *
lv_step_words_tokens (const LvScene *scene)
{
  GString *markup = g_string_new (NULL);
  guint end = MIN (scene->n_tokens + TOKENS_AHEAD, scene->analysis->tokens.length);

  if (scene->n_tokens > 0)
    append_token (markup, FAINT ("%s "), scene->analysis, scene->n_tokens - 1);
  g_string_append (markup, "<b>•</b>");
  for (guint i = scene->n_tokens; i < end; i++)
    append_token (
        markup, i == scene->n_tokens ? " <span weight='bold' bgcolor='#f5c21166'>%s</span>" : " %s",
        scene->analysis, i);
  return g_string_free (markup, FALSE);
}

static const struct
{
  const char *name;
  const char *strides[2];
} stages[LV_N_STAGES] = {
  [LV_STAGE_NONE] = { N_ ("Stage"), { N_ ("Continue Backwards"), N_ ("Next Statement") } },
  [LV_STAGE_LEXER] = { N_ ("Lexer"), { N_ ("Previous Line"), N_ ("Next Line") } },
  [LV_STAGE_PARSER] = { N_ ("Parser"), { N_ ("Previous Token"), N_ ("Next Token") } },
  [LV_STAGE_TYPES] = { N_ ("Types"), { N_ ("Previous Statement"), N_ ("Next Statement") } },
  [LV_STAGE_RUN] = { N_ ("Execution"), { N_ ("Continue Backwards"), N_ ("Next Statement") } },
  [LV_STAGE_SMALL_STEPS] = { N_ ("Small Steps"),
                             { N_ ("Previous Assignment"), N_ ("Next Assignment") } },
};

const char *
lv_step_words_stage (LvStage stage)
{
  return _ (stages[stage].name);
}

const char *
lv_step_words_stride (LvStage stage, gboolean forwards)
{
  return _ (stages[stage].strides[forwards]);
}
