/* The rules of Repeat's small-step semantics, a function for each.
 *
 * E is what surrounds the first command that remains, and • a command that has finished. A rule
 * names only the parts of the configuration that it changes; all but Exit need γ to be ok. */
#include "languages/repeat/machine/lv-repeat-machine.h"
#include "text/lv-limits.h"

/* Declarations */

/* ⟨int x, ρ, σ, ℓ⟩ ⇒ ⟨ρ[x ↦ @ℓ], σ[@ℓ ↦ ?], ℓ + 1⟩ */
static gboolean
declare_variable (LvRepeatMachine *machine, const LvNode *node, LvSymbol name)
{
  LvRegion *region = lv_repeat_allocate (machine, node, name, 1);

  return region != NULL
         && lv_repeat_bind (machine, node, (LvBinding){ name, { LV_TYPE_INTEGER, { region } } });
}

/* ⟨array a[n], ρ, σ, ℓ⟩ ⇒ ⟨ρ[a ↦ @ℓ[n]], σ[@ℓ ↦ ?, …, @(ℓ + n - 1) ↦ ?], ℓ + n⟩ */
static gboolean
declare_array (LvRepeatMachine *machine, const LvNode *node, LvSymbol name)
{
  LvRegion *region = lv_repeat_allocate (machine, node, name, node->last_child->integer);

  if (region == NULL)
    return FALSE;
  region->is_array = TRUE;
  return lv_repeat_bind (machine, node, (LvBinding){ name, { LV_TYPE_LIST, { region } } });
}

/* ⟨proc f(p) b, ρ⟩ ⇒ ⟨ρ[f ↦ proc(p) b]⟩ */
static gboolean
declare_procedure (LvRepeatMachine *machine, const LvNode *node, LvSymbol name)
{
  return lv_repeat_bind (machine, node,
                         (LvBinding){ name, { LV_TYPE_PROCEDURE, .procedure = node } });
}

gboolean
lv_repeat_declare_all (LvRepeatMachine *machine, const LvNode *block)
{
  gboolean declared = TRUE;

  for (const LvNode *node = block->first_child; declared; node = node->next)
    switch (node->kind)
      {
      case LV_NODE_DECLARE:
        declared = declare_variable (machine, node, node->first_child->symbol);
        break;
      case LV_NODE_DECLARE_ARRAY:
        declared = declare_array (machine, node, node->first_child->symbol);
        break;
      case LV_NODE_PROCEDURE:
        declared = declare_procedure (machine, node, node->first_child->symbol);
        break;
      default:
        lv_repeat_continue_with (machine, node);
        return TRUE;
      }
  return FALSE;
}

/* Commands */

/* The rule `name` has rewritten the command to E[command]. */
static gboolean
becomes (LvRepeatMachine *machine, const char *name, const LvNode *command)
{
  machine->rule = name;
  lv_repeat_continue_with (machine, command);
  return TRUE;
}

/* The rule `name` has rewritten E[command] to E[•]. */
static gboolean
finishes (LvRepeatMachine *machine, const char *name, const LvNode *command)
{
  machine->rule = name;
  lv_repeat_continue_after (machine, command);
  return TRUE;
}

/* ⟨E[skip]⟩ → ⟨E[•]⟩ */
static gboolean
rule_skip (LvRepeatMachine *machine, const LvNode *skip)
{
  return finishes (machine, "Skip", skip);
}

/*      ⟦e⟧ρσ = n     ρ(x) = @l
 * ─────────────────────────────────────
 * ⟨E[x := e], σ⟩ → ⟨E[•], σ[@l ↦ n]⟩ */
static gboolean
rule_assign (LvRepeatMachine *machine, const LvNode *assignment)
{
  gint64 value;

  if (!lv_repeat_evaluate (machine, assignment->last_child, LV_TYPE_INTEGER, &value))
    return FALSE;

  const LvDenotation *variable = lv_repeat_look_up (machine, assignment->first_child, VARIABLES);

  if (variable == NULL)
    return FALSE;
  lv_repeat_write (machine, variable->location, value);
  return finishes (machine, "Assign", assignment);
}

/*  ρ(a) = @l[k]     ⟦e₁⟧ρσ = i     ⟦e₂⟧ρσ = n     0 ≤ i < k
 * ───────────────────────────────────────────────────────────
 *      ⟨E[a[e₁] := e₂], σ⟩ → ⟨E[•], σ[@(l + i) ↦ n]⟩ */
static gboolean
rule_assign_cell (LvRepeatMachine *machine, const LvNode *assignment)
{
  LvLocation cell;
  gint64 value;

  if (!lv_repeat_aim (machine, assignment->first_child, &cell)
      || !lv_repeat_evaluate (machine, assignment->last_child, LV_TYPE_INTEGER, &value)
      || !lv_repeat_check_range (machine, assignment->first_child, cell))
    return FALSE;
  lv_repeat_write (machine, cell, value);
  return finishes (machine, "AssignCell", assignment);
}

/*             ⟦e⟧ρσ = true                             ⟦e⟧ρσ = false
 * ─────────────────────────────────────     ─────────────────────────────────────
 * ⟨E[if e then c₁ else c₂]⟩ → ⟨E[c₁]⟩       ⟨E[if e then c₁ else c₂]⟩ → ⟨E[c₂]⟩ */
static gboolean
rule_if (LvRepeatMachine *machine, const LvNode *choice)
{
  gint64 holds;

  if (!lv_repeat_evaluate (machine, choice->first_child, LV_TYPE_BOOLEAN, &holds))
    return FALSE;
  return holds ? becomes (machine, "IfTrue", choice->first_child->next)
               : becomes (machine, "IfFalse", choice->last_child);
}

/* ⟨E[repeat c forever]⟩ → ⟨E[loop⟦c ↻ c⟧]⟩ */
static gboolean
rule_repeat (LvRepeatMachine *machine, const LvNode *loop)
{
  machine->n_loops++;
  return becomes (machine, "Repeat", loop->first_child);
}

/*      E holds a loop⟦ ⟧
 * ─────────────────────────────
 * ⟨E[break], ok⟩ → ⟨E[•], br⟩
 *
 * No move is free while γ is br, so the focus stays where it is. */
static gboolean
rule_break (LvRepeatMachine *machine, const LvNode *command)
{
  if (machine->n_loops == 0)
    return lv_repeat_fail (machine, (LvFault){ LV_FAULT_STRAY_BREAK, command });
  machine->breaking = TRUE;
  machine->rule = "Break";
  return TRUE;
}

/*   F holds no loop⟦ ⟧     closing the scopes of F turns ρ, σ into ρ′, σ′
 * ────────────────────────────────────────────────────────────────────────
 *          ⟨E[loop⟦F[•] ↻ c⟧], ρ, σ, br⟩ → ⟨E[•], ρ′, σ′, ok⟩ */
static gboolean
rule_exit (LvRepeatMachine *machine, const LvNode *pending)
{
  while (pending->kind != LV_NODE_LOOP)
    pending = lv_repeat_leave (machine, pending);
  machine->n_loops--;
  machine->breaking = FALSE;
  return finishes (machine, "Exit", pending);
}

/*               ⟨d, ρ, σ, ℓ⟩ ⇒ ⟨ρ′, σ′, ℓ′⟩
 * ──────────────────────────────────────────────────────────
 * ⟨E[{ d; c }], ρ, σ, ℓ⟩ → ⟨E[scope⟦c⟧], ρ′, σ′, ℓ′⟩ */
static gboolean
rule_block (LvRepeatMachine *machine, const LvNode *block)
{
  machine->rule = "Block";
  lv_repeat_open_scope (machine, block);
  return lv_repeat_declare_all (machine, block);
}

static gboolean
open_call (LvRepeatMachine *machine, const LvNode *call)
{
  if (machine->n_calls == LV_MAX_CALLS)
    return lv_repeat_fail (machine, (LvFault){ LV_FAULT_TOO_MANY_CALLS, call });
  lv_repeat_open_scope (machine, call);
  return TRUE;
}

/*                ρ(f) = proc(val x) b     ⟦e⟧ρσ = n
 * ───────────────────────────────────────────────────────────────────
 * ⟨E[f(e)], ρ, σ, ℓ⟩ → ⟨E[call⟦b⟧], ρ[x ↦ @ℓ], σ[@ℓ ↦ n], ℓ + 1⟩ */
static gboolean
rule_call_by_value (LvRepeatMachine *machine, const LvNode *call, const LvNode *parameter)
{
  gint64 value;

  if (!lv_repeat_evaluate (machine, call->last_child, LV_TYPE_INTEGER, &value)
      || !open_call (machine, call) || !declare_variable (machine, call, parameter->symbol))
    return FALSE;
  lv_repeat_write (machine, machine->environment[parameter->symbol].location, value);
  return becomes (machine, "CallVal", parameter->next);
}

/* A variable or an array denotes what ρ says, and a cell its location. */
static gboolean
denote (LvRepeatMachine *machine, const LvNode *argument, LvDenotation *denotation)
{
  if (argument->kind == LV_NODE_INDEX)
    {
      *denotation = (LvDenotation){ LV_TYPE_INTEGER };
      return lv_repeat_aim (machine, argument, &denotation->location)
             && lv_repeat_check_range (machine, argument, denotation->location);
    }
  if (argument->kind != LV_NODE_VARIABLE)
    return lv_repeat_fail (machine, (LvFault){ LV_FAULT_NOT_A_PLACE, argument });
  *denotation = machine->environment[argument->symbol];
  return lv_repeat_look_up (machine, argument, PLACES) != NULL;
}

/*   ρ(f) = proc(ref x) b     e denotes d
 * ─────────────────────────────────────────
 * ⟨E[f(e)], ρ⟩ → ⟨E[call⟦b⟧], ρ[x ↦ d]⟩ */
static gboolean
rule_call_by_reference (LvRepeatMachine *machine, const LvNode *call, const LvNode *parameter)
{
  LvBinding binding = { parameter->symbol };

  return denote (machine, call->last_child, &binding.denotation) && open_call (machine, call)
         && lv_repeat_bind (machine, call, binding)
         && becomes (machine, "CallRef", parameter->next);
}

/* Scope is dynamic: the name means what it does in the caller's ρ, and so do those in the body. */
static gboolean
rule_call (LvRepeatMachine *machine, const LvNode *call)
{
  const LvDenotation *callee = lv_repeat_look_up (machine, call->first_child, LV_TYPE_PROCEDURE);

  if (callee == NULL)
    return FALSE;

  const LvNode *parameter = callee->procedure->first_child->next;

  return parameter->kind == LV_NODE_VALUE_PARAMETER
             ? rule_call_by_value (machine, call, parameter)
             : rule_call_by_reference (machine, call, parameter);
}

const LvNode *
lv_repeat_redex (const LvRepeatMachine *machine)
{
  const LvNode *redex = machine->focus;
  guint n_scopes = machine->scopes->len;

  while (machine->breaking && redex->kind != LV_NODE_LOOP)
    {
      redex = lv_repeat_around (machine, redex, n_scopes);
      n_scopes -= lv_repeat_opens_scope (redex);
    }
  return redex;
}

gboolean
lv_repeat_apply_rule (LvRepeatMachine *machine)
{
  const LvNode *command = machine->focus;

  switch (command->kind)
    {
    case LV_NODE_SKIP:
      return rule_skip (machine, command);
    case LV_NODE_ASSIGN:
      return command->first_child->kind == LV_NODE_INDEX ? rule_assign_cell (machine, command)
                                                         : rule_assign (machine, command);
    case LV_NODE_IF:
      return rule_if (machine, command);
    case LV_NODE_LOOP:
      return rule_repeat (machine, command);
    case LV_NODE_BREAK:
      return machine->breaking ? rule_exit (machine, command) : rule_break (machine, command);
    case LV_NODE_BLOCK:
      return rule_block (machine, command);
    default:
      return rule_call (machine, command);
    }
}
