#include "host/grading/lv-chatter.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "host/grading/lv-expectation.h"
#include "host/lv-files.h"
#include "text/lv-escape.h"

/* More than this is no greeting, and would make a pattern too large to compile. */
#define MOST_BANNER_BYTES 4096

#define END_OF_LINE "[ \\t]*(?:\\n|\\z)"

typedef enum
{
  PLACE_BEFORE, /* the program's output */
  PLACE_AFTER,
  PLACE_ERRORS, /* anywhere on standard error */
  N_PLACES
} Place;

struct LvChatter
{
  GRegex *banners[N_PLACES]; /* each may be NULL */
  GRegex *prompt;
  GString *lessons;
};

LvChatter *
lv_chatter_new (void)
{
  LvChatter *chatter = g_new0 (LvChatter, 1);

  chatter->lessons = g_string_new (NULL);
  return chatter;
}

void
lv_chatter_free (LvChatter *chatter)
{
  for (Place place = 0; place < N_PLACES; place++)
    g_clear_pointer (&chatter->banners[place], g_regex_unref);
  g_clear_pointer (&chatter->prompt, g_regex_unref);
  g_string_free (chatter->lessons, TRUE);
  g_free (chatter);
}

static GRegex *
compile (const char *pattern)
{
  return g_regex_new (pattern, G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
}

static void
add_lesson (LvChatter *chatter, const char *format, const char *text)
{
  g_autoptr (GString) shown = g_string_new (NULL);

  lv_escape_controls (shown, text);
  if (chatter->lessons->len > 0)
    g_string_append_c (chatter->lessons, '\n');
  g_string_append_printf (chatter->lessons, format, shown->str);
}

/* Returns the new pattern for `text` in which `variable` stands for whatever `wildcard` matches.
 * Any number stands for any other, since it may be a time or a count. */
static char *
generalise (const char *text, const char *variable, const char *wildcard)
{
  g_autofree char *escaped = g_regex_escape_string (variable, -1);
  g_autofree char *literal = g_regex_escape_string (text, -1);
  g_autoptr (GString) pattern = g_string_new (literal);
  g_autoptr (GRegex) number = compile ("\\d+(?:(?:\\\\\\.|,|e-)\\d+)*");

  g_string_replace (pattern, escaped, wildcard, 0);
  return g_regex_replace_literal (number, pattern->str, -1, 0, "\\d+(?:(?:[.,]|e-)\\d+)*", 0, NULL);
}

/* A banner may name the program by its path, or by just the last part of that. */
static char *
pattern_of_line (const char *line, const char *path)
{
  return generalise (line, strstr (line, path) != NULL ? path : lv_file_last_name (path), ".*");
}

/* Returns the new lines that a sample has in a place, or NULL if it lacks its answer. */
static GStrv
find_lines (const LvSample *sample, Place place)
{
  const char *output = sample->printout->output->str;
  g_autoptr (GMatchInfo) match = NULL;
  int start, end;

  if (!g_regex_match (sample->answer, output, 0, &match))
    return NULL;
  g_match_info_fetch_pos (match, 0, &start, &end);

  g_autofree char *text = place == PLACE_BEFORE  ? g_strndup (output, start)
                          : place == PLACE_AFTER ? g_strdup (output + end)
                                                 : g_strdup (sample->printout->errors->str);
  gsize length = strlen (text);

  if (length > MOST_BANNER_BYTES)
    return NULL;

  GStrv lines = g_strsplit (text, "\n", -1);

  if (g_str_has_suffix (text, "\n"))
    g_clear_pointer (&lines[g_strv_length (lines) - 1], g_free);
  for (char **line = lines; *line != NULL; line++)
    g_strchomp (*line);
  return lines;
}

static gboolean
is_in_every_sample (const char *pattern, const LvSample *samples, guint n_samples, Place place)
{
  g_autofree char *whole = g_strconcat ("^", pattern, "$", NULL);
  g_autoptr (GRegex) regex = compile (whole);
  gboolean is_there = regex != NULL;

  for (guint i = 0; i < n_samples && is_there; i++)
    {
      g_auto (GStrv) lines = find_lines (&samples[i], place);

      is_there = lines == NULL;
      for (char **line = lines; !is_there && *line != NULL; line++)
        is_there = g_regex_match (regex, *line, 0, NULL);
    }
  return is_there;
}

/* A stray value or a stray error is a bug, however regularly it comes. */
static gboolean
may_be_banner (const LvLanguage *language, const char *line)
{
  return !lv_is_error_line (language, line) && !g_regex_match_simple ("^\\s*-?\\d+$", line, 0, 0);
}

/* Each line is optional, since a run that ends in an error may not get as far as printing it. */
static void
learn_place (LvChatter *chatter, const LvLanguage *language, const LvSample *samples,
             guint n_samples, Place place)
{
  g_auto (GStrv) lines = find_lines (samples, place);
  g_autoptr (GString) whole = g_string_new (NULL);

  for (char **line = lines; line != NULL && *line != NULL; line++)
    {
      g_autofree char *pattern = pattern_of_line (*line, samples->path);
      g_autoptr (GString) shown = g_string_new (*line);

      if (!may_be_banner (language, *line)
          || !is_in_every_sample (pattern, samples, n_samples, place))
        continue;
      g_string_append_printf (whole, "(?:^%s" END_OF_LINE ")?", pattern);
      g_string_replace (shown, samples->path, "{}", 0);
      if (shown->len > 0)
        add_lesson (chatter, _ ("Your interpreter’s banner `%s` is ignored."), shown->str);
    }
  if (whole->len == 0)
    return;
  g_string_prepend (whole, place == PLACE_BEFORE ? "\\A" : "^");
  chatter->banners[place] =
      compile (g_string_append (whole, place == PLACE_AFTER ? "\\z" : "")->str);
}

void
lv_chatter_learn_banners (LvChatter *chatter, const LvLanguage *language, const LvSample *samples,
                          guint n_samples)
{
  while (n_samples > 0 && !g_regex_match (samples->answer, samples->printout->output->str, 0, NULL))
    {
      samples++;
      n_samples--;
    }
  for (Place place = 0; n_samples > 0 && place < N_PLACES; place++)
    learn_place (chatter, language, samples, n_samples, place);
}

void
lv_chatter_learn_prompt (LvChatter *chatter, const LvPrintout *printout, const char *answer)
{
  const char *output = printout->output->str;
  g_autofree char *value = g_strchomp (g_strdup (answer));
  const char *found = strstr (output, value);

  if (found == NULL || found[strlen (value) + strspn (found + strlen (value), " \t\n")] != '\0')
    return;

  g_autofree char *prompt =
      found > output ? g_strndup (output, found - output) : g_strdup (printout->errors->str);

  /* Digits or a sign before the value make it a wrong value. */
  if (*prompt == '\0' || strlen (prompt) > MOST_BANNER_BYTES
      || g_regex_match_simple ("[-\\d]\\z", prompt, 0, 0))
    return;

  g_autofree char *pattern = generalise (prompt, LV_TRIVIAL_VARIABLE, "\\w+");
  g_autofree char *repeated = g_strdup_printf ("^(?:%s)++", pattern);

  chatter->prompt = compile (repeated);
  add_lesson (chatter, _ ("Your interpreter’s prompt `%s` is ignored."), g_strchomp (prompt));
}

void
lv_chatter_remove (const LvChatter *chatter, LvPrintout *printout)
{
  lv_remove_matches (printout->output, chatter->banners[PLACE_BEFORE]);
  lv_remove_matches (printout->output, chatter->prompt);
  lv_remove_matches (printout->output, chatter->banners[PLACE_AFTER]);
  lv_remove_matches (printout->errors, chatter->prompt);
  lv_remove_matches (printout->errors, chatter->banners[PLACE_ERRORS]);
}

GRegex *
lv_chatter_get_prompt (const LvChatter *chatter)
{
  return chatter->prompt;
}

const char *
lv_chatter_get_lessons (const LvChatter *chatter)
{
  return chatter->lessons->len > 0 ? chatter->lessons->str : NULL;
}
