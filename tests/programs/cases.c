#include "cases.h"

#include <string.h>

static void
free_text (GString *text)
{
  if (text != NULL)
    g_string_free (text, TRUE);
}

static void
expectation_free (Expectation *self)
{
  g_free (self->phase);
  g_free (self->text);
  g_free (self->hint);
  free_text (self->mended);
  g_free (self);
}

void
case_free (Case *self)
{
  g_free (self->name);
  g_free (self->place);
  g_free (self->example);
  free_text (self->program);
  free_text (self->input);
  free_text (self->output);
  free_text (self->tokens);
  free_text (self->tree);
  g_ptr_array_unref (self->expectations);
  g_free (self);
}

const char *
trim_blank_lines (GString *text)
{
  gsize length = text->len;

  while (length > 0 && text->str[length - 1] == '\n')
    length--;
  g_string_truncate (text, length);
  return length > 0 ? g_string_append_c (text, '\n')->str : text->str;
}

/* Cuts `suffix` off `text`, and returns whether it was there. */
static gboolean
take_suffix (char *text, const char *suffix)
{
  if (!g_str_has_suffix (text, suffix))
    return FALSE;
  text[strlen (text) - strlen (suffix)] = '\0';
  return TRUE;
}

static Case *
case_new (const char *heading, const char *place, const LvLanguage *language)
{
  Case *self = g_new0 (Case, 1);

  self->language = language;
  self->name = g_strdup (heading);
  self->place = g_strdup (place);
  self->options.skip_check = take_suffix (self->name, " -ntc");
  self->options.strict = take_suffix (self->name, " --strict");
  self->options.skip_check |= take_suffix (self->name, " -ntc");
  self->program = g_string_new (NULL);
  self->input = g_string_new (NULL);
  self->output = g_string_new (NULL);
  self->expectations = g_ptr_array_new_with_free_func ((GDestroyNotify)expectation_free);
  return self;
}

/* Reads "PHASE LINE: TEXT" for an error, and "LINE: TEXT" for a warning. */
static void
add_expectation (Case *self, LvSeverity severity, const char *words)
{
  Expectation *expectation = g_new0 (Expectation, 1);
  char *rest;

  expectation->severity = severity;
  if (severity == LV_SEVERITY_ERROR)
    {
      expectation->phase = g_strndup (words, strcspn (words, " "));
      words += strlen (expectation->phase);
    }
  expectation->line = g_ascii_strtoull (words, &rest, 10);
  if (*rest != ':')
    g_error ("%s: an error or a warning needs a line number and a colon", self->place);
  expectation->text = g_strchug (g_strdup (rest + 1));
  g_ptr_array_add (self->expectations, expectation);
}

static Expectation *
last_expectation (const Case *self)
{
  if (self->expectations->len == 0)
    g_error ("%s: a hint or a mend needs an error or a warning above it", self->place);
  return g_ptr_array_index (self->expectations, self->expectations->len - 1);
}

/* Returns where the lines below the section's `heading` go, or NULL if it takes none. */
static GString *
start_section (Case *self, const char *heading)
{
  const char *space = strchr (heading, ' ');

  if (g_str_equal (heading, "input"))
    return self->input;
  if (g_str_equal (heading, "output"))
    return self->output;
  if (g_str_equal (heading, "tokens"))
    return self->tokens = g_string_new (NULL);
  if (g_str_equal (heading, "tree"))
    return self->tree = g_string_new (NULL);
  if (g_str_equal (heading, "mended"))
    return last_expectation (self)->mended = g_string_new (NULL);

  if (g_str_has_prefix (heading, "error "))
    add_expectation (self, LV_SEVERITY_ERROR, space + 1);
  else if (g_str_has_prefix (heading, "warning "))
    add_expectation (self, LV_SEVERITY_WARNING, space + 1);
  else if (g_str_has_prefix (heading, "hint ") && last_expectation (self)->hint == NULL)
    last_expectation (self)->hint = g_strdup (space + 1);
  else if (g_str_has_prefix (heading, "example "))
    self->example = g_strdup (space + 1);
  else
    g_error ("%s: the section \"%s\" is unknown or repeated", self->place, heading);
  return NULL;
}

void
cases_read (GPtrArray *cases, const char *path, const LvLanguage *language)
{
  g_autofree char *contents = NULL;
  Case *current = NULL;
  GString *section = NULL;

  if (!g_file_get_contents (path, &contents, NULL, NULL))
    g_error ("%s cannot be read", path);

  g_auto (GStrv) lines = g_strsplit (contents, "\n", -1);

  for (guint i = 0; lines[i] != NULL; i++)
    if (g_str_has_prefix (lines[i], "=== "))
      {
        g_autofree char *place = g_strdup_printf ("%s:%u", path, i + 1);

        current = case_new (lines[i] + strlen ("=== "), place, language);
        section = current->program;
        g_ptr_array_add (cases, current);
      }
    else if (current != NULL && g_str_has_prefix (lines[i], "--- "))
      section = start_section (current, lines[i] + strlen ("--- "));
    else if (section != NULL)
      g_string_append_printf (section, "%s\n", lines[i]);
    else if (current != NULL && lines[i][0] != '\0')
      g_error ("%s:%u: this line belongs to no section", path, i + 1);
}
