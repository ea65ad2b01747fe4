#include "editor/lv-indentation.h"

#include "languages/lv-analysis.h"

static const LvEnclosure brackets[] = { { "(", ")" }, { "[", "]" }, { "{", "}" }, { 0 } };

/* The lines from one that opens a bracket to the one that closes it; or just one line. */
typedef struct
{
  guint first_line;
  gboolean is_complete; /* whether it closes all that it opens */
} Statement;

gboolean
lv_indentation_matches (const char *pattern, const char *line)
{
  return pattern != NULL && g_regex_match_simple (pattern, line, 0, 0);
}

static gboolean
line_matches (const LvSource *source, guint line, const char *pattern)
{
  g_autofree char *text = lv_source_slice (source, lv_source_line_span (source, line));

  return lv_indentation_matches (pattern, text);
}

static int
indentation_of (const LvSource *source, guint line)
{
  const char *text = lv_source_text (source) + lv_source_line_span (source, line).start;
  int columns = 0;

  for (; *text == ' ' || *text == '\t'; text++)
    columns += *text == '\t' ? LV_TAB_WIDTH - columns % LV_TAB_WIDTH : 1;
  return columns;
}

/* The nearest line above `line` that is not blank, or 0. */
static guint
line_above (const LvSource *source, guint line)
{
  do
    line--;
  while (line > 0 && line_matches (source, line, "^\\s*$"));
  return line;
}

static gboolean
is_spelt (const LvTokens *tokens, const LvToken *token, const char *spelling)
{
  return g_strcmp0 (lv_lexicon_info (tokens->lexicon, token->kind)->spelling, spelling) == 0;
}

/* Reads back from the end of `line` until each closing token of a pair has met its opening one,
 * and extends `statement` to there. A bracket in a string or a comment is not a token. */
static void
match_pair (const LvAnalysis *analysis, guint line, const LvEnclosure *pair, Statement *statement)
{
  const LvTokens *tokens = &analysis->tokens;
  guint32 start = lv_source_line_span (analysis->source, statement->first_line).start;
  guint unmatched = 0;

  for (guint i = lv_tokens_find (tokens, lv_source_line_span (analysis->source, line).end);
       i-- > 0;)
    {
      const LvToken *token = &tokens->items[i];

      if (token->span.start < start && unmatched == 0)
        return;
      if (is_spelt (tokens, token, pair->closing))
        unmatched++;
      else if (!is_spelt (tokens, token, pair->opening))
        continue;
      else if (unmatched == 0)
        statement->is_complete = FALSE;
      else if (--unmatched == 0 && token->span.start < start)
        {
          statement->first_line = lv_source_line_at (analysis->source, token->span.start);
          start = lv_source_line_span (analysis->source, statement->first_line).start;
        }
    }
}

static void
match_pairs (const LvAnalysis *analysis, guint line, const LvEnclosure *pairs, Statement *statement)
{
  for (const LvEnclosure *pair = pairs; pair != NULL && pair->opening != NULL; pair++)
    match_pair (analysis, line, pair, statement);
}

/* The line that one pair leads to may close another, as `) else (` does. */
static Statement
statement_ending_at (const LvAnalysis *analysis, guint line)
{
  Statement statement = { line, TRUE };

  for (guint reached = 0; reached != statement.first_line;)
    {
      reached = statement.first_line;
      match_pairs (analysis, line, brackets, &statement);
      match_pairs (analysis, line, analysis->language->enclosures, &statement);
    }
  return statement;
}

/* A statement that is all of a body gives its level back, and may so complete an outer one. */
static int
indentation_after (const LvAnalysis *analysis, guint line)
{
  const LvLanguage *language = analysis->language;
  const LvSource *source = analysis->source;
  Statement statement = statement_ending_at (analysis, line);

  if (line_matches (source, line, language->indents_after))
    return indentation_of (source, statement.first_line) + language->indent_width;
  while (statement.is_complete && (line = line_above (source, statement.first_line)) > 0
         && line_matches (source, line, language->indents_one_after))
    statement = statement_ending_at (analysis, line);
  return indentation_of (source, statement.first_line);
}

LvIndentation
lv_indentation_find (const LvLanguage *language, const char *text)
{
  g_autoptr (LvSource) source = lv_source_new (text, -1);
  g_autoptr (LvAnalysis) analysis =
      lv_analyse (language, source, &(LvAnalysisOptions){ .tokens_only = TRUE });
  guint line = lv_source_n_lines (source);
  guint above = line_above (source, line);
  guint opening = statement_ending_at (analysis, line).first_line;
  int usual = above > 0 ? indentation_after (analysis, above) : 0;

  if (opening < line)
    return (LvIndentation){ usual, indentation_of (source, opening) };
  return (LvIndentation){ usual, MAX (usual - (int)language->indent_width, 0) };
}
