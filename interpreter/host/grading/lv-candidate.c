#include "host/grading/lv-candidate.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "host/grading/lv-chatter.h"
#include "host/grading/lv-expectation.h"
#include "host/grading/lv-scratch.h"
#include "system/lv-system-files.h"
#include "system/lv-system-process.h"
#include "text/lv-escape.h"

/* How much of a text is quoted to the user. */
#define QUOTED_LINES 6
#define QUOTED_CHARACTERS 160

struct LvCandidate
{
  const LvLanguage *language;
  LvCandidateOptions options;
  LvChatter *chatter;
  char *trouble;
};

/* A run of a trivial program. */
typedef struct
{
  const LvTrivialProgram *program;
  LvScratch *path;
  LvPrintout *printout;
  GRegex *answer;
} Trial;

static LvPrintout *
run_command (const LvCandidate *candidate, const char *path, gboolean skip_check, int input,
             gint64 timeout)
{
  const LvCandidateOptions *options = &candidate->options;
  LvPrintout *printout = lv_printout_of_command (options->command, path, skip_check, input,
                                                 timeout ?: options->timeout, options->stop);

  lv_remove_matches (printout->output, options->ignore);
  lv_remove_matches (printout->errors, options->ignore);
  return printout;
}

LvBehaviour *
lv_candidate_run (const LvCandidate *candidate, const char *path, gboolean skip_check, int input,
                  gint64 timeout)
{
  g_autoptr (LvPrintout) printout = run_command (candidate, path, skip_check, input, timeout);
  GRegex *prompt = lv_chatter_get_prompt (candidate->chatter);

  lv_chatter_remove (candidate->chatter, printout);

  LvBehaviour *behaviour = lv_printout_interpret (printout, candidate->language);

  behaviour->prompt = prompt != NULL ? g_regex_ref (prompt) : NULL;
  return behaviour;
}

/* Of a lexer only some list of token names is asked, so that one wrong token is no trouble. */
static GRegex *
new_answer (const LvCandidate *candidate, const LvTrivialProgram *program)
{
  const LvLexicon *lexicon = &candidate->language->lexicon;
  g_autofree char *escaped = g_regex_escape_string (program->output, -1);
  g_autoptr (GString) pattern = g_string_new (escaped);

  g_string_replace (pattern, "\n", "[ \\t]*(?:\\n|\\z)", 0);
  if (candidate->options.lists_tokens)
    {
      g_string_assign (pattern, "(?:(?:(?:EOF");
      for (guint kind = LV_TOKEN_FIRST; kind < lexicon->n_kinds; kind++)
        if (lexicon->kinds[kind].name != NULL)
          g_string_append_printf (pattern, "|%s", lexicon->kinds[kind].name);
      g_string_append (pattern, ")\\b[, \\t]*)+(?:\\n|\\z))+");
    }
  return g_regex_new (g_string_prepend_c (pattern, '^')->str, G_REGEX_MULTILINE, 0, NULL);
}

static gboolean
run_trial (const LvCandidate *candidate, const LvTrivialProgram *program, Trial *trial,
           GError **error)
{
  g_autofree char *name = g_strconcat ("trivial", candidate->language->extension, NULL);
  g_autoptr (LvScratch) typed = lv_scratch_new ("input", program->input ?: "", error);

  trial->program = program;
  trial->path = typed != NULL ? lv_scratch_new (name, program->text, error) : NULL;
  if (trial->path == NULL)
    return FALSE;

  int input = lv_system_open (typed, LV_OPEN_TO_READ);

  trial->printout = run_command (candidate, trial->path, FALSE, input, 0);
  trial->answer = new_answer (candidate, program);
  g_close (input, NULL);
  return TRUE;
}

static void
clear_trial (Trial *trial)
{
  g_clear_pointer (&trial->path, lv_scratch_free);
  g_clear_pointer (&trial->printout, lv_printout_free);
  g_clear_pointer (&trial->answer, g_regex_unref);
}

static gboolean
is_passed (const LvCandidate *candidate, const Trial *trial)
{
  g_autoptr (LvBehaviour) behaviour = lv_printout_interpret (trial->printout, candidate->language);
  g_autofree char *output = lv_tidy (behaviour->output->str);
  g_autoptr (GMatchInfo) match = NULL;
  int end;

  return behaviour->endings == LV_ENDS_WELL
         && g_regex_match (trial->answer, output, G_REGEX_MATCH_ANCHORED, &match)
         && g_match_info_fetch_pos (match, 0, NULL, &end) && output[end] == '\0';
}

static void
quote (GString *out, const char *heading, const char *text)
{
  g_autofree char *tidied = lv_tidy (text);
  g_auto (GStrv) lines = g_strsplit (tidied, "\n", QUOTED_LINES + 1);

  if (*tidied != '\0')
    g_string_append_printf (out, "%s\n", heading);
  for (guint i = 0; lines[i] != NULL && lines[i + 1] != NULL; i++)
    {
      g_autofree char *start =
          g_utf8_substring (lines[i], 0, MIN (g_utf8_strlen (lines[i], -1), QUOTED_CHARACTERS));

      lv_escape_controls (g_string_append (out, "    "), start);
      g_string_append_c (out, '\n');
    }
}

static gboolean
lacks_program_option (const LvCandidate *candidate)
{
  const char *option = candidate->language->program_option;

  return option != NULL && !candidate->options.lists_tokens
         && !g_strv_contains ((const char *const *)candidate->options.command, option);
}

static char *
suggest_cure (const LvCandidate *candidate, const Trial *trial, const LvBehaviour *behaviour)
{
  const LvPrintout *printout = trial->printout;

  if (lv_printout_never_began (printout))
    return g_strdup (_ ("Check that it is built, and that the command’s paths and class names are "
                        "right from the current folder."));
  if (behaviour->endings == LV_ENDS_WELL && !candidate->options.lists_tokens
      && strstr (printout->output->str, trial->program->output) != NULL)
    return g_strdup (_ ("If the rest is meant to be there, give a pattern for it to `--ignore`."));
  if (g_regex_match (trial->answer, printout->output->str, 0, NULL) && printout->status != 0)
    return g_strdup (_ ("After a program without errors, it must exit with status 0."));
  if (lacks_program_option (candidate))
    return g_strdup_printf (_ ("This course names the program with an option: try ending the "
                               "command with `%s {}`."),
                            candidate->language->program_option);
  if (candidate->options.lists_tokens)
    return g_strdup (_ ("It must print the names of the tokens in the file that `{}` stands for."));
  return g_strdup_printf (
      _ ("It must run the file that `{}` stands for. If it reads the program from "
         "standard input, use `%s`."),
      lv_process_redirection_example);
}

static char *
describe_trouble (const LvCandidate *candidate, const Trial *trial)
{
  const LvPrintout *printout = trial->printout;
  g_autoptr (LvBehaviour) behaviour = lv_printout_interpret (printout, candidate->language);
  g_autofree char *cure = suggest_cure (candidate, trial, behaviour);
  g_autofree char *heading = g_strdup_printf (
      _ ("Your interpreter fails on this trivial %s program:"), candidate->language->name);
  GString *out = g_string_new (NULL);

  quote (out, heading, trial->program->text);
  if (!candidate->options.lists_tokens)
    quote (out, _ ("It should print:"), trial->program->output);
  quote (out, _ ("It printed:"), printout->output->str);
  quote (out, _ ("It printed on standard error:"), printout->errors->str);
  if (printout->output->len + printout->errors->len == 0)
    g_string_append_printf (out, "%s\n", _ ("It printed nothing."));
  if (printout->mishap != NULL || printout->errors->len == 0)
    quote (out, _ ("How it ended:"), behaviour->remark ?: "");
  return g_string_free (g_string_append (out, cure), FALSE);
}

/* One success is enough, for an interpreter that fails only one of them has an ordinary bug. */
static void
judge_trials (LvCandidate *candidate, Trial *trials)
{
  LvSample samples[LV_N_TRIVIAL_PROGRAMS];
  gboolean works = FALSE;

  for (guint i = 0; i < LV_N_TRIVIAL_PROGRAMS; i++)
    samples[i] = (LvSample){ trials[i].printout, trials[i].path, trials[i].answer };
  lv_chatter_learn_banners (candidate->chatter, candidate->language, samples,
                            LV_N_TRIVIAL_PROGRAMS);
  for (guint i = 0; i < LV_N_TRIVIAL_PROGRAMS; i++)
    {
      lv_chatter_remove (candidate->chatter, trials[i].printout);
      works |= is_passed (candidate, &trials[i]);
    }
  if (!works)
    candidate->trouble = describe_trouble (candidate, &trials[0]);
}

static void
learn_prompt (LvCandidate *candidate, GError **error)
{
  const LvTrivialProgram *program = &candidate->language->trivial_reader;
  Trial trial = { 0 };

  if (program->text != NULL && run_trial (candidate, program, &trial, error))
    {
      lv_chatter_remove (candidate->chatter, trial.printout);
      lv_chatter_learn_prompt (candidate->chatter, trial.printout, program->output);
    }
  clear_trial (&trial);
}

static void
try_trivial_programs (LvCandidate *candidate, GError **error)
{
  const LvTrivialProgram *programs = candidate->language->trivial_programs;
  Trial trials[LV_N_TRIVIAL_PROGRAMS] = { 0 };
  guint n_run = 0;

  while (n_run < LV_N_TRIVIAL_PROGRAMS
         && run_trial (candidate, &programs[n_run], &trials[n_run], error))
    n_run++;
  if (n_run == LV_N_TRIVIAL_PROGRAMS)
    judge_trials (candidate, trials);
  for (guint i = 0; i < LV_N_TRIVIAL_PROGRAMS; i++)
    clear_trial (&trials[i]);
}

LvCandidate *
lv_candidate_new (const LvLanguage *language, const LvCandidateOptions *options)
{
  LvCandidate *candidate = g_new0 (LvCandidate, 1);
  g_autoptr (GError) error = NULL;

  *candidate = (LvCandidate){ language, *options, lv_chatter_new () };
  if (language->trivial_programs[0].text != NULL)
    try_trivial_programs (candidate, &error);
  if (error == NULL && candidate->trouble == NULL && !options->lists_tokens)
    learn_prompt (candidate, &error);
  if (error != NULL)
    candidate->trouble =
        g_strdup_printf (_ ("A trivial program could not be written: %s"), error->message);
  return candidate;
}

void
lv_candidate_free (LvCandidate *candidate)
{
  lv_chatter_free (candidate->chatter);
  g_free (candidate->trouble);
  g_free (candidate);
}

const char *
lv_candidate_get_trouble (const LvCandidate *candidate)
{
  return candidate->trouble;
}

const char *
lv_candidate_get_lessons (const LvCandidate *candidate)
{
  return lv_chatter_get_lessons (candidate->chatter);
}
