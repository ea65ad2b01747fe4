#include "languages/lv-unassigned.h"

#include <glib/gi18n-lib.h>

#include "languages/lv-fault-hints.h"
#include "syntax/mistakes/lv-mistakes.h"
#include "text/lv-spelling.h"

/* A hundred warnings that each compare this many names still take only a few milliseconds. */
#define MOST_NAMES_COMPARED 1000

/* What the program does with a name, anywhere in its text. */
enum
{
  READS = 1 << 0,
  ASSIGNS = 1 << 1,
  TAKES_REFERENCE = 1 << 2, /* it names a procedure that can assign its argument */
};

typedef struct
{
  const LvLanguage *language;
  const LvTree *tree;
  guint8 *uses; /* by symbol */
} Names;

static gboolean
is_assigned (const Names *names, const LvNode *place)
{
  const LvNode *user = place->parent;

  if (user->kind == LV_NODE_CALL)
    return (names->uses[user->first_child->symbol] & TAKES_REFERENCE) != 0;
  return place == user->first_child
         && (user->kind == LV_NODE_ASSIGN || user->kind == LV_NODE_INPUT);
}

static guint
use_of (const Names *names, const LvNode *variable)
{
  const LvNode *user = variable->parent;

  /* Only a name that comes first can be what its statement makes or changes. */
  switch (variable == user->first_child ? user->kind : LV_NODE_ERROR)
    {
    case LV_NODE_NEW_ARRAY:
    case LV_NODE_NEW_LIST:
    case LV_NODE_FOR:
    case LV_NODE_FOREACH:
    case LV_NODE_GATHER:
      return ASSIGNS;
    case LV_NODE_DECLARE:
      return variable->next != NULL ? ASSIGNS : 0;
    case LV_NODE_DECLARE_ARRAY:
    case LV_NODE_CALL:
      return 0;
    case LV_NODE_PROCEDURE:
      return variable->next->kind == LV_NODE_REF_PARAMETER ? TAKES_REFERENCE : 0;
    case LV_NODE_INDEX:
      /* Where arrays are not declared, one must be made before a cell of it can be assigned. */
      return names->language->traits.scoping != LV_SCOPE_GLOBAL && is_assigned (names, user)
                 ? ASSIGNS
                 : READS;
    default:
      return is_assigned (names, variable) ? ASSIGNS : READS;
    }
}

/* Procedures stand at the top level, and each may call a later one, so they are noted first. */
static void
note_uses (const Names *names)
{
  LV_FOR_EACH_CHILD (node, names->tree->root)
    if (node->kind == LV_NODE_PROCEDURE)
      {
        names->uses[node->first_child->symbol] |= use_of (names, node->first_child);
        names->uses[node->first_child->next->symbol] |= ASSIGNS;
      }
  for (const LvNode *node = names->tree->root; node != NULL; node = lv_node_walk (node))
    if (node->kind == LV_NODE_VARIABLE)
      names->uses[node->symbol] |= use_of (names, node);
}

static gboolean
lacks_value (const Names *names, LvSymbol name)
{
  return (names->uses[name] & (READS | ASSIGNS)) == READS;
}

static const char *
nearest_assigned (const Names *names, const char *word)
{
  const LvSymbols *symbols = names->tree->symbols;
  LvNearest nearest = { .word = word };
  guint compared = 0;

  for (LvSymbol name = 0; name < lv_symbols_count (symbols) && compared < MOST_NAMES_COMPARED;
       name++)
    if (names->uses[name] & ASSIGNS)
      {
        lv_nearest_consider (&nearest, lv_symbols_text (symbols, name));
        compared++;
      }
  return nearest.best;
}

static void
warn (const Names *names, const LvNode *variable, LvDiagnostics *diagnostics)
{
  g_autofree char *name = lv_abbreviate (variable->label, LV_QUOTED_CHARACTERS);
  const char *meant = nearest_assigned (names, variable->label);
  LvDiagnostic *warning = lv_diagnostics_warn (diagnostics, LV_PHASE_STATIC, variable->span,
                                               _ ("`%s` is used, but it never gets a value"), name);

  if (lv_advise_on_boolean (warning, names->language, variable))
    lv_diagnostic_reword (warning, _ ("`%s` is not a boolean, but a name that never gets a value"),
                          name);
  else if (meant != NULL)
    lv_advise_on_slip (warning, variable->span, variable->label, meant);
  else
    lv_diagnostic_hint (warning, _ ("give it a value before this line, or check its spelling"));
}

void
lv_warn_of_unassigned (const LvLanguage *language, const LvTree *tree, LvDiagnostics *diagnostics)
{
  guint n_symbols = lv_symbols_count (tree->symbols);
  g_autofree guint8 *uses = g_new0 (guint8, n_symbols);
  Names names = { language, tree, uses };
  gboolean any = FALSE;
  guint warned = 0;

  note_uses (&names);
  for (LvSymbol name = 0; name < n_symbols; name++)
    any |= lacks_value (&names, name);
  for (const LvNode *node = tree->root; any && node != NULL && warned < diagnostics->limit;
       node = lv_node_walk (node))
    if (node->kind == LV_NODE_VARIABLE && lacks_value (&names, node->symbol)
        && use_of (&names, node) == READS)
      {
        warn (&names, node, diagnostics);
        warned++;
      }
}
