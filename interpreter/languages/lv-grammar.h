/* A language's grammar.ebnf, the one copy of its rules.
 *
 * A rule starts a line, as `name = …`, and each further alternative may have a line of its own,
 * which starts with `|`. A line may end with the nodes that it makes, by their names in exports:
 * `(* add, subtract *)`. Where several lines make one kind, a label tells: `(* block "( )" *)`. */
#pragma once

#include "languages/lv-language.h"

/* Returns the new text of the rules, without the nodes. */
char *lv_grammar_text (const LvLanguage *language);

/* Returns the new rule, with just the alternative that makes `node`; or NULL. */
char *lv_grammar_rule_of (const LvLanguage *language, const LvNode *node);

/* Where lv_grammar_text() has that alternative, or all of the rule that a parse tree's node stands
 * for or is in. It is empty if there is none. */
LvSpan lv_grammar_span_of (const LvLanguage *language, const LvNode *node);

/* Whether any rule makes nodes of `kind`. */
gboolean lv_grammar_makes (const LvLanguage *language, LvNodeKind kind);
