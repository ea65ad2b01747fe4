#include "lv-checking.h"

#include <glib/gi18n-lib.h>

#include "host/grading/lv-other-interpreter.h"

#define CLEAR_LINE "\r\033[K"

/* So much keeps the progress on one line of a terminal, where it can be wiped. */
#define PROGRESS_CHARACTERS 72

gboolean
lv_against_read (LvAgainst *self)
{
  g_autoptr (GError) error = NULL;

  if (self->pattern != NULL && self->against == NULL)
    {
      lv_complain (_ ("`--ignore` is for your own interpreter, so it needs `--against`"));
      return FALSE;
    }
  if (self->pattern != NULL && (self->ignore = lv_compile_ignore (self->pattern, &error)) == NULL)
    lv_complain_of_file ("--ignore", error);
  else if (self->against != NULL
           && (self->command = lv_split_command (self->against, &error)) == NULL)
    lv_complain_of_file ("--against", error);
  return error == NULL;
}

void
lv_against_clear (LvAgainst *self)
{
  g_free (self->against);
  g_free (self->pattern);
  g_strfreev (self->command);
  g_clear_pointer (&self->ignore, g_regex_unref);
}

void
lv_report_first_impressions (const char *trouble, const char *lessons)
{
  if (trouble != NULL)
    g_printerr ("%s\n\n", trouble);
  if (lessons != NULL)
    g_printerr ("%s\n", lessons);
}

void
lv_show_progress (const char *text)
{
  static gboolean is_shown;
  g_autofree char *start =
      g_utf8_substring (text, 0, MIN (g_utf8_strlen (text, -1), PROGRESS_CHARACTERS));

  if (lv_system_is_terminal (LV_STANDARD_ERROR))
    g_printerr ("%s%s", is_shown ? CLEAR_LINE : "", start);
  is_shown = *text != '\0';
}
