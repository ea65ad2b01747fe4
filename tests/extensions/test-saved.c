/* Saved programs: what is saved comes back the same, and whatever else is offered is refused. */

#include "languages/lv-saved-format.h"
#include "support.h"
#include "text/lv-limits.h"

#define FIXTURE_OUTPUT "-101\n-103\nfalse\nboolean\nperché\nError: line 11: "

static GBytes *
read_file (const char *name)
{
  char *contents = NULL;
  gsize length = 0;

  g_assert_true (g_file_get_contents (g_test_get_filename (G_TEST_DIST, name, NULL), &contents,
                                      &length, NULL));
  return g_bytes_new_take (contents, length);
}

static void
assert_refused (GBytes *file, LvExtensions *extensions, LvSavedError code, const char *message)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (lv_saved_read (file, extensions, &error));
  g_assert_error (error, LV_SAVED_ERROR, (int)code);
  assert_contains (error->message, message);
}

/* Saving */

static void
assert_same_nodes (const LvNode *original, const LvNode *loaded)
{
  for (; original != NULL; original = lv_node_walk (original), loaded = lv_node_walk (loaded))
    {
      g_assert_cmpint (loaded->kind, ==, original->kind);
      g_assert_cmpint (loaded->height, ==, original->height);
      g_assert_cmpstr (loaded->label, ==, original->label);
      g_assert_cmpmem (&loaded->span, sizeof (LvSpan), &original->span, sizeof (LvSpan));
    }
  g_assert_null (loaded);
}

static void
assert_round_trip (const char *text, LvExtensions *extensions)
{
  g_autoptr (LvAnalysis) original = analyse (text, extensions);

  g_assert_null (lv_analysis_first_error (original));

  g_autoptr (GBytes) file = lv_saved_write (original);
  g_autoptr (GError) error = NULL;
  g_autoptr (LvAnalysis) loaded = lv_saved_read (file, extensions, &error);

  g_assert_no_error (error);
  g_assert_true (lv_saved_has_magic (file));
  g_assert_cmpstr (lv_source_text (loaded->source), ==, lv_source_text (original->source));
  assert_same_nodes (original->tree->root, loaded->tree->root);

  g_autofree char *expected = run_within (original, 0);
  g_autofree char *output = run_within (loaded, 0);

  g_assert_cmpstr (output, ==, expected);
}

static void
test_round_trip (void)
{
  g_autoptr (LvExtensions) extensions = extensions_with ("statement");
  g_autoptr (GBytes) everything = read_file ("version-1.sapy");

  assert_round_trip (g_bytes_get_data (everything, NULL), extensions);
  assert_round_trip ("", extensions);
  assert_round_trip ("1", extensions);
  assert_round_trip ("\uFEFF\uFEFFprint “ﬁ” : $ﬁ = −2147483648\r\nREM \x1A\x1A", extensions);
  assert_round_trip ("WHILE (FALSE)\n1\n2 DO IF TRUE THEN ELSE\n3 NEXT : GOTO 4", extensions);
}

static void
test_deepest (void)
{
  /* The program, the PRINT and the number are the other three levels. */
  g_autofree char *signs = g_strnfill (LV_MAX_DEPTH - 3, '-');
  g_autofree char *deepest = g_strconcat ("PRINT ", signs, " 1", NULL);
  g_autofree char *deeper = g_strconcat ("PRINT -", signs, " 1", NULL);
  g_autoptr (LvAnalysis) refused = analyse (deeper, NULL);

  assert_round_trip (deepest, NULL);
  assert_contains (lv_analysis_first_error (refused)->message, "limit of 2000");
}

static void
test_version_1 (void)
{
  g_autoptr (LvExtensions) extensions = extensions_with ("statement");
  g_autoptr (GBytes) file = read_file ("version-1.sapycode");
  g_autoptr (LvAnalysis) loaded = lv_saved_read (file, extensions, NULL);
  g_autofree char *output = run_within (loaded, 0);

  g_assert_true (g_str_has_prefix (output, FIXTURE_OUTPUT));
}

static void
test_names (void)
{
  g_assert_true (lv_saved_has_extension ("a.b/Prova.SapyCode"));
  g_assert_false (lv_saved_has_extension ("a.sapycode/prova.sapy"));
  g_assert_false (lv_saved_has_extension ("sapycode"));
}

/* Files that were harmed, or are someone else's */

static GBytes *
with_byte (GBytes *bytes, gsize offset, guint8 flipped_bits)
{
  gsize size = g_bytes_get_size (bytes);
  guint8 *copy = g_memdup2 (g_bytes_get_data (bytes, NULL), size);

  copy[offset] ^= flipped_bits;
  return g_bytes_new_take (copy, size);
}

static void
test_cut (void)
{
  g_autoptr (GBytes) file = read_file ("version-1.sapycode");

  for (gsize size = 0; size < g_bytes_get_size (file); size++)
    {
      g_autoptr (GBytes) start = g_bytes_new_from_bytes (file, 0, size);

      assert_refused (start, NULL, LV_SAVED_ERROR_CUT, "cut short");
    }
}

static void
test_damaged (void)
{
  g_autoptr (GBytes) file = read_file ("version-1.sapycode");

  for (gsize i = offsetof (LvSavedHeader, checksum); i < g_bytes_get_size (file); i += 7)
    {
      g_autoptr (GBytes) changed = with_byte (file, i, 1);

      assert_refused (changed, NULL, LV_SAVED_ERROR_DAMAGED, "checksum");
    }
}

static void
test_foreign (void)
{
  g_autoptr (GBytes) file = read_file ("version-1.sapycode");
  g_autoptr (GBytes) newer = with_byte (file, offsetof (LvSavedHeader, version), 1 ^ 2);
  g_autoptr (GBytes) java = g_bytes_new_static ("\xAC\xED\x00\x05sr", 6);
  g_autoptr (GBytes) text = read_file ("version-1.sapy");

  assert_refused (newer, NULL, LV_SAVED_ERROR_NEWER, "newer Lavagna, in version 2");
  assert_refused (java, NULL, LV_SAVED_ERROR_FOREIGN, "Java");
  assert_refused (text, NULL, LV_SAVED_ERROR_FOREIGN, "not a program that Lavagna saved");
  g_assert_false (lv_saved_has_magic (text));
}

static void
test_extensions (void)
{
  g_autoptr (GBytes) file = read_file ("version-1.sapycode");
  g_autoptr (LvExtensions) missing = extensions_with (NULL);
  g_autoptr (LvExtensions) other_kind = extensions_with ("function");
  g_autoptr (LvExtensions) broken = extensions_with ("no-run");

  assert_refused (file, NULL, LV_SAVED_ERROR_EXTENSION, "needs the function `INT`");
  assert_refused (file, missing, LV_SAVED_ERROR_EXTENSION, "needs the statement `PROBE`");
  assert_refused (file, other_kind, LV_SAVED_ERROR_EXTENSION, "needs the statement `PROBE`");
  assert_refused (file, broken, LV_SAVED_ERROR_EXTENSION, "no `run` function");
}

/* Files with a right checksum and wrong contents */

#define WORDS                                                                                      \
  "'\\nprogram\\nprint\\ninteger\\nboolean\\nvariable\\nblock\\nbreak\\nlabel\\nend\\nwhile\\nneg" \
  "ate\\n'"
#define TREE(nodes) "('sapy', 'èxxxxxxx', " WORDS ", [" nodes "])"
#define ROOT(children) "(1,1,0,0,9," #children "),"
#define PRINTS(operand) TREE (ROOT (1) "(2,1,0,0,9,1)," operand)

static GBytes *
forge (const char *text)
{
  g_autoptr (GVariant) parsed =
      g_variant_parse (G_VARIANT_TYPE (LV_SAVED_PAYLOAD), text, NULL, NULL, NULL);
  g_autoptr (GVariant) payload =
      G_BYTE_ORDER == G_LITTLE_ENDIAN ? g_variant_ref (parsed) : g_variant_byteswap (parsed);
  g_autoptr (GBytes) bytes = g_variant_get_data_as_bytes (payload);

  return lv_saved_seal (bytes);
}

static void
test_forged (void)
{
  static const char *const forgeries[][2] = {
    { "('lisp', '', '', [])", "no language" },
    { "('sapy', '\\r', '', [])", "cannot be decoded" },
    { "('sapy', '', '\\na\\na\\n', [])", "cannot be decoded" },
    { "('sapy', '', '\\na', [])", "cannot be decoded" },
    { TREE (""), "shape" },
    { TREE ("(9,1,0,0,9,0)"), "shape" },          /* not a program */
    { TREE (ROOT (0) "(9,1,0,0,9,0)"), "shape" }, /* a node left over */
    { TREE (ROOT (2) "(9,1,0,0,9,0)"), "shape" }, /* a node short */
    { TREE (ROOT (1) "(2,1,0,0,9,0)"), "shape" }, /* a bare PRINT */
    { TREE (ROOT (1) "(3,1,0,0,9,0)"), "shape" }, /* no statement */
    { TREE (ROOT (1) "(6,1,0,0,9,0)"), "shape" }, /* a block, but no body */
    { TREE (ROOT (1) "(10,1,0,0,9,2),(4,1,0,0,2,0),(9,1,0,2,3,0)"), "shape" }, /* the reverse */
    { PRINTS ("(9,1,0,0,9,0)"), "shape" },
    { TREE (ROOT (1) "(7,1,0,0,9,0)"), "a kind that the language lacks" },
    { TREE (ROOT (1) "(99,1,0,0,9,0)"), "a kind that the language lacks" },
    { TREE (ROOT (1) "(9,1,5,0,9,0)"), "a label or a value" },
    { PRINTS ("(3,0,0,0,9,0)"), "a label or a value" },
    { PRINTS ("(3,99,0,0,9,0)"), "a label or a value" },
    { PRINTS ("(4,1,2,0,9,0)"), "a label or a value" },
    { PRINTS ("(5,1,0,0,9,0)"), "a label or a value" },
    { PRINTS ("(5,1,99,0,9,0)"), "a label or a value" },
    { TREE ("(1,1,0,0,10,0)"), "its place" },
    { PRINTS ("(3,1,0,1,9,0)"), "its place" },
    { PRINTS ("(3,1,0,5,4,0)"), "its place" },
    { TREE (ROOT (2) "(9,1,0,0,5,0),(9,1,0,4,9,0)"), "its place" },
    { TREE (ROOT (2) "(8,1,7,0,2,0),(8,1,7,2,3,0)"), "kept it from being saved" },
  };
  g_autoptr (GBytes) sound = forge (PRINTS ("(3,1,4294967295,0,9,0)"));
  g_autoptr (LvAnalysis) loaded = lv_saved_read (sound, NULL, NULL);
  g_autofree char *output = run_within (loaded, 0);

  g_assert_cmpstr (output, ==, "-1\n");
  for (gsize i = 0; i < G_N_ELEMENTS (forgeries); i++)
    {
      g_autoptr (GBytes) file = forge (forgeries[i][0]);

      assert_refused (file, NULL, LV_SAVED_ERROR_DAMAGED, forgeries[i][1]);
    }
}

static void
test_too_deep (void)
{
  g_autofree char *text = g_strnfill (LV_MAX_DEPTH, 'x');
  g_autoptr (GString) payload = g_string_new (NULL);

  g_string_printf (payload, "('sapy', '%s', %s, [%s(2,1,0,0,9,1),", text, WORDS, ROOT (1));
  for (guint i = 0; i < LV_MAX_DEPTH - 2; i++)
    g_string_append (payload, "(11,1,0,0,9,1),");
  g_string_append (payload, "(3,1,0,0,9,0)])");

  g_autoptr (GBytes) file = forge (payload->str);

  assert_refused (file, NULL, LV_SAVED_ERROR_DAMAGED, "shape");
}

/* Whether a payload loads. If it does it must run without harm, and if not it must say why. */
static gboolean
survives (GBytes *payload, LvExtensions *extensions)
{
  g_autoptr (GBytes) file = lv_saved_seal (payload);
  g_autoptr (GError) error = NULL;
  g_autoptr (LvAnalysis) loaded = lv_saved_read (file, extensions, &error);
  g_autofree char *said =
      loaded != NULL ? run_within (loaded, G_TIME_SPAN_MILLISECOND) : g_strdup (error->message);

  g_assert_true (g_utf8_validate (said, -1, NULL));
  return loaded != NULL;
}

static void
test_mutations (void)
{
  g_autoptr (LvExtensions) extensions = extensions_with ("statement");
  g_autoptr (GBytes) file = read_file ("version-1.sapycode");
  g_autoptr (GBytes) payload = lv_saved_unseal (file, NULL);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  gsize size = g_bytes_get_size (payload);
  gsize survivors = 0;

  for (gsize i = 0; i < size; i++)
    {
      g_autoptr (GBytes) changed = with_byte (payload, i, 1 << g_rand_int_range (random, 0, 8));

      survivors += survives (changed, extensions);
    }
  g_assert_cmpuint (survivors, >, 0);
  g_assert_cmpuint (survivors, <, size / 2);
}

void
add_saved_tests (void)
{
  g_test_add_func ("/saved/round-trip", test_round_trip);
  g_test_add_func ("/saved/deepest", test_deepest);
  g_test_add_func ("/saved/version-1", test_version_1);
  g_test_add_func ("/saved/names", test_names);
  g_test_add_func ("/saved/cut", test_cut);
  g_test_add_func ("/saved/damaged", test_damaged);
  g_test_add_func ("/saved/foreign", test_foreign);
  g_test_add_func ("/saved/extensions", test_extensions);
  g_test_add_func ("/saved/forged", test_forged);
  g_test_add_func ("/saved/too-deep", test_too_deep);
  g_test_add_func ("/saved/mutations", test_mutations);
}
