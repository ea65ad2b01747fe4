#include "host/grading/lv-test-run.h"

#include "host/grading/lv-scratch.h"
#include "host/lv-files.h"
#include "text/lv-encoding.h"

static int
open_input (const char *path)
{
  return lv_system_open (path ?: lv_system_null_device, LV_OPEN_TO_READ);
}

static LvBehaviour *
lack_input (int number)
{
  LvBehaviour *behaviour = lv_behaviour_new ();
  g_autoptr (GError) error = NULL;

  lv_file_fail (number, &error);
  lv_behaviour_lack_input (behaviour, error);
  return behaviour;
}

LvBehaviour *
lv_test_run_own (const LvTest *test, const LvAnalysis *analysis, const LvRunOptions *options,
                 const gint *stop)
{
  g_autofree char *path = lv_test_find_companion (test, LV_COMPANION_INPUT);
  int input = open_input (path);

  if (input < 0)
    return lack_input (errno);

  LvBehaviour *behaviour = lv_behaviour_of_run (analysis, input, options, stop);

  g_close (input, NULL);
  return behaviour;
}

/* Returns NULL if the file will do as it is, or cannot be copied. */
static LvScratch *
copy_without_mark (const char *path)
{
  g_autoptr (GBytes) bytes = path != NULL ? lv_file_read (path, LV_MAX_SOURCE_BYTES, NULL) : NULL;
  LvTextFormat format = { 0 };
  g_autofree char *text = bytes != NULL ? lv_decode (bytes, &format, NULL) : NULL;

  if (text == NULL || !(format.has_mark || format.ends_with_control_z))
    return NULL;

  g_autofree char *name = g_path_get_basename (path);

  return lv_scratch_new (name, text, NULL);
}

LvBehaviour *
lv_test_run_candidate (const LvTest *test, const LvCandidate *candidate, gboolean skip_check)
{
  g_autofree char *path = lv_test_find_companion (test, LV_COMPANION_INPUT);
  g_autoptr (LvScratch) plain_input = copy_without_mark (path);
  g_autoptr (LvScratch) plain_program = copy_without_mark (test->path);
  int input = open_input (plain_input ?: path);

  if (input < 0)
    return lack_input (errno);

  LvBehaviour *behaviour =
      lv_candidate_run (candidate, plain_program ?: test->path, skip_check, input, 0);

  g_close (input, NULL);
  return behaviour;
}
