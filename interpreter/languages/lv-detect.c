/* Detection weighs the clues that the start of a text holds. Most of its lines must look like code,
 * which rules out notes that quote a program; and between languages that come close, the one in
 * which the text is a correct program wins, or else one in which it at least parses. */
#include <string.h>

#include "languages/lv-detect-private.h"
#include "languages/lv-editions.h"
#include "languages/lv-registry.h"
#include "text/lv-limits.h"

/* A clue counts only so many times, or one habit brought from another language could decide. */
#define MOST_REPEATS 3

/* What it is worth to be a correct program: less than a strong clue. One that parses but fails its
 * static check is worth a fair clue, and so is the caller's own reason to expect a language. */
#define CORRECTNESS_BONUS 5
#define PARSING_BONUS 3
#define FAVOURITE_BONUS 3

/* One pair of names side by side may be a slip in a program; this many in a line are prose. */
#define PROSE_PAIRS 2

/* Build files, scripts and other languages' programs, which are found beside the courses'. */
static const LvClue other_files[] = {
  { LV_CLUE_AGAINST, "$ (|{|@|<" },
  { LV_CLUE_AGAINST, "^ cmake_minimum_required|project|set|add_executable|endif|message (" },
  { LV_CLUE_AGAINST, "^ CC|CXX|CFLAGS|CXXFLAGS|LDFLAGS|SHELL =|:|+|?" },
  { LV_CLUE_AGAINST, "^ all|clean :" },
  { LV_CLUE_AGAINST, "^ [ <word> ] <end>" },
  { LV_CLUE_AGAINST, "^ public|private|static|void|using|package|echo <word>|<$word>|<string>" },
  { LV_CLUE_AGAINST, "main|printf|files|subdir|executable|dependency|compile_resources (" },
  { LV_CLUE_AGAINST, "^ local|long|char|unsigned|const|function <word>" },
  { LV_CLUE_AGAINST, "`" },
  { 0 },
};

typedef struct
{
  guint first; /* its pieces in the sample */
  guint end;
  gboolean is_prose;
  gboolean has_clue;
} Line;

typedef struct
{
  LvSample sample;
  Line lines[LV_SAMPLE_PIECES];
  guint n_lines;
  guint against; /* the weight of the clues that the text is no program */
} Evidence;

static gboolean
is_keyword_of (const LvLexicon *lexicon, const LvPiece *word)
{
  for (guint kind = LV_TOKEN_FIRST; kind < lexicon->n_kinds; kind++)
    {
      const char *spelling = lexicon->kinds[kind].spelling;

      if (spelling != NULL && g_ascii_strncasecmp (spelling, word->text, word->length) == 0
          && spelling[word->length] == '\0')
        return TRUE;
    }
  return FALSE;
}

static gboolean
is_keyword (const LvPiece *word)
{
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    if (is_keyword_of (&(*language)->lexicon, word))
      return TRUE;
  return FALSE;
}

/* Whether the two words that end at piece `last` are operands, as in `(ADD x y)`. */
static gboolean
are_operands (const LvPiece *pieces, guint last)
{
  return last >= 3 && pieces[last - 3].text[0] == '(' && is_keyword (&pieces[last - 2]);
}

/* Counts the places where two words follow each other as they do only in prose. */
static guint
count_word_pairs (const LvPiece *pieces, guint length)
{
  guint pairs = 0;

  for (guint i = 1; i < length; i++)
    pairs += pieces[i - 1].kind == LV_PIECE_WORD && pieces[i].kind == LV_PIECE_WORD
             && !is_keyword (&pieces[i - 1]) && !is_keyword (&pieces[i])
             && !are_operands (pieces, i);
  return pairs;
}

static gboolean
is_prose (const LvPiece *pieces, guint length)
{
  gboolean ends_sentence = length > 2 && pieces[length - 2].kind == LV_PIECE_WORD
                           && strchr (".?!", pieces[length - 1].text[0]) != NULL;

  return ends_sentence || count_word_pairs (pieces, length) >= PROSE_PAIRS;
}

static void
split_lines (Evidence *evidence)
{
  const LvSample *sample = &evidence->sample;

  for (guint first = 0, end = 1; end <= sample->length; end++)
    if (end == sample->length || sample->pieces[end].starts_line)
      {
        evidence->lines[evidence->n_lines++] =
            (Line){ first, end, is_prose (&sample->pieces[first], end - first) };
        first = end;
      }
}

static gboolean
line_has (const LvSample *sample, const Line *line, const char *pattern)
{
  guint last = pattern[0] == '^' ? line->first : line->end - 1;

  for (guint i = line->first; i <= last && !line->is_prose; i++)
    if (lv_sample_matches (sample, i, pattern))
      return TRUE;
  return FALSE;
}

/* Looks for each of `clues` in each line, and returns the weight of those that speak for it. */
static guint
weigh (Evidence *evidence, const LvClue *clues)
{
  guint total = 0;

  for (const LvClue *clue = clues; clue != NULL && clue->pattern != NULL; clue++)
    {
      guint sightings = 0;

      for (Line *line = evidence->lines; line < evidence->lines + evidence->n_lines; line++)
        if ((sightings < MOST_REPEATS || !line->has_clue)
            && line_has (&evidence->sample, line, clue->pattern))
          {
            line->has_clue = TRUE;
            sightings = MIN (sightings + 1, MOST_REPEATS);
          }
      *(clue->weight > 0 ? &total : &evidence->against) += ABS (clue->weight) * sightings;
    }
  return total;
}

/* Whether the lines that have a clue are at least as many as the others that have words. */
static gboolean
is_mostly_code (const Evidence *evidence)
{
  int balance = 0;

  for (const Line *line = evidence->lines; line < evidence->lines + evidence->n_lines; line++)
    {
      const LvPiece *pieces = evidence->sample.pieces;
      guint words = 0;

      for (guint i = line->first; i < line->end; i++)
        words += pieces[i].kind == LV_PIECE_WORD;
      balance += line->has_clue ? pieces[line->first].kind != LV_PIECE_COMMENT : -(words > 1);
    }
  return balance >= 0;
}

/* A program that needs tolerance earns a little less than a clean one. */
static guint
correctness (const LvSource *source, const LvLanguage *language)
{
  if (lv_source_length (source) > LV_MOST_BYTES_RETRIED)
    return 0;

  g_autoptr (LvSource) copy = lv_source_new (lv_source_text (source), lv_source_length (source));
  g_autoptr (LvAnalysis) analysis =
      lv_analyse (language, copy, &(LvAnalysisOptions){ .chooses_edition = TRUE });
  const LvDiagnostic *error = lv_analysis_first_error (analysis);

  if (error != NULL)
    return error->phase == LV_PHASE_STATIC ? PARSING_BONUS : 0;
  return CORRECTNESS_BONUS - (analysis->diagnostics.items->len > 0);
}

/* `scores` has one for each language. Those that come close to the top are tried on the text. */
static const LvLanguage *
choose (const guint *scores, guint top_score, const LvSource *source)
{
  guint lowest = MAX (top_score, CORRECTNESS_BONUS + 1) - CORRECTNESS_BONUS;
  const LvLanguage *best = NULL;
  guint best_total = 0;
  guint contenders = 0;

  for (guint i = 0; i < LV_N_LANGUAGES; i++)
    contenders += scores[i] >= lowest;
  for (guint i = 0; i < LV_N_LANGUAGES; i++)
    {
      guint total = scores[i];

      if (contenders > 1 && total >= lowest)
        total += correctness (source, lv_languages ()[i]);
      if (total > best_total)
        {
          best = lv_languages ()[i];
          best_total = total;
        }
    }
  return best;
}

const LvLanguage *
lv_detect_language_favouring (const LvSource *source, const LvLanguage *favourite)
{
  LvLookAlikes *look_alikes = lv_look_alikes_find (source);
  Evidence evidence = { 0 };
  guint scores[LV_N_LANGUAGES] = { 0 };
  guint top_score = 0;

  lv_sample_read (&evidence.sample, look_alikes != NULL ? lv_look_alikes_clean_text (look_alikes)
                                                        : lv_source_text (source));
  split_lines (&evidence);
  weigh (&evidence, other_files);
  for (guint i = 0, first = 0; i < LV_N_LANGUAGES; i++)
    {
      const LvLanguage *language = lv_languages ()[i];

      first = i > 0 && lv_same_family (language, lv_languages ()[first]) ? first : i;
      scores[first] +=
          weigh (&evidence, language->clues) + (language == favourite ? FAVOURITE_BONUS : 0);
      top_score = MAX (top_score, scores[first]);
    }
  g_clear_pointer (&look_alikes, lv_look_alikes_free);
  return is_mostly_code (&evidence) && top_score > evidence.against
             ? choose (scores, top_score, source)
             : NULL;
}

const LvLanguage *
lv_detect_language (const LvSource *source)
{
  return lv_detect_language_favouring (source, NULL);
}
