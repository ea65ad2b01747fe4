#include "host/grading/lv-comparison.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "text/lv-escape.h"

/* How much of each text is kept: enough to read in a window, and little for a thousand tests.
 * Few lines come before the difference, so that it shows without scrolling. */
#define KEPT_LINES 200
#define KEPT_LINES_BEFORE 8
#define KEPT_CHARACTERS 160
#define KEPT_CHARACTERS_BEFORE 40

/* How many lines a short report shows before the difference, and from it on. */
#define LINES_BEFORE 2
#define LINES_AFTER 3

static const char *
describe_endings (LvEndings endings)
{
  if (endings & LV_ENDS_WELL)
    return _ ("no error");
  if (endings == LV_ENDS_IN (LV_PHASE_LEXICAL))
    return _ ("a lexical error");
  if (endings < LV_ENDS_IN (LV_PHASE_STATIC))
    return _ ("a syntax error");
  if (endings == LV_ENDS_IN (LV_PHASE_STATIC))
    return _ ("a static error");
  return endings == LV_ENDS_IN (LV_PHASE_RUNTIME) ? _ ("a runtime error") : _ ("an error");
}

/* Finds the line, from 1, and the character in it, from 0, where two texts part. The line is 0 if
 * they never do. */
static LvPosition
find_difference (const char *first, const char *second)
{
  LvPosition position = { 1, 0 };

  for (; *first == *second; first++, second++)
    if (*first == '\0')
      return (LvPosition){ 0, 0 };
    else if (*first == '\n')
      position = (LvPosition){ position.line + 1, 0 };
    else
      position.column += (*first & 0xC0) != 0x80;
  return position;
}

static const char *
skip_characters (const char *text, const char *end, guint count)
{
  while (count-- > 0 && text < end)
    text = g_utf8_next_char (text);
  return text;
}

/* A long line, such as a list of tokens, is cut around the `column` that matters. */
static char *
shorten_line (const char *line, const char *end, guint column)
{
  guint skipped = column > 2 * KEPT_CHARACTERS_BEFORE ? column - KEPT_CHARACTERS_BEFORE : 0;
  const char *from = skip_characters (line, end, skipped);
  const char *to = skip_characters (from, end, KEPT_CHARACTERS);
  g_autofree char *part = g_strndup (from, to - from);
  GString *out = g_string_new (from > line ? "…" : "");

  lv_escape_controls (out, part);
  return g_string_free (g_string_append (out, to < end ? "…" : ""), FALSE);
}

static GStrv
keep_lines (const char *tidied, guint first_line, LvPosition difference)
{
  GPtrArray *lines = g_ptr_array_new ();

  for (guint number = 1; *tidied != '\0' && number < first_line + KEPT_LINES; number++)
    {
      const char *end = strchr (tidied, '\n');

      if (number >= first_line)
        g_ptr_array_add (
            lines, shorten_line (tidied, end, number == difference.line ? difference.column : 0));
      tidied = end + 1;
    }
  g_ptr_array_add (lines, NULL);
  return (GStrv)g_ptr_array_free (lines, FALSE);
}

/* Where a lexer ends and a parser begins is the implementer's choice. */
static LvEndings
widen (LvEndings endings)
{
  LvEndings alike = LV_ENDS_IN (LV_PHASE_LEXICAL) | LV_ENDS_IN (LV_PHASE_SYNTAX);

  return endings & alike ? endings | alike : endings;
}

/* An interpreter that tells of an error by its exit status may word it freely, after the output.
 * Several words are what tells such a message from one more value. */
static gboolean
is_message (const char *text)
{
  gsize length = strcspn (text, "\n");
  guint letters = 0;

  for (gsize i = 0; i < length; i++)
    letters += g_ascii_isalpha (text[i]);
  return letters > length / 2 && memchr (text, ' ', length) != NULL;
}

/* A program may print what looks like the prompt, so that is taken out of both sides. */
static char *
remove_prompts (const char *expected, const LvBehaviour *behaviour)
{
  g_autoptr (GString) text = g_string_new (expected);

  lv_remove_matches (text, behaviour->prompt);
  return lv_tidy (text->str);
}

/* Every course has a program parsed whole before it runs, so even what comes before a syntax error
 * is compared: it must be nothing. */
static char *
find_fault_in_output (const char *whole, const LvBehaviour *behaviour)
{
  g_autofree char *output = lv_tidy (behaviour->output->str);
  g_autofree char *expected = remove_prompts (whole, behaviour);

  if (strcmp (expected, output) == 0 || strcmp (whole, output) == 0
      || (behaviour->lacks_error_line && g_str_has_prefix (output, expected)
          && is_message (output + strlen (expected))))
    return NULL;
  return g_strdup_printf (_ ("the output differs at line %u"),
                          find_difference (expected, output).line);
}

static char *
find_fault (const LvExpectation *expectation, const LvBehaviour *behaviour, const char *transcript)
{
  if (behaviour->endings == 0)
    return shorten_line (behaviour->remark, strchr (behaviour->remark, '\0'), 0);
  /* A program may well print what looks like an error line. */
  if (g_strcmp0 (expectation->transcript, transcript) == 0
      && (expectation->endings | behaviour->endings) & LV_ENDS_WELL)
    return NULL;
  if ((widen (behaviour->endings) & expectation->endings) == 0)
    return g_strdup_printf (_ ("expected %s, but there was %s"),
                            describe_endings (expectation->endings),
                            describe_endings (behaviour->endings));
  return expectation->output != NULL ? find_fault_in_output (expectation->output, behaviour) : NULL;
}

static guint
count_lines (const char *tidied)
{
  guint count = 0;

  for (; *tidied != '\0'; tidied++)
    count += *tidied == '\n';
  return count;
}

void
lv_compare (const LvExpectation *expectation, const LvBehaviour *behaviour,
            LvComparison *comparison)
{
  g_autofree char *transcript = lv_tidy_transcript (behaviour);
  LvPosition difference = { 0, 0 };

  *comparison = (LvComparison){ .reason = find_fault (expectation, behaviour, transcript) };
  if (comparison->reason != NULL && expectation->transcript != NULL)
    difference = find_difference (expectation->transcript, transcript);
  else if (comparison->reason != NULL)
    difference.line = count_lines (transcript); /* Only its ending can be at fault. */
  comparison->line = difference.line;
  comparison->first_line = MAX (difference.line, KEPT_LINES_BEFORE + 1) - KEPT_LINES_BEFORE;
  comparison->actual = keep_lines (transcript, comparison->first_line, difference);
  if (expectation->transcript != NULL)
    comparison->expected = keep_lines (expectation->transcript, comparison->first_line, difference);
}

gboolean
lv_meets (const LvExpectation *expectation, const LvBehaviour *behaviour)
{
  g_autofree char *transcript = lv_tidy_transcript (behaviour);
  g_autofree char *fault = find_fault (expectation, behaviour, transcript);

  return fault == NULL;
}

void
lv_comparison_clear (LvComparison *comparison)
{
  g_clear_pointer (&comparison->reason, g_free);
  g_clear_pointer (&comparison->excerpt, g_free);
  g_clear_pointer (&comparison->expected, g_strfreev);
  g_clear_pointer (&comparison->actual, g_strfreev);
}

static void
format_lines (GString *out, const LvComparison *comparison, char sign, GStrv lines, guint from,
              guint to)
{
  guint end = MIN (to, comparison->first_line + g_strv_length (lines));

  for (guint number = from; number < end; number++)
    g_string_append_printf (out, "  %c %4u │ %s\n", sign, number,
                            lines[number - comparison->first_line]);
}

char *
lv_comparison_format (const LvComparison *comparison)
{
  GString *out = g_string_new (comparison->excerpt);
  guint line = comparison->line;

  if (line == 0)
    return g_string_free (out, FALSE);
  format_lines (out, comparison, ' ', comparison->actual,
                MAX (line, LINES_BEFORE + 1) - LINES_BEFORE, line);
  if (comparison->expected != NULL)
    format_lines (out, comparison, '-', comparison->expected, line, line + LINES_AFTER);
  format_lines (out, comparison, '+', comparison->actual, line, line + LINES_AFTER);
  return g_string_free (out, FALSE);
}
