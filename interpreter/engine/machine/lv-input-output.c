/* The instructions that print and read. */
#include <string.h>

#include "engine/machine/lv-machine.h"

#define BLANKS " \t\f\v\r\n"

static gboolean
print_line (LvMachine *machine, LvValue value)
{
  return lv_writer_value (&machine->output, value, machine->program->traits)
         && lv_writer_punctuation (&machine->output, "\n");
}

gboolean
lv_machine_print (LvMachine *machine, const LvInstruction *instruction)
{
  LvValue value = lv_machine_take (machine, instruction->b);
  gboolean succeeded = print_line (machine, value);

  lv_value_release (&machine->state.heap, value);
  return succeeded;
}

gboolean
lv_machine_print_variables (LvMachine *machine)
{
  g_autoptr (GArray) variables =
      lv_state_list_variables (&machine->state, machine->state.code->last_global);

  for (guint i = 0; i < variables->len; i++)
    {
      const LvLiveVariable *variable = &g_array_index (variables, LvLiveVariable, i);
      LvSymbol name = variable->declaration->name->symbol;

      if (variable->shadowed || variable->value.type == LV_TYPE_PROCEDURE)
        continue;
      if (!lv_writer_text (&machine->output,
                           lv_symbols_text (machine->program->tree->symbols, name), -1)
          || !lv_writer_text (&machine->output, " = ", -1)
          || !print_line (machine, variable->value))
        return FALSE;
    }
  return TRUE;
}

/* Asks the host for a line, and returns it as a new string, or NULL. */
static LvString *
read_line (LvMachine *machine, const LvInstruction *instruction)
{
  const LvNode *node = lv_machine_node (machine, instruction);
  g_autoptr (GString) line = g_string_new (NULL);

  if (!lv_writer_flush (&machine->output))
    return NULL;

  LvInputStatus status = machine->host.read_line (machine->host.data, line);

  if (!lv_machine_poll (machine, node))
    return NULL;
  if (status == LV_INPUT_INTERRUPTED)
    machine->status = LV_MACHINE_INTERRUPTED;
  if (status == LV_INPUT_ENDED)
    lv_machine_fail (machine, (LvFault){ LV_FAULT_END_OF_INPUT, node });
  if (status != LV_INPUT_LINE)
    return NULL;

  LvString *string = lv_heap_new_string (&machine->state.heap, line->str, line->len);

  machine->state.lines_read++;
  if (string == NULL)
    lv_machine_fail_on_memory (machine, instruction);
  return string;
}

/* Returns the new text of the next word of the input, or NULL. */
static char *
read_word (LvMachine *machine, const LvInstruction *instruction)
{
  LvState *state = &machine->state;

  for (;;)
    {
      const char *rest =
          state->line.type == LV_TYPE_STRING ? state->line.string->text + state->line_offset : "";
      gsize start = strspn (rest, BLANKS);
      gsize length = strcspn (rest + start, BLANKS);

      state->line_offset += start + length;
      if (length > 0)
        return g_strndup (rest + start, length);

      LvString *line = read_line (machine, instruction);

      if (line == NULL)
        return NULL;
      lv_value_release (&state->heap, state->line);
      state->line = lv_object_value (line);
      state->line_offset = 0;
    }
}

/* The word must be written as a literal is: no plus sign, and no leading zero. */
static gboolean
parse_integer (const char *word, guint bits, gint64 *integer)
{
  const char *digits = word + (word[0] == '-');
  gint64 highest = bits == 32 ? G_MAXINT32 : G_MAXINT64;

  return g_ascii_isdigit (digits[0]) && (digits[0] != '0' || digits[1] == '\0')
         && g_ascii_string_to_signed (word, 10, -highest - 1, highest, integer, NULL);
}

gboolean
lv_machine_input (LvMachine *machine, const LvInstruction *instruction)
{
  const LvTraits *traits = machine->program->traits;

  if (lv_traits_input_type (traits) == LV_TYPE_STRING)
    {
      LvString *line = read_line (machine, instruction);

      return line != NULL && lv_machine_put_object (machine, instruction, line);
    }

  g_autofree char *word = read_word (machine, instruction);
  gint64 integer;

  if (word == NULL)
    return FALSE;
  if (!parse_integer (word, traits->integer_bits, &integer))
    return lv_machine_fail (
        machine,
        (LvFault){ LV_FAULT_BAD_INPUT, lv_machine_node (machine, instruction), .value = word });
  lv_machine_put (machine, instruction->a, lv_integer (integer));
  return TRUE;
}
