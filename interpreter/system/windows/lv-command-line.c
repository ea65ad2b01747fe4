/* From a command to its words, and from words to the one line that Windows gives a program. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "system/lv-system-process.h"
#include "system/windows/lv-windows.h"

#define BLANKS " \t\r\n"

/* cmd.exe gives none of these a meaning inside a word. */
#define HARMLESS G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "\\/:._-"

/* A word of only these is a redirection or a pipe, and is no file's name. */
#define OPERATORS "<>|&12"

const char lv_process_redirection_example[] = "cmd /c COMMAND < {}";

/* Backslashes and apostrophes are common in paths, so only double quotes mean anything. */
static gboolean
add_words (GPtrArray *words, const char *command)
{
  gboolean is_quoted = FALSE;

  while (*(command += strspn (command, BLANKS)) != '\0')
    {
      GString *word = g_string_new (NULL);

      for (; *command != '\0' && (is_quoted || strchr (BLANKS, *command) == NULL); command++)
        if (*command == '"')
          is_quoted = !is_quoted;
        else
          g_string_append_c (word, *command);
      g_ptr_array_add (words, g_string_free (word, FALSE));
    }
  return !is_quoted && words->len > 0;
}

/* As in the Run dialog, a program's path needs no quotes for its spaces. */
static void
join_program (GPtrArray *words)
{
  g_autoptr (GString) name = g_string_new (NULL);

  for (guint i = 0; i < words->len; i++)
    {
      g_string_append_printf (name, "%s%s", i > 0 ? " " : "", (char *)words->pdata[i]);

      g_autofree char *program = g_find_program_in_path (name->str);

      if (program != NULL)
        {
          g_ptr_array_remove_range (words, 0, i + 1);
          g_ptr_array_insert (words, 0, g_strdup (name->str));
          return;
        }
    }
}

GStrv
lv_process_split_command (const char *command)
{
  g_autoptr (GPtrArray) words = g_ptr_array_new_null_terminated (0, g_free, TRUE);

  if (!add_words (words, command))
    return NULL;
  join_program (words);
  return g_strdupv ((GStrv)words->pdata);
}

/* The C library reads backslashes as escapes only before a quote. */
static void
append_for_program (GString *line, const char *word)
{
  gboolean needs_quotes = *word == '\0' || strpbrk (word, BLANKS "\"") != NULL;
  gsize n_backslashes = 0;

  g_string_append (line, needs_quotes ? " \"" : " ");
  for (const char *at = word; *at != '\0'; at++)
    {
      for (gsize i = 0; *at == '"' && i <= n_backslashes; i++)
        g_string_append_c (line, '\\');
      n_backslashes = *at == '\\' ? n_backslashes + 1 : 0;
      g_string_append_c (line, *at);
    }
  if (!needs_quotes)
    return;
  while (n_backslashes-- > 0)
    g_string_append_c (line, '\\');
  g_string_append_c (line, '"');
}

/* Quotes keep cmd.exe from running a name such as `a&b`. Nothing keeps it from expanding `%x%`,
 * which may bring in a quote of its own. */
static gboolean
append_for_shell (GString *line, const char *word, GError **error)
{
  gboolean is_plain =
      *word != '\0'
      && (word[strspn (word, HARMLESS)] == '\0' || word[strspn (word, OPERATORS)] == '\0');

  if (strpbrk (word, "%\"\r\n") != NULL)
    {
      g_set_error (error, G_SPAWN_ERROR, G_SPAWN_ERROR_INVAL,
                   _ ("`cmd` and batch files cannot safely be given a name with `%%` in it: %s"),
                   word);
      return FALSE;
    }
  g_string_append_printf (line, is_plain ? "%s" : "\"%s\"", word);
  return TRUE;
}

/* The shell is the system's own, and runs no start-up commands. */
static char *
line_for_shell (const char *first, char *const *rest, GError **error)
{
  wchar_t wide[MAX_PATH] = L"";

  GetSystemDirectoryW (wide, MAX_PATH);

  g_autofree char *folder = g_utf16_to_utf8 (wide, -1, NULL, NULL, NULL);
  g_autoptr (GString) command = g_string_new (NULL);
  gboolean is_safe = append_for_shell (command, first, error);

  for (; is_safe && *rest != NULL; rest++)
    is_safe = append_for_shell (g_string_append_c (command, ' '), *rest, error);
  return is_safe ? g_strdup_printf ("\"%s\\cmd.exe\" /d /v:off /s /c \"%s\"", folder, command->str)
                 : NULL;
}

static char *
line_for_program (const char *program, char *const *arguments)
{
  GString *line = g_string_new (NULL);

  g_string_printf (line, "\"%s\"", program);
  for (; *arguments != NULL; arguments++)
    append_for_program (line, *arguments);
  return g_string_free (line, FALSE);
}

char *
lv_windows_command_line (const char *program, char *const *words, GError **error)
{
  g_autofree char *lower = g_ascii_strdown (program, -1);

  if (g_str_has_suffix (lower, ".bat") || g_str_has_suffix (lower, ".cmd"))
    return line_for_shell (program, words + 1, error);
  if (!g_str_has_suffix (lower, "\\cmd.exe"))
    return line_for_program (program, words + 1);
  if (words[1] != NULL && g_ascii_strcasecmp (words[1], "/c") == 0 && words[2] != NULL)
    return line_for_shell (words[2], words + 3, error);
  g_set_error_literal (error, G_SPAWN_ERROR, G_SPAWN_ERROR_INVAL,
                       _ ("`cmd` must be followed by `/c` and a command"));
  return NULL;
}
