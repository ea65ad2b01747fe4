#include "languages/lv-language.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "languages/lisp/lv-lisp.h"
#include "languages/lpo/lv-lpo.h"
#include "languages/minipy/lv-minipy.h"
#include "languages/repeat/lv-repeat.h"
#include "languages/sapy/lv-sapy.h"

#define COMMON_PREFIX "Error: "

static const LvLanguage *const registry[] = {
  &lv_sapy, &lv_lisp, &lv_minipy, &lv_lpo, &lv_repeat, NULL,
};

const LvLanguage *const *
lv_languages (void)
{
  return registry;
}

const LvLanguage *
lv_language_for_id (const char *id)
{
  for (const LvLanguage *const *language = registry; *language != NULL; language++)
    if (g_ascii_strcasecmp ((*language)->id, id) == 0)
      return *language;
  return NULL;
}

const LvLanguage *
lv_language_for_filename (const char *filename)
{
  const char *dot = strrchr (filename, '.');

  for (const LvLanguage *const *language = registry; dot != NULL && *language != NULL; language++)
    if (g_ascii_strcasecmp ((*language)->extension, dot) == 0)
      return *language;
  return NULL;
}

const char *
lv_language_rule_of (const LvLanguage *language, const LvNode *node)
{
  for (const LvRule *rule = language->rules; rule->text != NULL; rule++)
    if (rule->kind == node->kind && (rule->label == NULL || strcmp (rule->label, node->label) == 0))
      return rule->text;
  return NULL;
}

char *
lv_language_error_line (const LvLanguage *language, const LvSource *source,
                        const LvDiagnostic *error)
{
  guint line = lv_source_line_at (source, error->span.start);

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
