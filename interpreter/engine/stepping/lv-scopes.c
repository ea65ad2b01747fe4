/* Describes a machine's variables for a moment, grouped by the scope or call they belong to. */
#include <glib/gi18n-lib.h>

#include "engine/stepping/lv-picture.h"
#include "text/lv-spelling.h"

/* In deep recursion only this many of the latest calls are shown. */
#define MOST_CALLS 50

/* The cells that one moment copies, over all its lists. */
#define CELL_ALLOWANCE ((gsize)4 << 20)

typedef struct
{
  LvPicture *picture;
  const LvMachine *machine;
  const LvCode *code;
  gint64 step;        /* the clock of the step that led to this moment */
  GHashTable *owners; /* from what identity_of() gives to the oldest variable that has it */
  GHashTable *cells;  /* from a list or a collection to its LvCells, which aliases share */
  gsize allowance;
  LvVariable *next; /* where the next variable goes */
} Viewer;

static const char *
name_of (Viewer *self, const LvLiveVariable *variable)
{
  const LvSymbols *symbols = self->machine->program->tree->symbols;

  return lv_picture_keep (
      self->picture, lv_abbreviate (lv_symbols_text (symbols, variable->declaration->name->symbol),
                                    LV_QUOTED_CHARACTERS));
}

static const char *
type_of (const Viewer *self, LvValue value)
{
  value = lv_value_resolve (value);
  if (value.type == LV_TYPE_LIST && !self->code->traits->has_lists)
    return _ ("array");
  if (value.type & LV_TYPES_HEAP)
    return _ (value.object->kind->name);
  return value.type == LV_TYPE_BOOLEAN ? _ ("boolean") : _ ("integer");
}

/* The position of the cell of `object` that the last step touched, or -1. */
static gint64
touched_cell (const Viewer *self, const LvObject *object)
{
  const LvTouch *touch = &self->machine->touch;

  return touch->cell_clock == self->step && touch->object == object ? (gint64)touch->position : -1;
}

static gboolean
has_changed (const Viewer *self, const LvLiveVariable *variable)
{
  const LvTouch *touch = &self->machine->touch;
  LvValue value = variable->value;

  if (touch->variable_clock == self->step && touch->slot == variable->declaration->slot
      && !variable->shadowed)
    return TRUE;
  if (!(value.type & (LV_TYPE_LIST | LV_TYPE_ALIAS)) || !touch->written)
    return FALSE;

  gint64 touched = touched_cell (self, value.object);

  return value.type == LV_TYPE_LIST ? touched >= 0 : touched == value.position;
}

static const LvCells *
cells_of (Viewer *self, LvValue value)
{
  if (!(value.type & LV_TYPES_HEAP) || value.object->kind->cell == NULL)
    return NULL;

  LvCells *cells = g_hash_table_lookup (self->cells, value.object);

  if (cells == NULL)
    {
      cells = lv_picture_copy_cells (self->picture, value, touched_cell (self, value.object),
                                     self->code->traits, &self->allowance);
      cells->written = cells->touched >= 0 && self->machine->touch.written;
      g_hash_table_insert (self->cells, value.object, cells);
    }
  return cells;
}

/* What tells a variable or an array from all others, whichever name it is reached by. */
static gpointer
identity_of (const Viewer *self, LvValue value)
{
  return value.list == self->machine->state.boxes.list
             ? (gpointer)&value.list->items[value.position]
             : value.list;
}

static const char *
alias_of (Viewer *self, LvValue value)
{
  const LvLiveVariable *owner = g_hash_table_lookup (self->owners, identity_of (self, value));
  const char *name = name_of (self, owner);

  if (owner->value.type == value.type)
    return name;
  return lv_picture_keep (
      self->picture,
      g_strdup_printf ("%s[%u]", name, value.position + self->code->traits->first_index));
}

static void
add_variable (Viewer *self, const LvLiveVariable *variable)
{
  LvValue value = variable->value;
  gboolean is_reference = variable->declaration->name->kind == LV_NODE_REF_PARAMETER
                          && (value.type & (LV_TYPE_LIST | LV_TYPE_ALIAS));
  gboolean is_global = self->code->traits->scoping == LV_SCOPE_GLOBAL;

  if (value.type == LV_TYPE_PROCEDURE
      || (is_global && lv_value_resolve (value).type == LV_TYPE_UNASSIGNED))
    return;
  *self->next++ = (LvVariable){
    .name = name_of (self, variable),
    .value = lv_picture_keep (self->picture, lv_value_abbreviate (value, self->code->traits)),
    .type = type_of (self, value),
    .alias = is_reference ? alias_of (self, value) : NULL,
    .changed = has_changed (self, variable),
    .shadowed = variable->shadowed,
    .cells = cells_of (self, lv_value_resolve (value)),
  };
  g_array_index (self->picture->scopes, LvScope, self->picture->scopes->len - 1).n_variables++;
}

/* Starts a scope, which takes `title`. */
static void
add_scope (Viewer *self, const LvNode *node, char *title)
{
  LvScope scope = { lv_picture_keep (self->picture, title), node, self->next };

  g_array_append_val (self->picture->scopes, scope);
}

static guint
line_of (const Viewer *self, const LvNode *node)
{
  return lv_source_line_at (self->machine->program->source, node->span.start);
}

static guint
hidden_calls (const Viewer *self)
{
  return MAX (self->machine->state.n_calls, MOST_CALLS) - MOST_CALLS;
}

/* Starts the scope of a call in progress, unless it is among those left out. */
static void
add_call (Viewer *self, guint index)
{
  const LvNode *call = self->machine->state.calls[index]->node;
  guint hidden = hidden_calls (self);

  if (index == 0 && hidden > 0)
    add_scope (
        self, NULL,
        g_strdup_printf (
            g_dngettext (GETTEXT_PACKAGE, "%u earlier call", "%u earlier calls", hidden), hidden));
  if (index < hidden)
    return;

  g_autofree char *text = lv_fault_quote (self->machine->program, call);

  add_scope (self, call, g_strdup_printf (_ ("%s from line %u"), text, line_of (self, call)));
}

/* Adds the variables and the scopes they open, and returns how many calls that was. */
static guint
add_variables (Viewer *self, const GArray *variables)
{
  const LvNode *owner = self->machine->program->tree->root;
  guint calls = 0;

  add_scope (self, owner, g_strdup (_ ("Top level")));
  for (guint i = 0; i < variables->len; i++)
    {
      const LvLiveVariable *variable = &g_array_index (variables, LvLiveVariable, i);
      const LvNode *next = variable->declaration->owner;

      if ((variable->value.type & (LV_TYPE_LIST | LV_TYPE_ALIAS))
          && !g_hash_table_contains (self->owners, identity_of (self, variable->value)))
        g_hash_table_insert (self->owners, identity_of (self, variable->value), (gpointer)variable);
      if (next->kind == LV_NODE_PROCEDURE)
        add_call (self, calls++);
      if (calls > 0 && calls <= hidden_calls (self))
        continue;

      /* A procedure's outermost block shares the scope of its call. */
      if (next != owner && next->kind != LV_NODE_PROCEDURE
          && next->parent->kind != LV_NODE_PROCEDURE)
        add_scope (self, next,
                   g_strdup_printf (next->kind == LV_NODE_FOREACH ? _ ("Loop of line %u")
                                                                  : _ ("Block of line %u"),
                                    line_of (self, next)));
      owner = next;
      add_variable (self, variable);
    }
  return calls;
}

void
lv_picture_add_scopes (LvPicture *picture, const LvMachine *machine, gint32 declaration)
{
  const LvState *state = &machine->state;
  g_autoptr (GArray) variables = lv_state_list_variables (state, declaration);
  g_autoptr (GHashTable) owners = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) cells = g_hash_table_new (NULL, NULL);
  Viewer self = {
    .picture = picture,
    .machine = machine,
    .code = state->code,
    .step = picture->moment.step > 0 ? (gint64)picture->moment.step : -1,
    .owners = owners,
    .cells = cells,
    .allowance = CELL_ALLOWANCE,
    .next = lv_arena_allocate (&picture->arena, (variables->len + 1) * sizeof (LvVariable)),
  };

  /* Calls that bind no parameter are still to add. */
  for (guint call = add_variables (&self, variables); call < state->n_calls; call++)
    add_call (&self, call);
}
