#include "stages/lv-grammar-map.h"

#include <string.h>

#include "languages/lv-grammar.h"

typedef struct
{
  const LvGrammarMap *map;
  const LvLexicon *lexicon;
  LvGrammarRule *rule;
  const char *cursor;
} Reader;

/* A part of a rule: the positions that it can start and end with, and whether it can be empty. */
typedef struct
{
  LvPositionSet first, last;
  gboolean is_optional;
} Part;

static guint32
offset_of (const Reader *reader)
{
  return reader->cursor - reader->map->text;
}

/* The next character that is not white space, or NUL at the end of the rule. */
static char
peek (Reader *reader)
{
  reader->cursor += strspn (reader->cursor, " \n");
  return offset_of (reader) < reader->rule->span.end ? *reader->cursor : '\0';
}

static void
link_parts (LvGrammarRule *rule, LvPositionSet from, LvPositionSet to)
{
  LV_FOR_EACH_POSITION (position, from)
  rule->positions[position].follow |= to;
}

static LvTokenSet
find_tokens (const LvLexicon *lexicon, const char *word)
{
  g_autofree char *spelling = word[0] == '"' ? g_strndup (word + 1, strlen (word) - 2) : NULL;
  LvTokenSet kinds = 0;

  for (guint kind = LV_TOKEN_FIRST; kind < lexicon->n_kinds; kind++)
    {
      const LvTokenInfo *info = &lexicon->kinds[kind];

      if (info->category != LV_CATEGORY_ERROR
          && g_strcmp0 (spelling != NULL ? info->spelling : info->name, spelling ?: word) == 0)
        kinds |= LV_TOKEN_BIT (kind);
    }
  return kinds;
}

/* A word that is neither a rule nor a token, such as `rest-of-line`, stands for any tokens. */
static Part
read_symbol (Reader *reader)
{
  const char *start = reader->cursor;
  gsize length = *start == '"' ? strcspn (start + 1, "\"") + 2 : strcspn (start, " \n|()[]{}");
  g_autofree char *word = g_strndup (start, length);
  LvGrammarRule *rule = reader->rule;

  g_assert (rule->n_positions < LV_MOST_POSITIONS);

  LvPositionSet bit = LV_POSITION_BIT (rule->n_positions);
  LvGrammarPosition *position = &rule->positions[rule->n_positions++];

  position->span = (LvSpan){ offset_of (reader), offset_of (reader) + length };
  position->rule = lv_grammar_map_find (reader->map, word);
  position->starts = find_tokens (reader->lexicon, word);
  reader->cursor += length;
  if (position->rule != NULL || position->starts != 0)
    return (Part){ bit, bit };
  position->starts = ~(LvTokenSet)0;
  position->follow = bit;
  return (Part){ bit, bit, TRUE };
}

static Part read_alternatives (Reader *reader);

static Part
read_item (Reader *reader)
{
  char opener = peek (reader);

  if (strchr ("([{", opener) == NULL)
    return read_symbol (reader);
  reader->cursor++;

  Part inner = read_alternatives (reader);

  reader->cursor++;
  if (opener == '{')
    link_parts (reader->rule, inner.last, inner.first);
  inner.is_optional |= opener != '(';
  return inner;
}

/* The outermost sequence is the last to say where its positions' alternative ends. */
static Part
read_sequence (Reader *reader)
{
  LvGrammarRule *rule = reader->rule;
  guint first = rule->n_positions;
  guint32 end = 0;
  Part whole = { .is_optional = TRUE };

  while (strchr ("|)]}", peek (reader)) == NULL)
    {
      Part item = read_item (reader);

      link_parts (rule, whole.last, item.first);
      whole.first |= whole.is_optional ? item.first : 0;
      whole.last = item.last | (item.is_optional ? whole.last : 0);
      whole.is_optional &= item.is_optional;
      end = offset_of (reader);
    }
  for (guint i = first; i < rule->n_positions; i++)
    rule->positions[i].alternative_end = end;
  return whole;
}

static Part
read_alternatives (Reader *reader)
{
  Part whole = read_sequence (reader);

  while (peek (reader) == '|')
    {
      reader->cursor++;

      Part other = read_sequence (reader);

      whole = (Part){ whole.first | other.first, whole.last | other.last,
                      whole.is_optional || other.is_optional };
    }
  return whole;
}

static void
read_rule (const LvGrammarMap *map, const LvLexicon *lexicon, LvGrammarRule *rule)
{
  guint32 body = rule->span.start + strlen (rule->name) + strlen (" = ");
  Reader reader = { map, lexicon, rule, map->text + body };

  rule->positions[0] = (LvGrammarPosition){ lv_span_at (body), rule->span.end };
  rule->n_positions = 1;

  Part whole = read_alternatives (&reader);

  rule->positions[0].follow = whole.first;
  rule->ends = whole.last | (whole.is_optional ? LV_POSITION_BIT (0) : 0);
}

static void
list_rules (LvGrammarMap *map)
{
  g_autoptr (GRegex) pattern =
      g_regex_new ("^([a-z]\\w*) = .*(\n +\\|.*)*", G_REGEX_MULTILINE, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  GArray *rules = g_array_new (FALSE, FALSE, sizeof (LvGrammarRule));

  for (g_regex_match (pattern, map->text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      g_autofree char *name = g_match_info_fetch (match, 1);
      int start, end;

      g_match_info_fetch_pos (match, 0, &start, &end);
      g_array_append_vals (rules, &(LvGrammarRule){ g_intern_string (name), { start, end } }, 1);
    }
  map->n_rules = rules->len;
  map->rules = (LvGrammarRule *)g_array_free (rules, FALSE);
}

/* Gives each call the tokens that its rule is so far known to start with, and returns whether that
 * added any. */
static gboolean
spread_starts (LvGrammarMap *map)
{
  gboolean has_grown = FALSE, can_end;

  for (LvGrammarRule *rule = map->rules; rule < map->rules + map->n_rules; rule++)
    for (LvGrammarPosition *at = rule->positions; at < rule->positions + rule->n_positions; at++)
      if (at->rule != NULL)
        {
          LvTokenSet starts = lv_grammar_rule_next (at->rule, 0, &can_end);

          has_grown |= starts != at->starts;
          at->starts = starts;
        }
  return has_grown;
}

LvGrammarMap *
lv_grammar_map_new (const LvLanguage *language)
{
  LvGrammarMap *map = g_new0 (LvGrammarMap, 1);

  map->text = lv_grammar_text (language);
  list_rules (map);
  for (guint i = 0; i < map->n_rules; i++)
    read_rule (map, &language->lexicon, &map->rules[i]);
  while (spread_starts (map))
    ;
  return map;
}

void
lv_grammar_map_free (LvGrammarMap *map)
{
  g_free (map->rules);
  g_free (map->text);
  g_free (map);
}

const LvGrammarRule *
lv_grammar_map_find (const LvGrammarMap *map, const char *name)
{
  for (guint i = 0; i < map->n_rules; i++)
    if (map->rules[i].name[0] == name[0] && g_str_equal (map->rules[i].name, name))
      return &map->rules[i];
  return NULL;
}

LvPositionSet
lv_grammar_rule_match (const LvGrammarRule *rule, guint position, const LvGrammarRule *callee,
                       LvTokenKind kind)
{
  LvPositionSet matches = 0;

  LV_FOR_EACH_POSITION (next, rule->positions[position].follow)
  if (rule->positions[next].rule == callee
      && (callee != NULL || (rule->positions[next].starts & LV_TOKEN_BIT (kind)) != 0))
    matches |= LV_POSITION_BIT (next);
  return matches;
}

LvTokenSet
lv_grammar_rule_next (const LvGrammarRule *rule, guint position, gboolean *can_end)
{
  LvPositionSet reached = LV_POSITION_BIT (position), passed = 0;
  LvTokenSet kinds = 0;

  /* A call of a rule that can be empty lets what follows it come next too. */
  while (reached != passed)
    {
      guint from = __builtin_ctzll (reached & ~passed);

      passed |= LV_POSITION_BIT (from);
      LV_FOR_EACH_POSITION (next, rule->positions[from].follow)
      {
        const LvGrammarRule *callee = rule->positions[next].rule;

        kinds |= rule->positions[next].starts;
        if (callee != NULL && (callee->ends & LV_POSITION_BIT (0)) != 0)
          reached |= LV_POSITION_BIT (next);
      }
    }
  *can_end = (reached & rule->ends) != 0;
  return kinds;
}

LvTokenSet
lv_grammar_rule_after (const LvGrammarRule *rule, guint position, LvTokenKind kind)
{
  LvTokenSet kinds = 0;
  gboolean can_end;

  LV_FOR_EACH_POSITION (next, rule->positions[position].follow)
  {
    const LvGrammarPosition *at = &rule->positions[next];

    if ((at->starts & LV_TOKEN_BIT (kind)) != 0)
      kinds |= at->rule != NULL ? lv_grammar_rule_after (at->rule, 0, kind)
                                : lv_grammar_rule_next (rule, next, &can_end);
  }
  return kinds;
}
