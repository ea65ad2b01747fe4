/* `lavagna-cli hunt` looks for the smallest programs on which the user's interpreter is wrong. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "host/grading/lv-grade.h"
#include "host/hunt/lv-hunt.h"
#include "lv-checking.h"
#include "text/lv-escape.h"

/* Far more than anyone means; it keeps the arithmetic on it from overflowing. */
#define MOST_SECONDS 1e9
#define NO_SECONDS (-G_MAXDOUBLE)

typedef struct
{
  double seconds; /* NO_SECONDS unless they are given */
  gint64 seed;
  int most_findings;
  char *folder;
  gboolean json;
} Choices;

static guint
count_bugs (const GPtrArray *findings)
{
  guint count = 0;

  for (guint i = 0; i < findings->len; i++)
    count += !((const LvFinding *)findings->pdata[i])->is_open;
  return count;
}

static void
show_progress (gpointer data, const LvHuntProgress *progress)
{
  g_autofree char *text = g_strdup_printf (_ ("[%d%%] runs: %u, findings: %u; Ctrl+C shows them"),
                                           (int)(100 * progress->fraction), progress->runs,
                                           count_bugs (progress->findings));

  lv_show_progress (text);
}

static void
append_part (GString *out, const char *heading, const char *text)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);

  g_string_append_printf (out, "  %s\n", heading);
  if (*text == '\0')
    g_string_append_printf (out, "    %s\n", _ ("(nothing)"));
  for (GStrv line = lines; *line != NULL && (**line != '\0' || line[1] != NULL); line++)
    {
      lv_escape_controls (g_string_append (out, "  │ "), *line);
      g_string_append_c (out, '\n');
    }
}

static void
append_as_text (GString *out, const LvFinding *finding)
{
  g_string_append_printf (out, "%s %s\n  %s\n", finding->is_open ? "NOTE" : "FAIL", finding->title,
                          finding->rule);
  append_part (out, lv_finding_describe_program (finding), finding->program);
  if (*finding->input != '\0')
    append_part (out, _ ("Its input:"), finding->input);
  append_part (out, finding->is_open ? _ ("Lavagna prints:") : _ ("It should print:"),
               finding->expected);
  append_part (out, _ ("It printed:"), finding->actual);
  g_string_append_c (out, '\n');
}

static void
append_as_json (GString *out, const LvFinding *finding)
{
  const char *const fields[][2] = {
    { "title", finding->title }, { "rule", finding->rule },         { "program", finding->program },
    { "input", finding->input }, { "expected", finding->expected }, { "actual", finding->actual },
  };

  g_string_append (out, "\n  {");
  for (gsize i = 0; i < G_N_ELEMENTS (fields); i++)
    {
      g_string_append_printf (out, "\"%s\": ", fields[i][0]);
      lv_escape_json (out, fields[i][1]);
      g_string_append (out, ", ");
    }
  g_string_append_printf (out, "\"open\": %s, \"ntc\": %s}", finding->is_open ? "true" : "false",
                          finding->skips_check ? "true" : "false");
}

static void
print_json (LvInvocation *invocation, guint32 seed, guint runs, const GPtrArray *findings)
{
  g_autoptr (GString) out = g_string_new (NULL);

  g_string_printf (out, "{\"language\": \"%s\", \"seed\": %u, \"runs\": %u, \"findings\": [",
                   invocation->language->id, seed, runs);
  for (guint i = 0; i < findings->len; i++)
    append_as_json (g_string_append (out, i > 0 ? "," : ""), findings->pdata[i]);
  lv_invocation_print (invocation, g_string_append (out, "]}\n")->str, -1);
}

/* Scripts read the last line, so it is not translated. */
static void
print_text (LvInvocation *invocation, guint32 seed, guint runs, const GPtrArray *findings)
{
  g_autoptr (GString) out = g_string_new (NULL);
  guint bugs = count_bugs (findings);

  for (guint i = 0; i < findings->len; i++)
    append_as_text (out, findings->pdata[i]);
  g_string_append_printf (out, "%u found, %u noted, in %u runs with --seed %u\n", bugs,
                          findings->len - bugs, runs, seed);
  lv_invocation_print (invocation, out->str, -1);
}

static LvExit
hunt_and_report (LvInvocation *invocation, const LvHuntOptions *options, const Choices *choices)
{
  g_autoptr (GError) error = NULL;
  LvHuntProgress end;
  g_autoptr (GPtrArray) findings = lv_hunt (options, &end, &error);

  lv_show_progress ("");
  if (findings == NULL)
    return lv_complain ("%s", error->message);
  (choices->json ? print_json : print_text) (invocation, options->seed, end.runs, findings);
  if (choices->folder != NULL
      && !lv_findings_write (findings, options->language, choices->folder, &error))
    return lv_complain_of_file (choices->folder, error);
  if (end.runs == 0)
    return lv_complain (_ ("the hunt ended before its first run, so nothing was checked"));
  if (end.probed < 1 && end.fraction >= 1)
    g_printerr ("%s\n", _ ("The time ran out before each rule was tried. Without --seconds, a hunt "
                           "waits for that."));
  return count_bugs (findings) > 0 ? LV_EXIT_FAILED : LV_EXIT_FINE;
}

static LvExit
hunt (LvInvocation *invocation, const LvAgainst *theirs, const Choices *choices)
{
  const gint *stop = lv_system_defer_interruptions ();
  LvCandidateOptions how = { theirs->command, theirs->ignore, LV_DEFAULT_TEST_TIMEOUT, stop };
  g_autoptr (LvCandidate) candidate = lv_candidate_new (invocation->language, &how);
  const char *trouble = *stop == 0 ? lv_candidate_get_trouble (candidate) : NULL;
  gboolean is_timed = choices->seconds != NO_SECONDS;
  LvHuntOptions options = {
    .language = invocation->language,
    .candidate = candidate,
    .extensions = invocation->analysis_options.extensions,
    .seed = choices->seed,
    .duration = (is_timed ? choices->seconds : LV_DEFAULT_HUNT_SECONDS) * G_USEC_PER_SEC,
    .finishes_probes = !is_timed,
    .most_findings = choices->most_findings,
    .stop = stop,
    .report = show_progress,
  };

  lv_report_first_impressions (trouble, lv_candidate_get_lessons (candidate));

  LvExit status = trouble == NULL
                      ? hunt_and_report (invocation, &options, choices)
                      : lv_complain (_ ("a hunt needs an interpreter that runs a trivial program"));

  lv_system_allow_interruptions ();
  return status;
}

/* Returns what is wrong with the options, or NULL. */
static const char *
find_misuse (const LvInvocation *invocation, const LvAgainst *theirs, const Choices *choices)
{
  if (invocation->language == NULL || theirs->against == NULL)
    return _ ("`hunt` needs `--lang ID` and `--against 'COMMAND {}'`");
  if (invocation->path != NULL)
    return _ ("`hunt` writes its own programs, so it takes no file; put the command in quotes");
  if (choices->seconds != NO_SECONDS && !(choices->seconds > 0 && choices->seconds <= MOST_SECONDS))
    return _ ("`--seconds` takes a positive number");
  if (choices->seed < 0 || choices->seed > G_MAXUINT32)
    return _ ("`--seed` takes a whole number from 0 to 4294967295");
  return choices->most_findings < 1 ? _ ("`--max-findings` takes a positive whole number") : NULL;
}

static LvExit
hunt_main (LvInvocation *invocation)
{
  g_auto (LvAgainst) theirs = { 0 };
  Choices choices = { NO_SECONDS, lv_hunt_pick_seed (), LV_DEFAULT_MOST_FINDINGS };
  const GOptionEntry entries[] = {
    LV_AGAINST_ENTRIES (&theirs),
    { "seconds", 0, 0, G_OPTION_ARG_DOUBLE, &choices.seconds,
      N_ ("Hunt for this long (default: 30, or until each rule is tried)"), "N" },
    { "seed", 0, 0, G_OPTION_ARG_INT64, &choices.seed,
      N_ ("Try the same programs as the hunt that had this seed"), "N" },
    { "max-findings", 0, 0, G_OPTION_ARG_INT, &choices.most_findings,
      N_ ("End after this many findings (default: 10)"), "N" },
    { "out", 0, 0, G_OPTION_ARG_FILENAME, &choices.folder,
      N_ ("Write the findings as a test folder"), N_ ("FOLDER") },
    { "json", 0, 0, G_OPTION_ARG_NONE, &choices.json, N_ ("Print the findings as JSON") },
    G_OPTION_ENTRY_NULL,
  };
  gboolean is_parsed = lv_invocation_parse (invocation, entries);
  const char *misuse = find_misuse (invocation, &theirs, &choices);
  LvExit status = LV_EXIT_TROUBLE;

  if (is_parsed && misuse != NULL)
    lv_complain ("%s", misuse);
  else if (is_parsed && lv_against_read (&theirs))
    status = hunt (invocation, &theirs, &choices);
  g_free (choices.folder);
  return status;
}

const LvCommand lv_hunt_command = {
  .name = "hunt",
  .summary = N_ ("Find the smallest programs on which your own interpreter is wrong"),
  .main = hunt_main,
};
