/* INT: the integer that a value stands for. */

#include <libintl.h>
#include <stdlib.h>
#include <string.h>

#include "lavagna-extension.h"

#define _(text) dgettext ("lavagna", text)

#define BLANKS " \t"

/* How many bytes of a string a message quotes. */
#define QUOTED_BYTES 40

/* Whether `text` is digits, with an optional sign before them and blanks around. */
static int
is_number (const char *text)
{
  text += strspn (text, BLANKS);
  if (*text == '+' || *text == '-')
    text++;

  size_t digits = strspn (text, "0123456789");

  return digits > 0 && text[digits + strspn (text + digits, BLANKS)] == '\0';
}

/* Fails with a message that quotes the start of the argument. The quotation stops short of a
 * control character, and never inside a character. */
static void
refuse (LavagnaCall *call, const char *format)
{
  const char *text = call->argument.string;
  int length = 0;

  while ((unsigned char)text[length] >= ' '
         && (length < QUOTED_BYTES || (text[length] & 0xC0) == 0x80))
    length++;
  call->fail (call, format, length, text, text[length] != '\0' ? "…" : "");
}

static void
convert_string (LavagnaCall *call)
{
  /* A number too long for this type becomes its nearest limit, which is out of range too. */
  long long value = strtoll (call->argument.string, NULL, 10);

  if (!is_number (call->argument.string))
    refuse (call, _ ("`INT` needs a whole number, but got \"%.*s%s\""));
  else if (value < INT32_MIN || value > INT32_MAX)
    refuse (call, _ ("`INT` got \"%.*s%s\", which does not fit in 32 bits"));
  else
    call->return_integer (call, (int32_t)value);
}

static void
run (LavagnaCall *call)
{
  if (call->argument.type == LAVAGNA_STRING)
    convert_string (call);
  else
    call->return_integer (call, call->argument.integer);
}

const LavagnaExtension lavagna_extension = { LAVAGNA_EXTENSION_ABI, LAVAGNA_FUNCTION, "INT", run };
