#include "host/grading/lv-behaviour.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "host/lv-line-reader.h"
#include "syntax/lv-export.h"

typedef struct
{
  LvBehaviour *behaviour;
  LvLineReader reader;
  const char *input; /* what is left of it, where there is no reader */
} Capture;

LvBehaviour *
lv_behaviour_new (void)
{
  LvBehaviour *behaviour = g_new0 (LvBehaviour, 1);

  behaviour->output = g_string_new (NULL);
  return behaviour;
}

void
lv_behaviour_free (LvBehaviour *behaviour)
{
  g_string_free (behaviour->output, TRUE);
  g_free (behaviour->remark);
  g_clear_pointer (&behaviour->prompt, g_regex_unref);
  g_free (behaviour);
}

char *
lv_describe_time_out (gint64 timeout)
{
  return g_strdup_printf (_ ("it timed out after %g s"), timeout / 1e6);
}

char *
lv_describe_flood (void)
{
  return g_strdup_printf (_ ("its output passed the limit of %u MiB"), LV_MAX_TEST_OUTPUT >> 20);
}

void
lv_behaviour_lack_input (LvBehaviour *behaviour, const GError *error)
{
  behaviour->remark = g_strdup_printf (_ ("its input cannot be read: %s"), error->message);
}

char *
lv_behaviour_transcript (const LvBehaviour *behaviour)
{
  const GString *output = behaviour->output;
  gboolean is_mid_line = output->len > 0 && output->str[output->len - 1] != '\n';

  if (behaviour->remark == NULL || behaviour->endings == 0)
    return g_strdup (output->str);
  return g_strconcat (output->str, is_mid_line ? "\n" : "", behaviour->remark, "\n", NULL);
}

static void
end_with_error (LvBehaviour *behaviour, const LvAnalysis *analysis, const LvDiagnostic *error)
{
  behaviour->endings = LV_ENDS_IN (error->phase);
  behaviour->remark = lv_language_error_line (analysis->language, analysis->source, error);
}

static gboolean
capture_output (gpointer data, const char *text, gsize length)
{
  Capture *capture = data;

  return g_string_append_len (capture->behaviour->output, text, length)->len <= LV_MAX_TEST_OUTPUT;
}

static LvInputStatus
supply_input (gpointer data, GString *line)
{
  Capture *capture = data;

  capture->behaviour->read_input = TRUE;
  if (capture->input == NULL)
    return lv_line_reader_read (&capture->reader, line);
  if (*capture->input == '\0')
    return LV_INPUT_ENDED;

  gsize length = strcspn (capture->input, "\n");

  g_string_append_len (line, capture->input, length);
  capture->input += length + (capture->input[length] == '\n');
  return LV_INPUT_LINE;
}

static void
run (Capture *capture, const LvAnalysis *analysis, const LvTraits *traits,
     const LvRunOptions *options, const gint *stop)
{
  LvBehaviour *behaviour = capture->behaviour;

  if (lv_analysis_first_error (analysis) != NULL)
    {
      end_with_error (behaviour, analysis, lv_analysis_first_error (analysis));
      return;
    }

  LvProgram program = { analysis->source, analysis->tree, traits };
  LvHost host = { capture_output, supply_input, capture, stop };
  g_autoptr (LvDiagnostic) error = NULL;
  LvOutcome outcome = lv_run (&program, &host, options, &error);

  if (behaviour->output->len > LV_MAX_TEST_OUTPUT)
    behaviour->remark = lv_describe_flood ();
  else if (capture->reader.error != NULL)
    lv_behaviour_lack_input (behaviour, capture->reader.error);
  else if (outcome == LV_RUN_FINISHED)
    behaviour->endings = LV_ENDS_WELL;
  else if (outcome == LV_RUN_FAILED)
    end_with_error (behaviour, analysis, error);
  else
    behaviour->remark = lv_describe_time_out (options->timeout);
}

LvBehaviour *
lv_behaviour_of_run (const LvAnalysis *analysis, int input, const LvRunOptions *options,
                     const gint *stop)
{
  Capture capture = { lv_behaviour_new () };

  lv_line_reader_init (&capture.reader, input, 0);
  run (&capture, analysis, &analysis->language->traits, options, stop);
  lv_line_reader_clear (&capture.reader);
  return capture.behaviour;
}

LvBehaviour *
lv_behaviour_of_variant (const LvAnalysis *analysis, const LvTraits *traits, const char *input,
                         const LvRunOptions *options, const gint *stop)
{
  Capture capture = { lv_behaviour_new (), .input = input };

  run (&capture, analysis, traits, options, stop);
  return capture.behaviour;
}

LvBehaviour *
lv_behaviour_of_lexer (const LvAnalysis *analysis)
{
  LvBehaviour *behaviour = lv_behaviour_new ();
  const LvDiagnostic *error = lv_analysis_first_error (analysis);

  if (error != NULL && error->phase == LV_PHASE_LEXICAL)
    {
      end_with_error (behaviour, analysis, error);
      return behaviour;
    }

  g_autofree char *names = lv_export_tokens (&analysis->tokens, analysis->source, LV_TOKENS_NAMES);

  g_string_assign (behaviour->output, names);
  behaviour->endings = LV_ENDS_WELL;
  return behaviour;
}

LvEndings
lv_endings_of_line (const LvLanguage *language, const char *line)
{
  LvEndings endings = 0;

  for (LvPhase phase = LV_PHASE_LEXICAL; phase <= LV_PHASE_RUNTIME; phase++)
    {
      const char *prefix = lv_language_error_prefix (language, phase);

      /* A prefix ends with a space, which people leave out. */
      if (prefix != NULL && g_ascii_strncasecmp (line, prefix, strlen (prefix) - 1) == 0)
        endings |= LV_ENDS_IN (phase);
    }
  return endings;
}
