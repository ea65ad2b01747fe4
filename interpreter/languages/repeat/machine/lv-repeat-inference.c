/* Writes the rules of lv-repeat-rules.c with the terms and the values of a configuration. The
 * premises are evaluated in the rule's own order, and stop at the first that fails. */
#include <glib/gi18n-lib.h>

#include "languages/repeat/machine/lv-repeat-machine.h"
#include "text/lv-spelling.h"

#define NUMBER "%" G_GINT64_FORMAT

typedef struct
{
  LvRepeatMachine *machine;
  LvInference *inference;
  const LvNode *redex;
  GPtrArray *texts; /* what quote() has made */
} Instance;

static const char *
quote (Instance *instance, const LvNode *node)
{
  g_ptr_array_add (instance->texts, lv_repeat_quote (node));
  return instance->texts->pdata[instance->texts->len - 1];
}

static gint64
address_of (LvLocation location)
{
  return (gint64)(location.region->first + location.offset);
}

/* Premises. Each adds one, and returns whether it holds. */

static gboolean
has_value (Instance *instance, const LvNode *expression, LvType type, gint64 *value)
{
  const char *term = quote (instance, expression);
  gboolean holds = lv_repeat_evaluate (instance->machine, expression, type, value);

  if (!holds)
    lv_inference_assume (instance->inference, LV_CLAIM_FAILS, "⟦`%s`⟧ρσ = ?", term);
  else if (type == LV_TYPE_BOOLEAN)
    lv_inference_assume (instance->inference, LV_CLAIM_HOLDS, "⟦`%s`⟧ρσ = %s", term,
                         *value ? "true" : "false");
  else
    lv_inference_assume (instance->inference, LV_CLAIM_HOLDS, "⟦`%s`⟧ρσ = " NUMBER, term, *value);
  return holds;
}

static const LvDenotation *
has_meaning (Instance *instance, const LvNode *name, LvTypeSet expected)
{
  const LvDenotation *meaning = lv_repeat_look_up (instance->machine, name, expected);
  g_autofree char *text = meaning != NULL ? lv_repeat_describe_denotation (meaning) : NULL;

  lv_inference_assume (instance->inference, meaning != NULL ? LV_CLAIM_HOLDS : LV_CLAIM_FAILS,
                       "ρ(`%s`) = %s", quote (instance, name), text ?: "?");
  return meaning;
}

static gboolean
has_cell (Instance *instance, const LvNode *cell, LvLocation *location)
{
  const LvDenotation *array = has_meaning (instance, cell->first_child, LV_TYPE_LIST);
  gint64 index;

  if (array == NULL || !has_value (instance, cell->last_child, LV_TYPE_INTEGER, &index))
    return FALSE;
  *location = (LvLocation){ array->location.region, index };
  return TRUE;
}

static gboolean
is_in_range (Instance *instance, const LvNode *cell, LvLocation location)
{
  gboolean holds = lv_repeat_check_range (instance->machine, cell, location);

  lv_inference_assume (instance->inference, holds ? LV_CLAIM_HOLDS : LV_CLAIM_FAILS,
                       "0 ≤ " NUMBER " < " NUMBER, (gint64)location.offset,
                       (gint64)location.region->length);
  return holds;
}

/* Rules. Each concludes only if its premises hold. */

static void
conclude_store (Instance *instance, LvLocation location, gint64 value)
{
  lv_inference_conclude (instance->inference, "⟨E[`%s`], σ⟩ → ⟨E[•], σ[@" NUMBER " ↦ " NUMBER "]⟩",
                         quote (instance, instance->redex), address_of (location), value);
}

static void
write_assignment (Instance *instance, const LvNode *place, const LvNode *source)
{
  const LvDenotation *variable;
  LvLocation cell;
  gint64 value;

  lv_inference_name (instance->inference, place->kind == LV_NODE_INDEX ? "AssignCell" : "Assign");
  if (place->kind == LV_NODE_INDEX)
    {
      if (has_cell (instance, place, &cell) && has_value (instance, source, LV_TYPE_INTEGER, &value)
          && is_in_range (instance, place, cell))
        conclude_store (instance, cell, value);
    }
  else if (has_value (instance, source, LV_TYPE_INTEGER, &value)
           && (variable = has_meaning (instance, place, VARIABLES)) != NULL)
    conclude_store (instance, variable->location, value);
}

static void
write_if (Instance *instance, const LvNode *condition)
{
  gint64 holds;

  if (has_value (instance, condition, LV_TYPE_BOOLEAN, &holds))
    lv_inference_conclude (instance->inference, "⟨E[`%s`]⟩ → ⟨E[`%s`]⟩",
                           quote (instance, instance->redex),
                           quote (instance, holds ? condition->next : condition->next->next));
}

static void
write_call_by_reference (Instance *instance, const LvNode *argument, const char *name)
{
  LvDenotation cell = { LV_TYPE_INTEGER };
  const LvDenotation *meaning = NULL;

  if (argument->kind == LV_NODE_VARIABLE)
    meaning = has_meaning (instance, argument, PLACES);
  else if (argument->kind != LV_NODE_INDEX)
    lv_inference_assume (instance->inference, LV_CLAIM_FAILS, _ ("`%s` denotes a location"),
                         quote (instance, argument));
  else if (has_cell (instance, argument, &cell.location)
           && is_in_range (instance, argument, cell.location))
    meaning = &cell;
  if (meaning == NULL)
    return;

  g_autofree char *text = lv_repeat_describe_denotation (meaning);

  lv_inference_conclude (instance->inference, "⟨E[`%s`], ρ⟩ → ⟨E[call⟦`…`⟧], ρ[`%s` ↦ %s]⟩",
                         quote (instance, instance->redex), name, text);
}

static void
write_call (Instance *instance, const LvNode *call)
{
  const LvDenotation *callee = has_meaning (instance, call->first_child, LV_TYPE_PROCEDURE);
  gint64 fresh = (gint64)instance->machine->free;
  gint64 value;

  if (callee == NULL)
    return;

  const LvNode *parameter = callee->procedure->first_child->next;
  const char *name = lv_symbols_text (instance->machine->program.tree->symbols, parameter->symbol);
  gboolean is_by_value = parameter->kind == LV_NODE_VALUE_PARAMETER;
  g_autofree char *quoted = lv_abbreviate (name, LV_QUOTED_CHARACTERS);

  lv_inference_name (instance->inference, is_by_value ? "CallVal" : "CallRef");
  if (!is_by_value)
    write_call_by_reference (instance, call->last_child, quoted);
  else if (has_value (instance, call->last_child, LV_TYPE_INTEGER, &value))
    lv_inference_conclude (instance->inference,
                           "⟨E[`%s`], ρ, σ, " NUMBER "⟩ → ⟨E[call⟦`…`⟧], ρ[`%s` ↦ @" NUMBER
                           "], σ[@" NUMBER " ↦ " NUMBER "], " NUMBER "⟩",
                           quote (instance, call), fresh, quoted, fresh, fresh, value, fresh + 1);
}

static void
write_loop (Instance *instance, const LvNode *loop)
{
  LvInference *inference = instance->inference;
  const char *body = quote (instance, loop->first_child);

  if (!instance->machine->breaking)
    {
      lv_inference_conclude (inference, "⟨E[`repeat` c `forever`]⟩ → ⟨E[loop⟦c ↻ c⟧]⟩");
      lv_inference_assume (inference, LV_CLAIM_HOLDS, "c = `%s`", body);
      return;
    }
  lv_inference_assume (inference, LV_CLAIM_HOLDS, _ ("F holds no loop⟦ ⟧"));
  lv_inference_assume (inference, LV_CLAIM_HOLDS, _ ("closing the scopes of F gives ρ′, σ′"));
  lv_inference_conclude (inference, "⟨E[loop⟦F[•] ↻ `%s`⟧], ρ, σ, br⟩ → ⟨E[•], ρ′, σ′, ok⟩", body);
}

static void
write_break (Instance *instance)
{
  gboolean holds = instance->machine->n_loops > 0;

  lv_inference_assume (instance->inference, holds ? LV_CLAIM_HOLDS : LV_CLAIM_FAILS,
                       _ ("E holds a loop⟦ ⟧"));
  if (holds)
    lv_inference_conclude (instance->inference, "⟨E[`break`], ok⟩ → ⟨E[•], br⟩");
}

static void
write_block (Instance *instance, const LvNode *block)
{
  const LvNode *second = block->first_child->next;
  gboolean has_more = second->kind == LV_NODE_DECLARE || second->kind == LV_NODE_DECLARE_ARRAY;

  lv_inference_assume (
      instance->inference, LV_CLAIM_HOLDS, "⟨`%s%s`, ρ, σ, " NUMBER "⟩ ⇒ ⟨ρ′, σ′, ℓ′⟩",
      quote (instance, block->first_child), has_more ? "; …" : "", (gint64)instance->machine->free);
  lv_inference_conclude (instance->inference,
                         "⟨E[`%s`], ρ, σ, " NUMBER "⟩ → ⟨E[scope⟦`…`⟧], ρ′, σ′, ℓ′⟩",
                         quote (instance, block), (gint64)instance->machine->free);
}

void
lv_repeat_instantiate (LvRepeatMachine *machine, LvInference *inference)
{
  const LvNode *redex = lv_repeat_redex (machine);
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);
  Instance instance = { machine, inference, redex, texts };

  lv_inference_name (inference, lv_node_name (redex));
  lv_inference_conclude (inference, "⟨E[`%s`]⟩ → %s", quote (&instance, redex),
                         redex->kind == LV_NODE_SKIP ? "⟨E[•]⟩" : "?");
  if (redex->kind == LV_NODE_ASSIGN)
    write_assignment (&instance, redex->first_child, redex->last_child);
  else if (redex->kind == LV_NODE_IF)
    write_if (&instance, redex->first_child);
  else if (redex->kind == LV_NODE_CALL)
    write_call (&instance, redex);
  else if (redex->kind == LV_NODE_LOOP)
    write_loop (&instance, redex);
  else if (redex->kind == LV_NODE_BREAK)
    write_break (&instance);
  else if (redex->kind == LV_NODE_BLOCK)
    write_block (&instance, redex);

  /* The rule itself meets the same error again. */
  g_clear_pointer (&machine->error, lv_diagnostic_unref);
}
