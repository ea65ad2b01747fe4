/* A function that calls the maths library and GLib, and is linked with neither. */
#include <lavagna-extension.h>
#include <math.h>

int g_ascii_digit_value (char digit);

static void
run (LavagnaCall *call)
{
  call->return_integer (call, (int32_t)cbrt (call->argument.integer) + g_ascii_digit_value ('7'));
}

const LavagnaExtension lavagna_extension = {
  .abi = 1,
  .kind = LAVAGNA_FUNCTION,
  .name = "UNLINKED",
  .run = run,
};
