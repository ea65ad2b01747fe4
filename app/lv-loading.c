/* From the file that a command is given to its analysis. */
#include <glib/gi18n-lib.h>

#include "host/lv-files.h"
#include "languages/lv-detect.h"
#include "languages/lv-saved.h"
#include "lv-command.h"
#include "system/lv-system-memory.h"
#include "text/lv-encoding.h"
#include "text/lv-limits.h"

/* More than the tokens, the tree and the code of nearly any program take. */
#define MEMORY_PER_SOURCE_BYTE 128

char *
lv_invocation_program_name (const LvInvocation *invocation)
{
  return g_utf8_make_valid (invocation->path != NULL ? invocation->path : _ ("standard input"), -1);
}

gboolean
lv_invocation_describe (const LvInvocation *invocation, LvFileFacts *file)
{
  return invocation->path != NULL ? lv_system_describe_path (invocation->path, file)
                                  : lv_system_describe_descriptor (LV_STANDARD_INPUT, file);
}

static gboolean
is_named_as_saved (const LvInvocation *invocation)
{
  return invocation->path != NULL && lv_saved_has_extension (invocation->path);
}

static GBytes *
read_program (const LvInvocation *invocation, GError **error)
{
  gsize limit = is_named_as_saved (invocation) ? LV_MAX_SAVED_BYTES : LV_MAX_SOURCE_BYTES;
  LvFileFacts file;

  if (lv_invocation_describe (invocation, &file))
    lv_system_expect_allocations (MEMORY_PER_SOURCE_BYTE * MIN (file.size, LV_MAX_SOURCE_BYTES));
  if (invocation->path != NULL)
    return lv_file_read (invocation->path, limit, error);
  if (lv_system_is_terminal (LV_STANDARD_INPUT) && lv_system_is_terminal (LV_STANDARD_ERROR))
    g_printerr (_ ("Type a program and end it with %s, or leave with Ctrl+C and see "
                   "`lavagna-cli --help`.\n"),
                lv_system_end_of_input_keys);
  return lv_file_read_descriptor (LV_STANDARD_INPUT, limit, error);
}

/* The language whose course has its programs run with -i and -ntc, or from standard input. */
static const LvLanguage *
language_of_options (void)
{
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    if ((*language)->check_is_optional)
      return *language;
  return NULL;
}

/* Those two options are a clue. Anyone may use standard input, so it counts only where nothing else
 * does. */
static const LvLanguage *
choose_language (const LvInvocation *invocation, const LvSource *source)
{
  const LvLanguage *language = invocation->language;
  gboolean has_options = invocation->path_is_option || invocation->analysis_options.skip_check;

  if (language == NULL && invocation->path != NULL)
    language = lv_language_for_filename (invocation->path);
  if (language == NULL)
    language = lv_detect_language_favouring (source, has_options ? language_of_options () : NULL);
  if (language == NULL && (has_options || invocation->path == NULL))
    language = language_of_options ();
  return language;
}

static LvAnalysis *
analyse_text (const LvInvocation *invocation, GBytes *bytes, GError **error)
{
  LvTextFormat format;
  g_autofree char *text = lv_decode (bytes, &format, error);

  if (text == NULL)
    return NULL;

  g_autoptr (LvSource) source = lv_source_new (text, -1);
  const LvLanguage *language = choose_language (invocation, source);
  LvAnalysisOptions options = invocation->analysis_options;

  options.chooses_edition = invocation->language == NULL;
  if (language != NULL)
    return lv_analyse (language, source, &options);
  g_set_error_literal (error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                       *g_strchug (text) == '\0'
                           ? _ ("it is empty, so its language is unknown; give it with `--lang`")
                           : _ ("its language cannot be told; give it with `--lang`"));
  return NULL;
}

/* A saved program has neither tokens nor a derivation, but it has the text to get them from. */
static LvAnalysis *
load_saved (const LvInvocation *invocation, GBytes *bytes, GError **error)
{
  const LvAnalysisOptions *options = &invocation->analysis_options;
  g_autoptr (LvAnalysis) saved = lv_saved_read (bytes, options->extensions, error);

  if (saved != NULL && (options->tokens_only || options->records_derivation))
    return lv_analyse (saved->language, saved->source, options);
  return g_steal_pointer (&saved);
}

LvAnalysis *
lv_invocation_load (LvInvocation *invocation)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = read_program (invocation, &error);
  g_autofree char *name = lv_invocation_program_name (invocation);
  LvAnalysis *analysis = NULL;

  if (bytes != NULL && (is_named_as_saved (invocation) || lv_saved_has_magic (bytes)))
    analysis = load_saved (invocation, bytes, &error);
  else if (bytes != NULL)
    analysis = analyse_text (invocation, bytes, &error);
  if (analysis == NULL)
    lv_complain_of_file (name, error);
  return analysis;
}
