#include "engine/machine/lv-state.h"

#include <string.h>

#include "text/lv-limits.h"

#define FIRST_CAPACITY 16

static gsize
registers_size (const LvState *state)
{
  return ((gsize)state->n_constants + state->code->n_registers + LV_SPARE_REGISTERS)
         * sizeof (LvValue);
}

void
lv_state_init (LvState *state, const LvCode *code, guint n_constants, guint64 max_memory)
{
  *state = (LvState){
    .registers =
        g_new0 (LvValue, n_constants + code->n_registers + LV_SPARE_REGISTERS) + n_constants,
    .n_constants = n_constants,
    .bindings = g_new (LvBinding, FIRST_CAPACITY),
    .bindings_capacity = FIRST_CAPACITY,
    .calls = g_new (const LvCallSite *, FIRST_CAPACITY),
    .calls_capacity = FIRST_CAPACITY,
    .heap = { .limit = max_memory != 0 ? max_memory : LV_DEFAULT_MAX_MEMORY },
  };
  for (guint slot = 0; slot < code->n_registers; slot++)
    state->registers[slot].type = lv_code_initial_type (code);
  lv_state_use_code (state, code);
}

void
lv_state_clear (LvState *state)
{
  if (state->registers != NULL)
    g_free (state->registers - state->n_constants);
  g_free (state->bindings);
  g_free (state->index.latest);
  g_free (state->index.entries);
  g_free (state->calls);
  lv_heap_clear (&state->heap);
  *state = (LvState){ 0 };
}

void
lv_state_use_code (LvState *state, const LvCode *code)
{
  if (state->code == code)
    return;
  for (guint i = 0; i < state->n_calls; i++)
    state->calls[i] =
        lv_code_call_site (code, state->calls[i] - lv_code_call_site (state->code, 0));
  state->code = code;
  state->address =
      lv_code_label (code, g_array_index (code->anchors, gint32, state->anchor))->address;
  for (gint32 slot = -(gint32)code->constants->len; slot < 0; slot++)
    state->registers[slot] = lv_code_constant (code, slot);
}

/* Copies a block whose first `used` bytes matter. It clears `*succeeded` if there is no memory. */
static gpointer
copy_block (gconstpointer block, gsize used, gsize size, gboolean *succeeded)
{
  gpointer copy = g_try_malloc (size);

  if (copy != NULL)
    return memcpy (copy, block, used);
  *succeeded = FALSE;
  return NULL;
}

gboolean
lv_state_copy (LvState *copy, const LvState *state)
{
  *copy = *state;
  copy->index = (LvBindingIndex){ 0 };

  gboolean succeeded = lv_heap_copy (&copy->heap, &state->heap);
  LvValue *block = copy_block (state->registers - state->n_constants, registers_size (state),
                               registers_size (state), &succeeded);

  copy->registers = block != NULL ? block + state->n_constants : NULL;
  copy->bindings = copy_block (state->bindings, state->n_bindings * sizeof (LvBinding),
                               state->bindings_capacity * sizeof (LvBinding), &succeeded);
  copy->calls = copy_block (state->calls, state->n_calls * sizeof *state->calls,
                            state->calls_capacity * sizeof *state->calls, &succeeded);
  if (!succeeded)
    {
      lv_state_clear (copy);
      return FALSE;
    }

  for (guint slot = 0; slot < state->code->n_registers; slot++)
    copy->registers[slot] = lv_value_in_copy (state->registers[slot]);
  for (guint i = 0; i < state->n_bindings; i++)
    copy->bindings[i].saved = lv_value_in_copy (state->bindings[i].saved);
  copy->boxes = lv_value_in_copy (state->boxes);
  copy->line = lv_value_in_copy (state->line);
  return TRUE;
}

guint64
lv_state_size (const LvState *state)
{
  return registers_size (state) + state->heap.used;
}

/* Going back through the bindings, each one's value is what the one after it saved. A declaration
 * also shadows the one that it hides in the text, unless a later call has left it behind. */
static void
list_bound (const LvState *state, GArray *variables)
{
  g_autofree const LvValue **hidden = g_new0 (const LvValue *, state->code->n_registers);
  g_autofree guint8 *shadowed = g_malloc0 (state->code->declarations->len);
  gboolean is_in_view = TRUE;
  guint first = state->n_bindings;

  g_array_set_size (variables, state->n_bindings);
  for (guint i = state->n_bindings; i-- > 0;)
    {
      gint32 number = lv_binding_declaration (&state->bindings[i]);
      const LvDeclaration *declaration = lv_code_declaration (state->code, number);
      const LvValue *value = hidden[declaration->slot];

      if (declaration->name == NULL)
        continue;
      g_array_index (variables, LvLiveVariable, --first) =
          (LvLiveVariable){ declaration,
                            value != NULL ? *value : state->registers[declaration->slot],
                            value != NULL || shadowed[number] };
      hidden[declaration->slot] = &state->bindings[i].saved;
      if (is_in_view && declaration->hidden != LV_NONE)
        shadowed[declaration->hidden] = TRUE;
      is_in_view &= declaration->owner->kind != LV_NODE_PROCEDURE;
    }
  g_array_remove_range (variables, 0, first);
}

static void
list_declared (const LvState *state, gint32 latest, GArray *variables)
{
  const LvCode *code = state->code;
  g_autofree guint8 *shadowed = g_malloc0 (code->declarations->len);

  g_array_set_size (variables, latest != LV_NONE ? lv_code_declaration (code, latest)->depth : 0);
  while (latest != LV_NONE)
    {
      const LvDeclaration *declaration = lv_code_declaration (code, latest);

      g_array_index (variables, LvLiveVariable, declaration->depth - 1) =
          (LvLiveVariable){ declaration, state->registers[declaration->slot], shadowed[latest] };
      if (declaration->hidden != LV_NONE)
        shadowed[declaration->hidden] = TRUE;
      latest = declaration->previous;
    }
}

GArray *
lv_state_list_variables (const LvState *state, gint32 latest)
{
  GArray *variables = g_array_new (FALSE, FALSE, sizeof (LvLiveVariable));
  LvScoping scoping = state->code->traits->scoping;

  if (lv_traits_bind_names (state->code->traits))
    list_bound (state, variables);
  else
    list_declared (state, scoping == LV_SCOPE_GLOBAL ? state->code->last_global : latest,
                   variables);
  return variables;
}
