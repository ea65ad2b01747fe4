/* Writes the command that remains to run: Repeat's own syntax, with `loop⟦ ↻ ⟧` for a running
 * loop, `scope⟦ ⟧` and `call⟦ ⟧` for open scopes, and `•` where a `break` stood. */
#include "languages/repeat/machine/lv-repeat-machine.h"
#include "text/lv-spelling.h"

/* Every step shows the command, so these bound the time of a step as well as its text. Both are
 * far beyond what the course's programs need. */
#define MOST_BYTES 4000
#define MOST_BRACKETS 24

/* How much of a command a rule quotes. */
#define QUOTED_CHARACTERS 30

#define INDENT_WIDTH 2

typedef struct
{
  GString *out;
  gsize limit; /* past this length, `…` stands for whatever is not yet begun */
  LvCommandLayout layout;
  guint depth;
} Printer;

static void print_command (Printer *printer, const LvNode *command);

static void
print (Printer *printer, const char *text)
{
  g_string_append (printer->out, text);
}

/* Starts a line, or prints `gap` if there is only one. */
static void
print_break (Printer *printer, const char *gap)
{
  if (printer->layout == LV_LAYOUT_ONE_LINE)
    print (printer, gap);
  else
    g_string_append_printf (printer->out, "\n%*s", (int)(INDENT_WIDTH * printer->depth), "");
}

static void
print_opening (Printer *printer, const char *text, const char *gap)
{
  print (printer, text);
  printer->depth++;
  print_break (printer, gap);
}

static void
print_closing (Printer *printer, const char *gap, const char *text)
{
  printer->depth--;
  print_break (printer, gap);
  print (printer, text);
}

/* If there is no room to begin anything more, prints `…` instead. */
static gboolean
elide (Printer *printer)
{
  if (printer->out->len < printer->limit)
    return FALSE;
  print (printer, "…");
  return TRUE;
}

/* Whether the text ends with such a `…`, which can stand for what comes next too. */
static gboolean
has_just_elided (const Printer *printer)
{
  return g_str_has_suffix (printer->out->str + MIN (printer->limit, printer->out->len), "…");
}

/* Expressions */

/* A higher number binds tighter. */
static int
precedence (const LvNode *expression)
{
  static const int levels[LV_N_NODE_KINDS] = {
    [LV_NODE_OR] = -6,         [LV_NODE_AND] = -5, [LV_NODE_NOT] = -4,      [LV_NODE_EQUAL] = -3,
    [LV_NODE_LESS_EQUAL] = -3, [LV_NODE_ADD] = -2, [LV_NODE_SUBTRACT] = -2, [LV_NODE_MULTIPLY] = -1,
  };

  return levels[expression->kind];
}

static void print_expression (Printer *printer, const LvNode *expression);

static void
print_between (Printer *printer, const char *before, const LvNode *expression, const char *after)
{
  print (printer, before);
  print_expression (printer, expression);
  print (printer, after);
}

/* Parentheses are needed if the operand binds looser than `least`. */
static void
print_operand (Printer *printer, const LvNode *operand, int least)
{
  if (precedence (operand) < least)
    print_between (printer, "(", operand, ")");
  else
    print_expression (printer, operand);
}

static void
print_operation (Printer *printer, const LvNode *operation)
{
  gboolean is_binary = operation->first_child != operation->last_child;

  if (is_binary)
    {
      print_operand (printer, operation->first_child, precedence (operation));
      if (has_just_elided (printer))
        return;
      print (printer, " ");
    }
  print (printer, operation->label);
  print (printer, " ");
  print_operand (printer, operation->last_child, precedence (operation) + is_binary);
}

static void
print_expression (Printer *printer, const LvNode *expression)
{
  if (elide (printer))
    return;
  if (expression->first_child == NULL)
    {
      g_autofree char *text = lv_abbreviate (expression->label, LV_QUOTED_CHARACTERS);

      print (printer, text);
    }
  else if (expression->kind == LV_NODE_INDEX)
    {
      print_expression (printer, expression->first_child);
      print_between (printer, "[", expression->last_child, "]");
    }
  else
    print_operation (printer, expression);
}

/* Commands that have not started */

/* Prints `command` and those after it, each behind a `;`. */
static void
print_rest (Printer *printer, const LvNode *command)
{
  for (; command != NULL; command = command->next)
    {
      print (printer, ";");
      print_break (printer, " ");
      if (elide (printer))
        return;
      print_command (printer, command);
    }
}

static void
print_sequence (Printer *printer, const LvNode *block)
{
  print_command (printer, block->first_child);
  print_rest (printer, block->first_child->next);
}

/* The commands between two keywords, where a sequence needs no brackets. */
static void
print_body (Printer *printer, const LvNode *body)
{
  if (body->kind == LV_NODE_BLOCK && !lv_repeat_opens_scope (body))
    print_sequence (printer, body);
  else
    print_command (printer, body);
}

static void
print_block (Printer *printer, const LvNode *block)
{
  gboolean is_scope = lv_repeat_opens_scope (block);

  print_opening (printer, is_scope ? "{" : "(", is_scope ? " " : "");
  print_sequence (printer, block);
  print_closing (printer, is_scope ? " " : "", is_scope ? "}" : ")");
}

static void
print_if (Printer *printer, const LvNode *choice)
{
  const LvNode *otherwise = choice->last_child;

  print_between (printer, "if ", choice->first_child, " ");
  print_opening (printer, "then", " ");
  print_body (printer, choice->first_child->next);
  print_closing (printer, " ", "else");
  if (otherwise->kind == LV_NODE_BLOCK || otherwise->kind == LV_NODE_IF)
    {
      print (printer, " ");
      print_command (printer, otherwise);
      return;
    }
  print_opening (printer, "", " ");
  print_command (printer, otherwise);
  printer->depth--;
}

static void
print_command (Printer *printer, const LvNode *command)
{
  if (elide (printer))
    return;
  switch (command->kind)
    {
    case LV_NODE_DECLARE:
      print_between (printer, "int ", command->first_child, "");
      break;
    case LV_NODE_DECLARE_ARRAY:
      print_between (printer, "array ", command->first_child, "");
      print_between (printer, "[", command->last_child, "]");
      break;
    case LV_NODE_ASSIGN:
      print_between (printer, "", command->first_child, " := ");
      print_expression (printer, command->last_child);
      break;
    case LV_NODE_CALL:
      print_expression (printer, command->first_child);
      print_between (printer, "(", command->last_child, ")");
      break;
    case LV_NODE_IF:
      print_if (printer, command);
      break;
    case LV_NODE_LOOP:
      print_opening (printer, "repeat", " ");
      print_body (printer, command->first_child);
      print_closing (printer, " ", "forever");
      break;
    case LV_NODE_BLOCK:
      print_block (printer, command);
      break;
    default:
      print (printer, command->label);
    }
}

/* The context */

/* What opens the brackets of a running construct, or NULL if it has none. */
static const char *
bracket_of (const LvNode *construct)
{
  if (construct->kind == LV_NODE_LOOP)
    return "loop⟦";
  if (!lv_repeat_opens_scope (construct))
    return NULL;
  return construct->kind == LV_NODE_CALL ? "call⟦" : "scope⟦";
}

/* Returns a new list of the focus and the constructs around it, innermost first. It ends with the
 * PROGRAM, unless there are too many. */
static GPtrArray *
list_context (const LvRepeatMachine *machine)
{
  GPtrArray *context = g_ptr_array_new ();
  const LvNode *node = machine->focus;
  guint n_scopes = machine->scopes->len;
  guint n_brackets = 0;

  g_ptr_array_add (context, (gpointer)node);
  while (node->kind != LV_NODE_PROGRAM)
    {
      node = lv_repeat_around (machine, node, n_scopes);
      n_scopes -= lv_repeat_opens_scope (node);
      n_brackets += bracket_of (node) != NULL;
      if (n_brackets > MOST_BRACKETS)
        break;
      g_ptr_array_add (context, (gpointer)node);
    }
  return context;
}

/* Prints what remains of `construct` after `inner`, its part that is running. */
static void
print_remainder (Printer *printer, const LvNode *construct, const LvNode *inner)
{
  if (!has_just_elided (printer))
    print_rest (printer, lv_repeat_successor (inner));
  if (construct->kind == LV_NODE_LOOP)
    {
      print_closing (printer, " ", "");
      print_opening (printer, "↻", " ");
      print_body (printer, inner);
    }
  if (bracket_of (construct) != NULL)
    print_closing (printer, "", "⟧");
}

/* The index in `context` of the part that the next rule rewrites, or of the outermost part. */
static guint
find_redex (const LvRepeatMachine *machine, const GPtrArray *context)
{
  guint index = 0;

  while (machine->breaking && index + 1 < context->len
         && ((const LvNode *)context->pdata[index])->kind != LV_NODE_LOOP)
    index++;
  return index;
}

static LvSpan
print_remaining (Printer *printer, const LvRepeatMachine *machine)
{
  g_autoptr (GPtrArray) context = list_context (machine);
  const LvNode *const *nodes = (const LvNode *const *)context->pdata;
  gboolean is_cut = nodes[context->len - 1]->kind != LV_NODE_PROGRAM;
  guint redex = find_redex (machine, context);
  LvSpan marked = { 0 };

  if (is_cut)
    print_opening (printer, "…", " ");
  for (guint i = context->len; i-- > 0;)
    {
      if (i == redex)
        marked.start = printer->out->len;
      if (i > 0 && bracket_of (nodes[i]) != NULL)
        print_opening (printer, bracket_of (nodes[i]), "");
    }
  for (guint i = 0; i < context->len; i++)
    {
      if (i > 0)
        print_remainder (printer, nodes[i], nodes[i - 1]);
      else if (machine->breaking)
        print (printer, "•");
      else
        print_command (printer, machine->focus);
      if (i == redex)
        marked.end = printer->out->len;
    }
  if (is_cut)
    print_closing (printer, " ", "…");
  return marked;
}

void
lv_repeat_describe_command (const LvRepeatMachine *machine, LvCommandLayout layout,
                            LvConfiguration *configuration)
{
  g_autoptr (GString) text = g_string_new (NULL);

  if (machine->focus != NULL)
    {
      configuration->marked = print_remaining (&(Printer){ text, MOST_BYTES, layout }, machine);
      configuration->command = g_string_chunk_insert (configuration->texts, text->str);
    }
}

char *
lv_repeat_quote (const LvNode *node)
{
  g_autoptr (GString) text = g_string_new (NULL);
  Printer printer = { text, QUOTED_CHARACTERS, LV_LAYOUT_ONE_LINE };

  (lv_node_is_expression (node) ? print_expression : print_body) (&printer, node);
  return lv_abbreviate (text->str, QUOTED_CHARACTERS);
}
