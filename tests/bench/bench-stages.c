/* What the stages cost on a program of 100,000 lines. Each line of output is a name, a value and a
 * unit, between tabs. */
#include "lv-trial.h"
#include "stages/lv-recording.h"

#define LINES 100000
#define SAMPLES 200

/* Each program is its head, its line many times over, and its tail. */
static const struct
{
  const char *language;
  LvStage stage;
  const char *head, *line, *tail;
} cases[] = {
  { "minipy", LV_STAGE_LEXER, "x = 1\n", "x = (x + 2) * 3 - x // 5\n", "" },
  { "minipy", LV_STAGE_PARSER, "x = 1\n", "x = (x + 2) * 3 - x // 5\n", "" },
  { "lisp", LV_STAGE_PARSER, "(BLOCK (SET x 1)\n", "(SET x (MUL (ADD x 2) 3))\n", ")" },
  { "lpo", LV_STAGE_TYPES, "var x = 1", ";\nx = (x + 2) * 3", "" },
  { "repeat", LV_STAGE_SMALL_STEPS, "int x; x := 1", ";\nx := (x + 2) * 3", "" },
};

static double
milliseconds_since (gint64 start)
{
  return (double)(g_get_monotonic_time () - start) / G_TIME_SPAN_MILLISECOND;
}

/* The memory that the process has in use, where the system tells; else 0. */
static double
resident_mebibytes (void)
{
  g_autofree char *status = NULL;
  const char *field;

  if (!g_file_get_contents ("/proc/self/status", &status, NULL, NULL)
      || (field = strstr (status, "VmRSS:")) == NULL)
    return 0;
  return g_ascii_strtod (field + strlen ("VmRSS:"), NULL) / 1024;
}

/* The steps are spread over the recording, and taken backwards, which is the slower way. */
static double
time_slowest_scene (LvRecording *recording)
{
  double slowest = 0;

  for (guint64 i = SAMPLES; i > 0; i--)
    {
      gint64 start = g_get_monotonic_time ();

      lv_scene_unref (
          lv_recording_scene (recording, lv_recording_last_step (recording) * i / SAMPLES));
      slowest = MAX (slowest, milliseconds_since (start));
    }
  return slowest;
}

/* Nothing is freed, so that no case gets its memory from the one before. */
static void
measure (gsize index)
{
  g_autoptr (GString) text = g_string_new (cases[index].head);
  g_autofree char *name =
      g_strjoin (" ", cases[index].language, lv_stage_name (cases[index].stage), NULL);

  for (guint line = 1; line < LINES; line++)
    g_string_append (text, cases[index].line);
  g_string_append (text, cases[index].tail);

  gint64 start = g_get_monotonic_time ();
  LvAnalysis *analysis = lv_trial_analyse (lv_language_for_id (cases[index].language), text->str);
  double analysing = milliseconds_since (start);
  double before = resident_mebibytes ();

  start = g_get_monotonic_time ();

  LvRecording *recording =
      lv_recording_new (analysis, cases[index].stage, &(LvRecordingOptions){ .with_trees = TRUE });
  double recording_time = milliseconds_since (start);

  g_print ("%s: steps\t%" G_GUINT64_FORMAT "\t\n", name, lv_recording_last_step (recording));
  g_print ("%s: recording\t%.0f\tms\n", name, recording_time);
  g_print ("%s: recording, against the analysis\t%.1f\ttimes\n", name, recording_time / analysing);
  g_print ("%s: memory kept\t%.0f\tMiB\n", name, resident_mebibytes () - before);
  g_print ("%s: slowest of %d scenes\t%.1f\tms\n", name, SAMPLES, time_slowest_scene (recording));
}

int
main (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    measure (i);
  return 0;
}
