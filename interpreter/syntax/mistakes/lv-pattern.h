/* The patterns by which a hint knows its mistake. A pattern is items, separated by spaces:
 *
 *   •            where the error is: just before the token that was found
 *   « »          around the culprit, which is otherwise the token that was found
 *   if  NUM      a token, by its spelling or its name      'len'   a token that has this text
 *   a|b  ~a|b    either; neither                           _       any token
 *   ...          any tokens of the same line               ^       the start of a line
 *   ≈  ≈if|else  a slip for any keyword, or for these      <touching>  no space between two tokens
 *   <keyword>  <foreign>  <error>  <end>                   a token of that sort
 *   <statement>  a keyword that starts one
 *
 * So "^ « ≈while » • ... :" is a line that starts with `whlie`, trips just after it, and has a `:`.
 */
#pragma once

#include "syntax/mistakes/lv-mistakes.h"

/* Whether the tokens around the site fit `pattern`. If so, it sets the site's culprit. */
gboolean lv_pattern_matches (LvSite *site, const char *pattern);

/* The kinds that an item stands for, leaving out the choices that depend on a token's text. */
LvTokenSet lv_pattern_kinds (const LvLexicon *lexicon, const char *item);
