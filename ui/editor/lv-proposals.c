#include "editor/lv-proposals.h"

/* Nobody reads further than this; another letter narrows the list. */
#define MAX_NAMES 50

G_DEFINE_FINAL_TYPE_WITH_CODE (LvProposal, lv_proposal, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (GTK_SOURCE_TYPE_COMPLETION_PROPOSAL, NULL))

typedef struct
{
  const char *prefix;
  gsize length;
  char sigil; /* the one that was typed before the prefix, or 0 */
  GPtrArray *found;
} Search;

gsize
lv_sigil_length (const char *word)
{
  return g_ascii_ispunct (word[0]) && word[0] != '_' ? 1 : 0;
}

static gboolean
has_word (gconstpointer proposal, gconstpointer word)
{
  return g_str_equal (((const LvProposal *)proposal)->word, word);
}

static void
consider (Search *search, const char *word, LvCategory category)
{
  LvProposal *proposal;

  if ((search->sigil != 0 && word[0] != search->sigil)
      || g_ascii_strncasecmp (word + lv_sigil_length (word), search->prefix, search->length) != 0
      || g_ptr_array_find_with_equal_func (search->found, word, has_word, NULL))
    return;
  proposal = g_object_new (LV_TYPE_PROPOSAL, NULL);
  proposal->word = g_strdup (word);
  proposal->category = category;
  g_ptr_array_add (search->found, proposal);
}

/* The analysis may be a few keys behind, so the word being typed is known by where it starts. */
static void
consider_names (Search *search, const LvTokens *tokens, guint32 typed)
{
  g_autofree guint8 *seen = g_new0 (guint8, lv_symbols_count (tokens->symbols));

  for (guint i = 0; i < tokens->length && search->found->len < MAX_NAMES; i++)
    {
      const LvToken *token = &tokens->items[i];

      if (token->category != LV_CATEGORY_NAME || token->symbol == 0 || seen[token->symbol]
          || lv_span_contains (token->span, lv_span_at (typed)))
        continue;
      seen[token->symbol] = TRUE;
      consider (search, lv_tokens_text (tokens, token), LV_CATEGORY_NAME);
    }
}

static void
consider_keywords (Search *search, const LvLexicon *lexicon)
{
  for (guint kind = LV_TOKEN_FIRST; kind < lexicon->n_kinds; kind++)
    {
      const LvTokenInfo *info = &lexicon->kinds[kind];

      if (info->spelling != NULL && g_ascii_isalpha (info->spelling[0]))
        consider (search, info->spelling, info->category);
    }
}

static void
consider_extensions (Search *search, LvExtensions *extensions)
{
  g_auto (GStrv) names = lv_extensions_list (extensions);

  for (char **name = names; *name != NULL; name++)
    consider (search, *name, LV_CATEGORY_FUNCTION);
}

/* The sign before `place`, if the lexer takes it for the start of a name; or else 0. */
static char
sigil_before (const LvLanguage *language, GtkTextIter place)
{
  gunichar sign = gtk_text_iter_backward_char (&place) ? gtk_text_iter_get_char (&place) : 0;

  if (sign > G_MAXINT8 || !g_ascii_ispunct (sign))
    return 0;

  g_autoptr (LvSource) name = lv_source_new ((char[]){ sign, 'a' }, 2);
  g_autoptr (LvAnalysis) analysis =
      lv_analyse (language, name, &(LvAnalysisOptions){ .tokens_only = TRUE });

  return analysis->tokens.items[0].category == LV_CATEGORY_NAME ? sign : 0;
}

GPtrArray *
lv_proposals_find (LvDocument *document, const GtkTextIter *start, const GtkTextIter *end)
{
  const LvLanguage *language = lv_document_get_language (document);
  const LvAnalysis *analysis = lv_document_get_analysis (document);
  g_autofree char *prefix = gtk_text_iter_get_slice (start, end);
  Search search = { prefix, strlen (prefix), sigil_before (language, *start),
                    g_ptr_array_new_with_free_func (g_object_unref) };

  if (analysis != NULL)
    consider_names (&search, &analysis->tokens, lv_document_get_offset (document, start));
  consider_keywords (&search, &language->lexicon);
  if (language->has_extensions)
    consider_extensions (&search, lv_document_get_extensions (document));
  return search.found;
}

static void
lv_proposal_finalize (GObject *object)
{
  g_free (LV_PROPOSAL (object)->word);
  G_OBJECT_CLASS (lv_proposal_parent_class)->finalize (object);
}

static void
lv_proposal_class_init (LvProposalClass *class)
{
  G_OBJECT_CLASS (class)->finalize = lv_proposal_finalize;
}

static void
lv_proposal_init (LvProposal *self)
{
}
