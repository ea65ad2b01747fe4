/* Calls an extension: the machine's side of lavagna-extension.h. Whatever text a module hands
 * over is made valid first, since nothing else in Lavagna expects broken UTF-8. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "engine/lavagna-extension.h"
#include "engine/machine/lv-machine.h"

typedef struct
{
  LavagnaCall shared; /* first, so that the module's pointer is one to the whole */
  LvMachine *machine;
  const LvInstruction *instruction;
  LvValue result;
} Call;

static gboolean
is_running (const Call *call)
{
  return call->machine->status == LV_MACHINE_PAUSED;
}

static void
set_result (Call *call, LvValue result)
{
  lv_value_release (&call->machine->state.heap, call->result);
  call->result = result;
}

static void
return_integer (LavagnaCall *shared, int32_t value)
{
  set_result ((Call *)shared, lv_integer (value));
}

static void
return_boolean (LavagnaCall *shared, int value)
{
  set_result ((Call *)shared, lv_boolean (value != 0));
}

static void
return_string (LavagnaCall *shared, const char *text)
{
  Call *call = (Call *)shared;
  g_autofree char *valid = g_utf8_make_valid (text != NULL ? text : "", -1);
  LvString *string = lv_heap_new_string (&call->machine->state.heap, valid, strlen (valid));

  if (string != NULL)
    set_result (call, lv_object_value (string));
  else if (is_running (call))
    lv_machine_fail_on_memory (call->machine, call->instruction);
}

static void
print (LavagnaCall *shared, const char *text)
{
  Call *call = (Call *)shared;
  g_autofree char *valid = g_utf8_make_valid (text != NULL ? text : "", -1);

  if (is_running (call))
    lv_writer_text (&call->machine->output, valid, -1);
}

static void G_GNUC_PRINTF (2, 3) fail (LavagnaCall *shared, const char *format, ...)
{
  Call *call = (Call *)shared;
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_autofree char *valid = g_utf8_make_valid (message != NULL ? message : "", -1);

  if (is_running (call))
    lv_machine_fail (call->machine, (LvFault){ LV_FAULT_EXTENSION,
                                               lv_machine_node (call->machine, call->instruction),
                                               .value = valid });
}

static LavagnaValue
to_shared (LvValue value)
{
  switch (value.type)
    {
    case LV_TYPE_INTEGER:
      return (LavagnaValue){ LAVAGNA_INTEGER, (int32_t)value.integer };
    case LV_TYPE_BOOLEAN:
      return (LavagnaValue){ LAVAGNA_BOOLEAN, (int32_t)value.integer };
    case LV_TYPE_STRING:
      return (LavagnaValue){ LAVAGNA_STRING, 0, value.string->text };
    default:
      return (LavagnaValue){ LAVAGNA_NOTHING };
    }
}

/* Nothing is known of how long a module takes, so each call counts as this much effort. */
#define EFFORT_PER_CALL 1000

gboolean
lv_machine_call_extension (LvMachine *machine, const LvInstruction *instruction)
{
  const LvNode *node = lv_machine_node (machine, instruction);
  LvValue argument = lv_machine_take (machine, instruction->b);
  Call call = {
    { to_shared (argument), return_integer, return_boolean, return_string, print, fail },
    machine,
    instruction,
    { .type = LV_TYPE_UNASSIGNED },
  };

  if (argument.type == LV_TYPE_INTEGER && argument.integer != call.shared.argument.integer)
    fail (&call.shared, _ ("the extension `%s` takes integers of 32 bits"), node->extension->name);
  else
    node->extension->run (&call.shared);
  machine->effort +=
      EFFORT_PER_CALL + (argument.type == LV_TYPE_STRING ? argument.string->length : 0);
  lv_value_release (&machine->state.heap, argument);
  if (node->kind == LV_NODE_COMMAND)
    set_result (&call, (LvValue){ .type = LV_TYPE_UNASSIGNED });
  else if (call.result.type == LV_TYPE_UNASSIGNED)
    fail (&call.shared, _ ("the extension `%s` gave no result"), node->extension->name);
  if (is_running (&call))
    lv_machine_put (machine, instruction->a, call.result);
  return is_running (&call);
}
