#include "host/hunt/lv-cuts.h"

#include <string.h>

/* The most tokens that go at once, and the longest text that is put on one line. */
#define LONGEST_RUN 4
#define LONGEST_LINE 72

char *
lv_text_splice (const char *text, LvSpan span, const char *replacement)
{
  return g_strdup_printf ("%.*s%s%s", (int)span.start, text, replacement, text + span.end);
}

char *
lv_text_rename (const LvAnalysis *analysis, LvSymbol name, const char *replacement)
{
  GString *text = g_string_new (lv_source_text (analysis->source));

  for (const LvToken *token = analysis->tokens.items + analysis->tokens.length;
       token-- > analysis->tokens.items;)
    if (token->category == LV_CATEGORY_NAME && token->symbol == name)
      g_string_insert (
          g_string_erase (text, token->span.start, token->span.end - token->span.start),
          token->span.start, replacement);
  return g_string_free (text, FALSE);
}

static void
offer (const LvAnalysis *analysis, GPtrArray *texts, LvSpan span, const char *replacement)
{
  if (span.start < span.end)
    g_ptr_array_add (texts, lv_text_splice (lv_source_text (analysis->source), span, replacement));
}

/* The tree */

LvSpan
lv_span_of_siblings (const LvNode *first, const LvNode *last)
{
  const LvNode *before = first->parent->first_child;

  if (last->next != NULL || first == before)
    return (LvSpan){ first->span.start,
                     last->next != NULL ? last->next->span.start : last->span.end };
  while (before->next != first)
    before = before->next;
  return (LvSpan){ before->span.end, MAX (before->span.end, last->span.end) };
}

/* Halves go first, then quarters, and so on. Each starts from the end, which nothing depends on. */
void
lv_cut_statements (const LvAnalysis *analysis, GPtrArray *texts)
{
  for (const LvNode *node = analysis->tree->root; node != NULL; node = lv_node_walk (node))
    if (node->kind == LV_NODE_PROGRAM || node->kind == LV_NODE_BLOCK)
      for (guint count = lv_node_n_children (node), size = count / 2; size > 0; size /= 2)
        for (guint end = count; end >= size; end -= size)
          offer (
              analysis, texts,
              lv_span_of_siblings (lv_node_child (node, end - size), lv_node_child (node, end - 1)),
              "");
}

/* The lines after the first move as far to the left as that does. */
static void
offer_hoisted (const LvAnalysis *analysis, GPtrArray *texts, LvSpan outer, LvSpan inner)
{
  int shift = (int)lv_source_locate (analysis->source, inner.start).column
              - (int)lv_source_locate (analysis->source, outer.start).column;
  g_autofree char *indented = g_strdup_printf ("\n%*s", MAX (shift, 0), "");
  g_autofree char *slice = lv_source_slice (analysis->source, inner);
  g_autoptr (GString) body = g_string_new (slice);

  g_string_replace (body, indented, "\n", 0);
  offer (analysis, texts, outer, body->str);
}

void
lv_cut_nesting (const LvAnalysis *analysis, GPtrArray *texts)
{
  for (const LvNode *node = analysis->tree->root->first_child; node != NULL;
       node = lv_node_walk (node))
    {
      gboolean is_in_sequence =
          node->parent->kind == LV_NODE_PROGRAM || node->parent->kind == LV_NODE_BLOCK;
      LvSpan inside = node->kind == LV_NODE_BLOCK && node->first_child != NULL
                          ? lv_span_join (node->first_child->span, node->last_child->span)
                          : node->span;

      if (lv_node_is_expression (node))
        continue;
      offer_hoisted (analysis, texts, is_in_sequence ? node->span : node->parent->span, inside);
      if (is_in_sequence)
        continue;
      offer (analysis, texts, lv_span_of_siblings (node, node), "");
      offer_hoisted (analysis, texts, node->span, inside);
    }
}

void
lv_cut_expressions (const LvAnalysis *analysis, GPtrArray *texts)
{
  const LvTraits *traits = &analysis->language->traits;
  const char *const literals[] = { "1", "0", traits->true_word, traits->false_word };

  for (const LvNode *node = analysis->tree->root; node != NULL; node = lv_node_walk (node))
    {
      if (!lv_node_is_expression (node) || lv_node_is_literal (node))
        continue;
      for (gsize i = 0; i < G_N_ELEMENTS (literals); i++)
        offer (analysis, texts, node->span, literals[i]);
      LV_FOR_EACH_CHILD (child, node)
        {
          LV_FOR_EACH_CHILD (grandchild, child)
            offer_hoisted (analysis, texts, node->span, grandchild->span);
          offer_hoisted (analysis, texts, node->span, child->span);
        }
    }
}

static gboolean
is_assignment (const LvNode *node)
{
  return (node->kind == LV_NODE_ASSIGN || node->kind == LV_NODE_DECLARE)
         && node->first_child != node->last_child && node->first_child->kind == LV_NODE_VARIABLE;
}

/* The value goes in place of a later use, and the assignment goes too; or else a literal is copied.
 */
static void
offer_inlined (const LvAnalysis *analysis, GPtrArray *texts, const LvNode *assignment,
               const LvNode *use)
{
  g_autofree char *bare = lv_source_slice (analysis->source, assignment->last_child->span);
  g_autofree char *enclosed = g_strdup_printf ("(%s)", bare);
  const char *const values[] = { bare, enclosed };
  LvSpan gone = lv_span_of_siblings (assignment, assignment);

  for (gsize i = 0; i < G_N_ELEMENTS (values) && gone.end <= use->span.start; i++)
    {
      g_autofree char *inlined =
          lv_text_splice (lv_source_text (analysis->source), use->span, values[i]);

      g_ptr_array_add (texts, lv_text_splice (inlined, gone, ""));
    }
  if (lv_node_is_literal (assignment->last_child))
    offer (analysis, texts, use->span, bare);
}

void
lv_cut_variables (const LvAnalysis *analysis, GPtrArray *texts)
{
  for (const LvNode *node = analysis->tree->root; node != NULL; node = lv_node_walk (node))
    for (const LvNode *use = node; use != NULL && is_assignment (node); use = lv_node_walk (use))
      if (use->kind == LV_NODE_VARIABLE && use->symbol == node->first_child->symbol
          && use->span.start >= node->span.end)
        offer_inlined (analysis, texts, node, use);
}

/* The tokens */

/* Takes out a bracket and the one that closes it. */
static void
offer_unbracketed (const LvAnalysis *analysis, GPtrArray *texts, const LvToken *opener)
{
  const char *text = lv_source_text (analysis->source);
  const LvToken *token = opener;
  int depth = 1;

  while (depth > 0 && (++token)->kind != LV_TOKEN_END)
    if (token->category == LV_CATEGORY_PUNCTUATION)
      depth += (text[token->span.start] == '(') - (text[token->span.start] == ')');

  g_autofree char *unclosed = lv_text_splice (text, token->span, "");

  g_ptr_array_add (texts, lv_text_splice (unclosed, opener->span, ""));
}

void
lv_cut_tokens (const LvAnalysis *analysis, GPtrArray *texts)
{
  const char *text = lv_source_text (analysis->source);
  const LvToken *tokens = analysis->tokens.items;

  for (const char *line = text, *end; (end = strchr (line, '\n')) != NULL; line = end + 1)
    offer (analysis, texts, (LvSpan){ line - text, end + 1 - text }, "");
  for (guint i = 0; i < analysis->tokens.length; i++)
    if (tokens[i].category == LV_CATEGORY_PUNCTUATION && text[tokens[i].span.start] == '(')
      offer_unbracketed (analysis, texts, &tokens[i]);
  for (guint size = LONGEST_RUN; size > 0; size--)
    for (guint i = 0; i + size <= analysis->tokens.length; i++)
      offer (analysis, texts, lv_span_join (tokens[i].span, tokens[i + size - 1].span), "");
}

/* A name keeps any sign that it starts with. */
static void
offer_short_name (const LvAnalysis *analysis, GPtrArray *texts, const LvToken *token)
{
  const char *name = lv_tokens_text (&analysis->tokens, token);
  char shorter[] = { name[0], '\0', '\0' };
  char *letter = g_ascii_isalpha (name[0]) ? shorter : shorter + 1;
  guint i = 0;

  for (*letter = 'a'; i < analysis->tokens.length && *letter < 'z'; i++)
    if (strcmp (lv_tokens_text (&analysis->tokens, &analysis->tokens.items[i]), shorter) == 0)
      {
        ++*letter;
        i = -1;
      }
  g_ptr_array_add (texts, lv_text_rename (analysis, token->symbol, shorter));
}

void
lv_cut_words (const LvAnalysis *analysis, GPtrArray *texts)
{
  for (const LvToken *token = analysis->tokens.items; token->kind != LV_TOKEN_END; token++)
    if (token->category == LV_CATEGORY_NAME)
      offer_short_name (analysis, texts, token);
    else if (token->category == LV_CATEGORY_NUMBER)
      {
        offer (analysis, texts, token->span, "1");
        offer (analysis, texts, token->span, "2");
        offer (analysis, texts,
               (LvSpan){ (token->span.start + token->span.end + 1) / 2, token->span.end }, "");
      }
}

static char *
replace_all (const char *text, const char *pattern, const char *replacement)
{
  g_autoptr (GRegex) regex = g_regex_new (pattern, 0, 0, NULL);

  return g_regex_replace_literal (regex, text, -1, 0, replacement, 0, NULL);
}

void
lv_cut_blanks (const LvAnalysis *analysis, GPtrArray *texts)
{
  const char *text = lv_source_text (analysis->source);
  g_autofree char *one_line = replace_all (text, "\\s+(?=\\S)", " ");

  if (!g_str_has_suffix (text, "\n"))
    g_ptr_array_add (texts, g_strconcat (text, "\n", NULL));
  if (strlen (one_line) <= LONGEST_LINE)
    g_ptr_array_add (texts, g_steal_pointer (&one_line));
  g_ptr_array_add (texts,
                   replace_all (text, "^\\s+|\\s+(?=\n)|(?<=\\S ) +|(?<=\\() +| +(?=\\))", ""));
}
