#include "host/hunt/lv-variation.h"

#include <string.h>

#include "host/hunt/lv-cuts.h"

#define INPUT_LINES 30
#define LONGEST_SMALL_NUMBER 3

static gboolean
one_in (GRand *random, gint32 odds)
{
  return g_rand_int_range (random, 0, odds) == 0;
}

/* Moves `*analysis` on to `text`, which it takes, if the lexer finds the same tokens there. */
static void
adopt_if_alike (LvAnalysis **analysis, char *text)
{
  g_autofree char *owned = text;
  g_autoptr (LvSource) source = lv_source_new (owned, -1);
  g_autoptr (LvAnalysis) other = lv_analyse_syntax ((*analysis)->language, source,
                                                    &(LvAnalysisOptions){ .tokens_only = TRUE });
  const LvTokens *tokens = &(*analysis)->tokens;
  gboolean is_alike = other->tokens.length == tokens->length && other->diagnostics.items->len == 0;

  for (guint i = 0; is_alike && i < tokens->length; i++)
    is_alike = other->tokens.items[i].kind == tokens->items[i].kind;
  if (!is_alike)
    return;
  lv_analysis_unref (*analysis);
  *analysis = g_steal_pointer (&other);
}

static const char *
pick_spelling (const LvLexicon *lexicon, GRand *random)
{
  const char *spelling = NULL;

  while (spelling == NULL)
    spelling = lexicon->kinds[g_rand_int_range (random, LV_TOKEN_FIRST, lexicon->n_kinds)].spelling;
  return spelling;
}

/* The old name stays a part of the new, which keeps two names from becoming one. */
static void
vary_name (LvAnalysis **analysis, const LvToken *token, GRand *random)
{
  const char *name = lv_tokens_text (&(*analysis)->tokens, token);
  const char *const endings[] = { "", "Total", "2", "_x",
                                  pick_spelling (&(*analysis)->language->lexicon, random) };
  const char *start =
      one_in (random, 2) ? pick_spelling (&(*analysis)->language->lexicon, random) : "";
  int sign = !g_ascii_isalpha (*name);
  g_autofree char *varied =
      g_strdup_printf ("%.*s%s%s%s", sign, name, start, name + sign,
                       endings[g_rand_int_range (random, 0, G_N_ELEMENTS (endings))]);

  adopt_if_alike (analysis, lv_text_rename (*analysis, token->symbol, varied));
}

static void
vary_layout (LvAnalysis **analysis, GRand *random)
{
  static const char *const changes[][2] = {
    { "(?<=\\S) (?=[^\\w\\s\"$-])|(?<=[^\\w\\s\"-]) ", "" },
    { "(?<=\\w) ", "   " },
    { "\n", "\n\n" },
    { "\n", " \n" },
    { "(?m)^( +)", "\\1\\1" },
    { "\n$", "" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (changes); i++)
    if (one_in (random, 3))
      {
        g_autoptr (GRegex) regex = g_regex_new (changes[i][0], 0, 0, NULL);

        adopt_if_alike (analysis, g_regex_replace (regex, lv_source_text ((*analysis)->source), -1,
                                                   0, changes[i][1], 0, NULL));
      }
}

char *
lv_vary_spelling (const LvAnalysis *original, GRand *random)
{
  g_autoptr (LvAnalysis) analysis = lv_analysis_ref ((LvAnalysis *)original);
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < original->tokens.length; i++)
    if (original->tokens.items[i].category == LV_CATEGORY_NAME
        && g_hash_table_add (seen, GUINT_TO_POINTER (original->tokens.items[i].symbol))
        && one_in (random, 3))
      vary_name (&analysis, &analysis->tokens.items[i], random);
  vary_layout (&analysis, random);
  return g_strdup (lv_source_text (analysis->source));
}

char *
lv_vary_numbers (const LvAnalysis *analysis, GRand *random)
{
  char *text = g_strdup (lv_source_text (analysis->source));

  for (const LvToken *token = analysis->tokens.items + analysis->tokens.length;
       token-- > analysis->tokens.items;)
    if (token->category == LV_CATEGORY_NUMBER
        && token->span.end - token->span.start > LONGEST_SMALL_NUMBER)
      {
        g_autofree char *old = text;
        g_autofree char *number = g_strdup_printf ("%d", g_rand_int_range (random, 1, 20));

        text = lv_text_splice (old, token->span, number);
      }
  return text;
}

char *
lv_vary_token (const LvAnalysis *analysis, GRand *random)
{
  const LvToken *token =
      &analysis->tokens.items[g_rand_int_range (random, 0, MAX (analysis->tokens.length, 1))];
  const char *text = lv_tokens_text (&analysis->tokens, token);
  const char *other = pick_spelling (&analysis->language->lexicon, random);
  const char *const changes[][2] = { { "", "" },    { text, text },  { other, "" },
                                     { other, "" }, { other, text }, { "0", "" } };
  const char *const *change = changes[g_rand_int_range (random, 0, G_N_ELEMENTS (changes))];
  g_autofree char *replacement =
      g_strjoin (*change[1] != '\0' ? " " : "", change[0], change[1], NULL);

  return lv_text_splice (lv_source_text (analysis->source), token->span, replacement);
}

char *
lv_make_input (GRand *random)
{
  GString *input = g_string_new (NULL);

  for (guint line = 0; line < INPUT_LINES; line++)
    g_string_append_printf (input, "%d\n", g_rand_int_range (random, -5, 30));
  return g_string_free (input, FALSE);
}
