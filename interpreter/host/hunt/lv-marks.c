#include "host/hunt/lv-marks.h"

#include <string.h>

#define NESTING "nesting "

/* Two numbers of this many digits multiply to more than 32 bits hold. */
#define DIGITS_OF_LARGE_NUMBER 5

LvMarks *
lv_marks_new (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
}

guint
lv_marks_count (LvMarks *marks, const char *mark)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (marks, mark));
}

void
lv_marks_add (LvMarks *marks, const char *mark)
{
  g_hash_table_insert (marks, g_strdup (mark), GUINT_TO_POINTER (lv_marks_count (marks, mark) + 1));
}

gboolean
lv_mark_is_a_nesting (const char *mark)
{
  return g_str_has_prefix (mark, NESTING);
}

static void
add_if (LvMarks *marks, gboolean holds, const char *mark)
{
  if (holds)
    lv_marks_add (marks, mark);
}

static void
mark_name (LvMarks *marks, const LvLexicon *lexicon, const char *name)
{
  g_autofree char *lower = g_ascii_strdown (name, -1);
  gboolean has_keyword = FALSE;

  for (guint kind = LV_TOKEN_FIRST; kind < lexicon->n_kinds; kind++)
    {
      g_autofree char *keyword = g_ascii_strdown (lexicon->kinds[kind].spelling ?: "", -1);

      has_keyword |= g_ascii_isalpha (*keyword) && strstr (lower, keyword) != NULL;
    }
  add_if (marks, has_keyword, "a keyword in a name");
  add_if (marks, strlen (name) > 2, "a long name");
  add_if (marks, strcmp (name, lower) != 0, "a capital in a name");
  add_if (marks, strpbrk (name, "0123456789") != NULL, "a digit in a name");
  add_if (marks, strchr (name, '_') != NULL, "an underscore in a name");
}

static void
mark_tokens (LvMarks *marks, const LvTokens *tokens)
{
  for (const LvToken *token = tokens->items; token->kind != LV_TOKEN_END; token++)
    {
      const char *text = lv_tokens_text (tokens, token);
      gboolean is_number = token->category == LV_CATEGORY_NUMBER;

      lv_marks_add (marks, lv_tokens_name (tokens, token));
      if (token->category == LV_CATEGORY_NAME)
        mark_name (marks, tokens->lexicon, text);
      add_if (marks, is_number && *text == '-', "a negative number");
      add_if (marks, is_number && strlen (text) >= DIGITS_OF_LARGE_NUMBER, "a large number");
      add_if (marks,
              token->category == LV_CATEGORY_OPERATOR && token->span.end == token[1].span.start
                  && token > tokens->items && token[-1].span.end == token->span.start,
              "an operator without spaces");
    }
}

/* Blocks only hold what is nested, so they are passed over. */
static void
mark_nodes (LvMarks *marks, const LvTree *tree)
{
  for (const LvNode *node = lv_node_walk (tree->root); node != NULL; node = lv_node_walk (node))
    {
      const LvNode *child = node;

      while (child->parent->kind == LV_NODE_BLOCK)
        child = child->parent;

      g_autofree char *nesting =
          g_strconcat (NESTING, lv_node_name (child->parent),
                       child->next != NULL && lv_node_is_expression (child) ? " < " : " > ",
                       lv_node_name (node), NULL);

      lv_marks_add (marks, lv_node_name (node));
      add_if (marks, child->parent->kind != LV_NODE_PROGRAM, nesting);
    }
}

LvMarks *
lv_marks_of (const LvSpecimen *specimen)
{
  LvMarks *marks = lv_marks_new ();
  const char *text = specimen->text;
  const char *comment = specimen->setting.language->line_comment;

  mark_tokens (marks, &specimen->analysis->tokens);
  mark_nodes (marks, specimen->analysis->tree);
  add_if (marks, !g_str_has_suffix (text, "\n"), "no last line end");
  add_if (marks, *text == '\n' || strstr (text, "\n\n") != NULL || strstr (text, " \n") != NULL,
          "spare blanks");
  add_if (marks, strchr (text, '\t') != NULL, "a tab");
  add_if (marks, comment != NULL && strstr (text, comment) != NULL, "a comment");
  add_if (marks, specimen->setting.skips_check, "no static check");
  add_if (marks, specimen->fault != NULL, specimen->fault);
  add_if (marks, strchr (specimen->expected->output->str, '-') != NULL, "a negative result");
  return marks;
}
