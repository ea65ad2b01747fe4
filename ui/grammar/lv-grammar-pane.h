/* The language's whole grammar. It marks the rule of the selected node; or, while the parser is
 * stepped, the rules in progress and where each one stands. */
#pragma once

#include "common/lv-pane.h"

#define LV_TYPE_GRAMMAR_PANE (lv_grammar_pane_get_type ())
G_DECLARE_FINAL_TYPE (LvGrammarPane, lv_grammar_pane, LV, GRAMMAR_PANE, LvPane)
