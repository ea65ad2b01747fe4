/* GTK reads the keyboard's layout from a library that Windows has and Wine lacks, and without it
 * sees no Ctrl shortcut. This one has the letters and digits, and is only put in the tests' prefix.
 */
#include <ctype.h>
#include <windows.h>

typedef struct
{
  BYTE key;
  BYTE attributes;
  WCHAR plain;
  WCHAR shifted;
} Key;

static const char characters[] = "abcdefghijklmnopqrstuvwxyz0123456789";

static Key keys[sizeof characters];

static const BYTE modifier_bits[][2] = {
  { VK_SHIFT, 1 }, { VK_CONTROL, 2 }, { VK_MENU, 4 }, { 0 }
};

static const struct
{
  const void *bits;
  WORD most_bits;
  BYTE level_of_bits[2];
} modifiers = { modifier_bits, 1, { 0, 1 } };

static const struct
{
  const Key *keys;
  BYTE n_levels;
  BYTE key_size;
} tables[] = { { keys, 2, sizeof (Key) }, { 0 } };

/* The fields that follow these two may all be empty. */
static const void *const layout[16] = { &modifiers, tables };

__declspec(dllexport) const void *KbdLayerDescriptor (void);

const void *
KbdLayerDescriptor (void)
{
  for (int i = 0; characters[i] != '\0'; i++)
    keys[i] = (Key){ toupper (characters[i]), 0, characters[i], toupper (characters[i]) };
  return layout;
}
