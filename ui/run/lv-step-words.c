#include "run/lv-step-words.h"

#include <glib/gi18n-lib.h>

#include "common/lv-snippet.h"

/* The most that is quoted of a statement, and of an operand in a flag, in characters. */
#define STATEMENT_WIDTH 60
#define OPERAND_WIDTH 24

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
lv_step_words_position (const LvMoment *moment)
{
  g_autofree char *step = g_strdup_printf ("%'" G_GUINT64_FORMAT, moment->step);
  g_autofree char *furthest = g_strdup_printf ("%'" G_GUINT64_FORMAT, moment->furthest);

  return g_strdup_printf (_ ("Step %s of %s"), step, furthest);
}
