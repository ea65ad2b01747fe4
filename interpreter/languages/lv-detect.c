/* Detection weighs the clues that the start of a text holds. Most of its lines must look like code,
 * which rules out notes that quote a program; and between languages that come close, the one in
 * which the text is a correct program wins, or else one in which it at least parses. */
#include <string.h>

#include "languages/lv-analysis.h"
#include "languages/lv-detect-private.h"

/* A clue counts only so many times, or one habit brought from another language could decide. */
#define MOST_REPEATS 3

/* What it is worth to be a correct program: less than a strong clue. One that parses but fails its
 * static check is worth a fair clue, and so is the caller's own reason to expect a language. */
#define CORRECTNESS_BONUS 5
#define PARSING_BONUS 3
#define FAVOURITE_BONUS 3

/* Analysing a longer text in several languages would be noticed. */
#define MOST_ANALYSED_BYTES (256 * 1024)

/* One pair of names side by side may be a slip in a program; this many in a line are prose. */
#define PROSE_PAIRS 2

typedef struct
{
  guint8 sightings[LV_MOST_CLUES];
  guint code_lines;
  guint other_lines;
  const LvLanguage *favourite;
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

/* Notes the clues that start from piece `first` up to `end`, and returns whether there are any. */
static gboolean
gather_clues (Evidence *evidence, const LvSample *sample, guint first, guint end)
{
  gboolean found = FALSE;

  for (guint clue = 0; lv_clues[clue].pattern != NULL; clue++)
    {
      guint last = lv_clues[clue].pattern[0] == '^' ? first : end - 1;

      for (guint i = first; i <= last; i++)
        if (lv_sample_matches (sample, i, lv_clues[clue].pattern))
          {
            evidence->sightings[clue] = MIN (evidence->sightings[clue] + 1, MOST_REPEATS);
            found = TRUE;
            break;
          }
    }
  return found;
}

static void
examine_line (Evidence *evidence, const LvSample *sample, guint first, guint end)
{
  const LvPiece *pieces = &sample->pieces[first];
  guint words = 0;

  for (guint i = 0; i < end - first; i++)
    words += pieces[i].kind == LV_PIECE_WORD;
  if (!is_prose (pieces, end - first) && gather_clues (evidence, sample, first, end))
    evidence->code_lines += pieces->kind != LV_PIECE_COMMENT;
  else
    evidence->other_lines += words > 1;
}

static Evidence
examine (const LvSource *source)
{
  LvLookAlikes *look_alikes = lv_look_alikes_find (source);
  Evidence evidence = { 0 };
  LvSample sample;

  lv_sample_read (&sample, look_alikes != NULL ? lv_look_alikes_clean_text (look_alikes)
                                               : lv_source_text (source));
  for (guint first = 0, end = 1; end <= sample.length; end++)
    if (end == sample.length || sample.pieces[end].starts_line)
      {
        examine_line (&evidence, &sample, first, end);
        first = end;
      }
  g_clear_pointer (&look_alikes, lv_look_alikes_free);
  return evidence;
}

/* The weight of the clues for `language`; or, if that is NULL, of those against all. */
static guint
score (const Evidence *evidence, const LvLanguage *language)
{
  guint total = language != NULL && language == evidence->favourite ? FAVOURITE_BONUS : 0;

  for (const LvClue *clue = lv_clues; clue->pattern != NULL; clue++)
    if (language == NULL ? clue->languages == NULL
                         : clue->languages != NULL && strstr (clue->languages, language->id))
      total += clue->weight * evidence->sightings[clue - lv_clues];
  return total;
}

/* A program that needs tolerance earns a little less than a clean one. */
static guint
correctness (const LvSource *source, const LvLanguage *language)
{
  if (lv_source_length (source) > MOST_ANALYSED_BYTES)
    return 0;

  g_autoptr (LvSource) copy = lv_source_new (lv_source_text (source), lv_source_length (source));
  g_autoptr (LvAnalysis) analysis = lv_analyse (language, copy, &(LvAnalysisOptions){ 0 });
  const LvDiagnostic *error = lv_analysis_first_error (analysis);

  if (error != NULL)
    return error->phase == LV_PHASE_STATIC ? PARSING_BONUS : 0;
  return CORRECTNESS_BONUS - (analysis->diagnostics.items->len > 0);
}

/* How many languages score at least `lowest`. */
static guint
count_contenders (const Evidence *evidence, guint lowest)
{
  guint count = 0;

  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    count += score (evidence, *language) >= lowest;
  return count;
}

static const LvLanguage *
choose (const Evidence *evidence, const LvSource *source, guint top_score)
{
  guint lowest = MAX (top_score, CORRECTNESS_BONUS + 1) - CORRECTNESS_BONUS;
  gboolean is_close = count_contenders (evidence, lowest) > 1;
  const LvLanguage *best = NULL;
  guint best_total = 0;

  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    {
      guint total = score (evidence, *language);

      if (is_close && total >= lowest)
        total += correctness (source, *language);
      if (total > best_total)
        {
          best = *language;
          best_total = total;
        }
    }
  return best;
}

const LvLanguage *
lv_detect_language_favouring (const LvSource *source, const LvLanguage *favourite)
{
  Evidence evidence = examine (source);
  guint top_score = 0;

  evidence.favourite = favourite;
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    top_score = MAX (top_score, score (&evidence, *language));
  if (evidence.code_lines < evidence.other_lines || top_score <= score (&evidence, NULL))
    return NULL;
  return choose (&evidence, source, top_score);
}

const LvLanguage *
lv_detect_language (const LvSource *source)
{
  return lv_detect_language_favouring (source, NULL);
}
