/* What is known of every year of the course, also of those whose language Lavagna does not run. */
#include "languages/lpo/lv-lpo.h"

#define SYNTAX (LV_ENDS_IN (LV_PHASE_LEXICAL) | LV_ENDS_IN (LV_PHASE_SYNTAX))
#define STATIC LV_ENDS_IN (LV_PHASE_STATIC)
#define RUNTIME LV_ENDS_IN (LV_PHASE_RUNTIME)

const LvFolderRule lv_lpo_test_folders[] = {
  { "/success", LV_ENDS_WELL, 0, TRUE },
  { "/success/ntc", 0, LV_ENDS_WELL },
  { "/failure", SYNTAX | STATIC },
  { "/failure/no-type-check", 0, LV_ENDS_WELL },
  { "/failure/syntax", SYNTAX, 0, TRUE },
  { "/failure/type", STATIC },
  { "/failure/ntc", 0, RUNTIME },
  { "/failure/static-semantics", STATIC, RUNTIME, TRUE },
  { "/failure/static-semantics-ntc", 0, RUNTIME },
  { "/failure/static-semantics-only", STATIC, LV_ENDS_WELL, TRUE },
  { "/failure/static-semantics-only-ntc", 0, LV_ENDS_WELL },
  { "/failure/dynamic-semantics", RUNTIME, 0, TRUE },
  { "/failure/dynamic-semantics-only", RUNTIME, RUNTIME },
  { 0 },
};

/* The course's programs are a few lines long, and some of these patterns are slow on a long text.
 */
#define MOST_BYTES_AROUND 2000

/* What stands between two `;` of a pair of brackets. */
#define ITEM "(?:[^][;]++|(\\[(?:[^][]++|(?-1))*+]))++"

/* The signs that tell an older edition, in a program that does not parse as it is. */
static const struct
{
  const char *years;
  const char *signs; /* a regular expression */
} older[] = {
  { "2019-20", "\\b(Winter|Spring|Summer|Fall|seasonof)\\b|\\bfor\\s+\\w+\\s+to\\b" },
  { "2018-19", "\\blet\\s+\\w+\\s*=|\".*\"|\\^|\\\\/|/\\\\" },
  { "2020-21", "\\bbounds\\b|!=|(^|;|\\)\\s*{|else\\s*{)\\s*for\\s+\\w+\\s+in\\b" },
  { "2021-22", "\\blength\\s*[\\w([]|\\[" ITEM ";" ITEM "(;" ITEM ")+]" },
  { "2021-22", "(?s)^(?=.*\\[" ITEM ";" ITEM "])"
               ".*(\\bwhile\\b|(\\b(?!(print|in|fst|snd)\\b)[a-zA-Z]\\w*|[])])\\s*\\[" ITEM "])" },
  { "2019-20", "(?<!<)<(?![<=>])" },
  { "2019-20 / 2020-21", "<<" },
};

char *
lv_lpo_recognise_older (const LvSource *source, const LvDiagnostic *error)
{
  guint32 start = MAX (error->span.start, MOST_BYTES_AROUND) - MOST_BYTES_AROUND;
  g_autofree char *near =
      g_utf8_make_valid (lv_source_text (source) + start,
                         MIN (lv_source_length (source) - start, 2 * MOST_BYTES_AROUND));
  g_auto (GStrv) uncommented = g_regex_split_simple ("//.*", near, 0, 0);
  g_autofree char *code = g_strjoinv ("", uncommented);

  for (gsize i = 0; i < G_N_ELEMENTS (older); i++)
    if (g_regex_match_simple (older[i].signs, code, 0, 0))
      return g_strconcat ("LPO ", older[i].years, NULL);
  return NULL;
}
