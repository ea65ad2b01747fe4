#include "languages/lv-probes.h"

#include <string.h>

#define OPENING "«"
#define CLOSING "»"
#define NO_LINE_END "␄"

static void
expand (GStrvBuilder *programs, const char *template)
{
  const char *opening = strstr (template, OPENING);

  if (opening == NULL)
    {
      g_autoptr (GString) program = g_string_append_c (g_string_new (template), '\n');

      g_string_replace (program, NO_LINE_END "\n", "", 1);
      g_strv_builder_add (programs, program->str);
      return;
    }

  const char *closing = strstr (opening, CLOSING);
  g_autofree char *inside =
      g_strndup (opening + strlen (OPENING), closing - opening - strlen (OPENING));
  g_auto (GStrv) choices = g_strsplit (inside, "¦", -1);

  for (GStrv choice = choices; *choice != NULL; choice++)
    {
      g_autofree char *chosen = g_strdup_printf ("%.*s%s%s", (int)(opening - template), template,
                                                 *choice, closing + strlen (CLOSING));

      expand (programs, chosen);
    }
}

GStrv
lv_probe_expand (const char *template)
{
  g_autoptr (GStrvBuilder) programs = g_strv_builder_new ();

  expand (programs, template);
  return g_strv_builder_end (programs);
}
