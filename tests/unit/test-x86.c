/* The assembler, against objdump: each form of each instruction, with every register and every
 * shape of address, must read back as what was asked for. */
#include <glib/gstdio.h>
#include <string.h>

#include "engine/native/lv-native.h"
#include "engine/native/lv-x86.h"

#define N_REGISTERS 16

typedef struct
{
  LvAssembler *out;
  GPtrArray *expected; /* objdump's text for each instruction, without its spaces */
} Listing;

static const char *const mnemonics[] = {
  "mov", "add",    "sub",   "and", "or",   "xor", "cmp",  "test", "shl", "shr",  "sar", "imul",
  "lea", "movsxd", "movzx", "mul", "imul", "div", "idiv", "push", "pop", "call", "jmp",
};

static const char *const conditions[] = { "o", "no", "b", "ae", "e", "ne", "be", "a",
                                          "s", "ns", "p", "np", "l", "ge", "le", "g" };

static void
add_register (GString *text, guint number, guint bits)
{
  static const char *const wide[] = { "ax", "cx", "dx", "bx", "sp", "bp", "si", "di" };
  static const char *const narrow[] = { "al", "cl", "dl", "bl", "spl", "bpl", "sil", "dil" };

  if (number >= LV_R8)
    g_string_append_printf (text, "r%u%s", number, bits == 64 ? "" : bits == 32 ? "d" : "b");
  else if (bits == 8)
    g_string_append (text, narrow[number]);
  else
    g_string_append_printf (text, "%c%s", bits == 64 ? 'r' : 'e', wide[number]);
}

/* An address has no size where `bits` is 0. */
static void
add_operand (GString *text, LvX86Operand operand, guint bits)
{
  if (operand.kind == LV_X86_REGISTER)
    return add_register (text, operand.base, bits);
  if (operand.kind == LV_X86_IMMEDIATE)
    return g_string_append_printf (text, "0x%" G_GINT64_MODIFIER "x",
                                   (guint64)operand.number << (64 - bits) >> (64 - bits));
  g_string_append (text, bits == 64   ? "QWORDPTR["
                         : bits == 32 ? "DWORDPTR["
                         : bits       ? "BYTEPTR["
                                      : "[");
  add_register (text, operand.base, 64);
  if (operand.scale != 0)
    {
      add_register (g_string_append_c (text, '+'), operand.index, 64);
      g_string_append_printf (text, "*%u", operand.scale);
    }
  if (operand.number != 0 || operand.base == LV_RBP || operand.base == LV_R13)
    g_string_append_printf (text, "%c0x%" G_GINT64_MODIFIER "x", operand.number < 0 ? '-' : '+',
                            ABS ((gint64)operand.number));
  g_string_append_c (text, ']');
}

/* Expects an instruction with up to three operands, of so many bits each. */
static void
expect (Listing *self, const char *name, guint count, const LvX86Operand *operands,
        const guint *bits)
{
  GString *text = g_string_new (name);

  for (guint i = 0; i < count; i++)
    add_operand (g_string_append (text, i > 0 ? "," : ""), operands[i], bits[i]);
  g_ptr_array_add (self->expected, g_string_free (text, FALSE));
}

static void
try_binary (Listing *self, LvX86Mnemonic mnemonic, guint bits, LvX86Operand to, LvX86Operand from)
{
  guint from_bits = mnemonic == LV_X86_LEA      ? 0
                    : mnemonic == LV_X86_MOVSXD ? 32
                    : mnemonic == LV_X86_MOVZX  ? 8
                                                : bits;

  (bits == 64   ? lv_x86_emit
   : bits == 32 ? lv_x86_emit_32
                : lv_x86_emit_8) (self->out, mnemonic, to, from);
  if (mnemonic == LV_X86_IMUL && from.kind == LV_X86_IMMEDIATE)
    expect (self, "imul", 3, (LvX86Operand[]){ to, to, from }, (guint[]){ bits, bits, bits });
  else
    expect (self, mnemonics[mnemonic], 2, (LvX86Operand[]){ to, from },
            (guint[]){ bits, from_bits });
}

/* All that can be done in so many bits with a register, and a register or an address. */
static void
try_width (Listing *self, guint bits, LvX86Operand one, LvX86Operand other)
{
  static const gint32 numbers[] = { 0, 127, -128, 128, -129, G_MAXINT32, G_MININT32 };
  LvX86Operand number = lv_x86_immediate (numbers[one.base % (bits == 8 ? 3 : 7)]);

  for (LvX86Mnemonic mnemonic = LV_X86_MOV; mnemonic <= LV_X86_TEST; mnemonic++)
    if (bits > 8 || mnemonic == LV_X86_MOV || mnemonic >= LV_X86_CMP)
      {
        try_binary (self, mnemonic, bits, other, one);
        try_binary (self, mnemonic, bits, other, number);
        if (mnemonic != LV_X86_TEST)
          try_binary (self, mnemonic, bits, one, other);
      }
  if (bits == 8)
    return;
  for (LvX86Mnemonic mnemonic = LV_X86_SHL; mnemonic <= LV_X86_SAR; mnemonic++)
    try_binary (self, mnemonic, bits, other, lv_x86_immediate (one.base + 2));
  try_binary (self, LV_X86_IMUL, bits, one, other);
  try_binary (self, LV_X86_IMUL, bits, one, number);
  for (LvX86Mnemonic mnemonic = LV_X86_MUL_WIDE;
       mnemonic <= (bits == 64 ? LV_X86_JMP : LV_X86_IDIV); mnemonic++)
    {
      (bits == 64 ? lv_x86_unary : lv_x86_unary_32) (self->out, mnemonic, other);
      expect (self, mnemonics[mnemonic], 1, &other, &bits);
    }
}

static void
try_pair (Listing *self, LvX86Operand one, LvX86Operand other)
{
  g_autofree char *set = g_strconcat ("set", conditions[one.base], NULL);
  g_autofree char *move = g_strconcat ("cmov", conditions[one.base], NULL);

  try_width (self, 64, one, other);
  try_width (self, 32, one, other);
  try_width (self, 8, one, other);
  try_binary (self, LV_X86_MOVSXD, 64, one, other);
  try_binary (self, LV_X86_MOVZX, 64, one, other);
  if (other.kind == LV_X86_MEMORY)
    try_binary (self, LV_X86_LEA, 64, one, other);
  lv_x86_set_if (self->out, one.base, other);
  expect (self, set, 1, &other, (guint[]){ 8 });
  lv_x86_move_if (self->out, one.base, one, other);
  expect (self, move, 2, (LvX86Operand[]){ one, other }, (guint[]){ 64, 64 });
}

/* Returns objdump's new lines about the code. */
static GStrv
disassemble (const LvAssembler *out)
{
  g_autofree guint8 *bytes = g_malloc (lv_x86_size (out));
  g_autofree char *folder = g_dir_make_tmp (NULL, NULL);
  g_autofree char *path = g_build_filename (folder, "code", NULL);
  const char *command[] = { "objdump", "-D",    "-b",
                            "binary",  "-m",    "i386:x86-64",
                            "-M",      "intel", "--no-show-raw-insn",
                            path,      NULL };
  g_autofree char *output = NULL;

  lv_x86_write (out, bytes);
  g_assert_true (g_file_set_contents (path, (const char *)bytes, lv_x86_size (out), NULL));
  g_assert_true (g_spawn_sync (NULL, (char **)command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL,
                               &output, NULL, NULL, NULL));
  g_remove (path);
  g_rmdir (folder);

  /* g_strsplit() would take quadratic time under ASan. */
  return g_strsplit_set (output, "\n", -1);
}

/* Returns the new instruction on such a line, or NULL. A REX that changes nothing is left out. */
static char *
read_instruction (const char *line)
{
  const char *text = strstr (line, ":\t");

  if (text == NULL)
    return NULL;

  GString *instruction = g_string_new (NULL);

  for (text += g_str_has_prefix (text, ":\trex ") ? strlen (":\trex ") : 1; *text != '\0'; text++)
    if (!g_ascii_isspace (*text))
      g_string_append_c (instruction, *text);
  return g_string_free (instruction, FALSE);
}

static void
test_listing (gconstpointer write)
{
  g_autoptr (LvAssembler) out = lv_x86_new ();
  g_autoptr (GPtrArray) expected = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *objdump = g_find_program_in_path ("objdump");
  guint count = 0;

  if (!LV_HAS_NATIVE_CODE || objdump == NULL)
    return g_test_skip ("it needs an objdump for x86-64");
  ((void (*) (Listing *))write) (&(Listing){ out, expected });

  g_auto (GStrv) lines = disassemble (out);

  for (char **line = lines; *line != NULL; line++)
    {
      g_autofree char *found = read_instruction (*line);

      if (found == NULL)
        continue;
      g_assert_cmpuint (count, <, expected->len);
      g_assert_cmpstr (found, ==, g_ptr_array_index (expected, count++));
    }
  g_assert_cmpuint (count, ==, expected->len);
}

static void
write_operands (Listing *self)
{
  static const gint32 displacements[] = { 0, 127, -128, 128, -129, G_MAXINT32, G_MININT32 };

  for (guint i = 0; i < N_REGISTERS * N_REGISTERS; i++)
    {
      LvX86Operand one = lv_x86_register (i / N_REGISTERS);
      LvX86Operand other = lv_x86_register (i % N_REGISTERS);
      LvX86Operand indexed = lv_x86_indexed (other, one, 1 << i % 5 % 4);

      indexed.number = displacements[i % G_N_ELEMENTS (displacements)];
      try_pair (self, one, other);
      try_pair (self, one, lv_x86_memory (other, indexed.number));
      if (one.base != LV_RSP)
        try_pair (self, lv_x86_register (i % 17 % N_REGISTERS), indexed);
    }
}

static void
expect_texts (Listing *self, const char *const *texts)
{
  for (; *texts != NULL; texts++)
    g_ptr_array_add (self->expected, g_strdup (*texts));
}

static void
write_jumps (Listing *self)
{
  LvX86Label top = lv_x86_new_label (self->out);
  LvX86Label aside = lv_x86_new_label (self->out);
  LvX86Label inner = lv_x86_new_label (self->out);

  lv_x86_return (self->out);
  lv_x86_align (self->out);
  lv_x86_place (self->out, top);
  lv_x86_jump (self->out, LV_IF_LESS, aside);
  lv_x86_begin_aside (self->out, aside);
  lv_x86_begin_aside (self->out, inner);
  lv_x86_jump (self->out, lv_x86_opposite (LV_IF_BELOW), top);
  lv_x86_end_aside (self->out);
  lv_x86_jump (self->out, LV_ALWAYS, inner);
  lv_x86_end_aside (self->out);
  lv_x86_call (self->out, top);
  lv_x86_load_wide (self->out, lv_x86_register (LV_RDX), 0x8877665544332211);
  lv_x86_load_wide (self->out, lv_x86_register (LV_R9), 1);
  expect_texts (self, (const char *[]){ "ret", "nop", "xchgax,ax", "nopDWORDPTR[rax+0x0]",
                                        "nopDWORDPTR[rax+rax*1+0x0]", "nopDWORDPTR[rax+rax*1+0x0]",
                                        "nopDWORDPTR[rax+rax*1+0x0]", "jl0x3f", "call0x20",
                                        "movabsrdx,0x8877665544332211", "movabsr9,0x1", "jmp0x44",
                                        "jae0x20", NULL });
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/x86/operands", write_operands, test_listing);
  g_test_add_data_func ("/x86/jumps", write_jumps, test_listing);
  return g_test_run ();
}
