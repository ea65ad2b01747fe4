#include "languages/lv-language.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "languages/lv-registry.h"

#define COMMON_PREFIX "Error: "

#define X(id) extern const LvLanguage lv_##id;
LV_LANGUAGES (X)
#undef X

#define X(id) &lv_##id,
static const LvLanguage *const registry[] = { LV_LANGUAGES (X) NULL };
#undef X

const LvLanguage *const *
lv_languages (void)
{
  static gsize checked;

  if (g_once_init_enter (&checked))
    {
      for (const LvLanguage *const *language = registry; *language != NULL; language++)
        if (lv_traits_refusal (&(*language)->traits) != NULL)
          g_error ("%s: %s", (*language)->id, lv_traits_refusal (&(*language)->traits));
      g_once_init_leave (&checked, TRUE);
    }
  return registry;
}

const LvLanguage *
lv_language_for_id (const char *id)
{
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    if (g_ascii_strcasecmp ((*language)->id, id) == 0)
      return *language;
  return NULL;
}

const LvLanguage *
lv_language_for_filename (const char *filename)
{
  const char *dot = strrchr (filename, '.');

  for (const LvLanguage *const *language = lv_languages (); dot != NULL && *language != NULL;
       language++)
    if (g_ascii_strcasecmp ((*language)->extension, dot) == 0)
      return *language;
  return NULL;
}

char *
lv_language_error_line (const LvLanguage *language, const LvSource *source,
                        const LvDiagnostic *error)
{
  guint line = lv_source_line_at (source, error->span.start);

  if (error->is_quoted)
    return g_strconcat (lv_language_error_prefix (language, error->phase), error->message, NULL);
  if (language->error_line != NULL)
    return language->error_line (error->phase, line, error->message);

  g_autofree char *placed = g_strdup_printf (_ ("line %u: %s"), line, error->message);

  return g_strconcat (COMMON_PREFIX, placed, NULL);
}

const char *
lv_language_error_prefix (const LvLanguage *language, LvPhase phase)
{
  return language->error_line != NULL ? language->error_prefixes[phase] : COMMON_PREFIX;
}
