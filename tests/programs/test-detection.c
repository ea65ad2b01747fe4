/* Telling a program's language from its text. */
#include "languages/lv-detect.h"
#include "languages/lv-editions.h"

static void
assert_detected (const char *text, gssize length, const char *id)
{
  g_autoptr (LvSource) source = lv_source_new (text, length);
  const LvLanguage *language = lv_detect_language (source);

  if (g_strcmp0 (language != NULL ? language->id : NULL, id) != 0)
    {
      g_test_message ("taken for %s: %.200s", language != NULL ? language->id : "no language",
                      lv_source_text (source));
      g_test_fail ();
    }
}

typedef struct
{
  const char *id;
  const char *text;
} Text;

static const Text tiny[] = {
  { "sapy", "PRINT 1" },
  { "sapy", "PRINT(1)" },
  { "sapy", "$x=1" },
  { "sapy", "10 GOTO 10" },
  { "sapy", "END" },
  { "sapy", "REM nothing yet" },
  { "lisp", "(PRINT 1)" },
  { "lisp", "(\nINPUT\nx\n)" },
  { "lisp", "(BLOCK (INPUT a) (SET b a) (PRINT (ADD a b)) (PRINT (MUL a b)))" },
  { "minipy", "print(1)" },
  { "minipy", "print(True)" },
  { "minipy", "print(7 // 2)" },
  { "minipy", "x = 1" },
  { "minipy", "x = 1;\nprint(x);" },
  { "minipy", "v = list()" },
  { "lpo", "print [0;2]" },
  { "lpo", "print(1,2)" },
  { "lpo", "print(true)" },
  { "lpo", "print 1; print 2" },
  { "lpo", "var x = 1" },
  { "repeat", "skip" },
  { "repeat", "int x; x := 1" },
  { "repeat", "var x; x := 1" },
  { "repeat", "repeat break forever" },
  { 0 },
};

static const Text tolerated[] = {
  { "sapy", "print \"ciao\"" },
  { "sapy", "print “ciao”" },
  { "sapy", "print 7 / 2\nprint 1" },
  { "sapy", "for $i = 1 to 3 do\n  print $i\nnext" },
  { "sapy", "if true then print 1 endif" },
  { "lisp", "(\u00a0PR\u200bINT −1)" },
  { "minipy", "print(1);\nprint(2);\nprint(3);\nprint(4);" },
  { "minipy", "x = 7;\ny = 2;\nprint(x // y);\nprint(x - y);\nprint(x * y);" },
  { "minipy", "while\u00a0True:\r\n\u00a0break\r\n" },
  { 0 },
};

static const Text broken[] = {
  { "sapy", "FOR i = 1 TO 3\nPRINT i\nNEXT" },
  { "sapy", "IF $x == 1 THEN print($x)" },
  { "lisp", "(print 1)" },
  { "lisp", "(BLOCK (SET x 1]" },
  { "lisp", "(+ 1 2)" },
  { "minipy", "x = 1\nwhile x < 3\n    x += 1" },
  { "minipy", "def f(x):\n    return x % 2\nprint(f(3))" },
  { "minipy", "n := 3\nif n > 0:\n    print(n)" },
  { "minipy", "print(\"hello\")" },
  { "minipy", "print(1)\nprint(7 % 2)" },
  { "lpo", "var x = 1\nprint x - 1;" },
  { "lpo", "print 1 + true" },
  { "lpo", "print false * 2" },
  { "lpo", "print -true" },
  { "lpo", "print (4+1)*(2,3)" },
  { "lpo", "print (1)+true" },
  { "lpo", "print (1)*[0;2]==3" },
  { "lpo", "print(1, 2);\nprint(3, 4);" },
  { "lpo", "if (true) { print 1 } else if (false) { }" },
  { "repeat", "int x;\nx = 1" },
  { "repeat", "array a[2]; a[0 := a[1]" },
  { 0 },
};

static const Text misleading[] = {
  { "sapy", "REM (BLOCK (SET x 1)) var x = 1; x := 2\nPRINT 1" },
  { "sapy", "PRINT \"(PRINT x) while x: foreach i in [0;1]\"" },
  { "minipy", "# FOR $i = 1 TO 3 DO (PRINT i) repeat skip forever\nprint(1)" },
  { "minipy", "rem = 1\nskip = 2\nvar = 3\nprint(rem + skip + var)" },
  { "lpo", "// if x: (SET x 1) $y = 2 : GOTO 10\nprint fst (1,2) // x := 1" },
  { "repeat", "int print; int list; print := 1; list := print" },
  { 0 },
};

static const Text not_programs[] = {
  { NULL, "" },
  { NULL, " \n\n" },
  { NULL, "1\n2\nTrue\n[0;1]\n" },
  { NULL, "Print this page." },
  { NULL, "If the loop never ends then press stop, or else wait forever" },
  { NULL, "Consegna entro venerdì.\nPer stampare si scrive così:\nprint(x)\nBuon lavoro a tutti" },
  { NULL, "# Notes\nTry `(PRINT 1)` and `(SET x 2)`\n" },
  { NULL, "CC = gcc\nCFLAGS = -O2\nall: main.o\n\t$(CC) -o $@ $^\n" },
  { NULL, "cmake_minimum_required(VERSION 3.10)\nproject(lexer)\nIF(MSVC)\nENDIF()\n" },
  { NULL, "sources += files('main.c')\n" },
  { NULL, "#include <stdio.h>\nint main(void) {\n  int x;\n  printf(\"hi\");\n}\n" },
  { NULL, "[settings]\nwidth = 80\n" },
  { NULL, "(ERROR in parser: line 1: unexpected token )" },
  { NULL, "PRINT,INTERO,EOL" },
  { 0 },
};

static void
test_texts (gconstpointer texts)
{
  for (const Text *text = texts; text->text != NULL; text++)
    assert_detected (text->text, -1, text->id);
}

/* A favourite decides a close case, but not against the text. */
static void
test_favourite (void)
{
  static const Text texts[] = {
    { "lpo", "print(1)" },          { "lpo", "x = 1" },
    { "lpo", "print (4+1)*(2,3)" }, { "minipy", "x = 1\nprint(x)" },
    { "minipy", "print(7 // 2)" },  { "sapy", "PRINT 1" },
    { "repeat", "skip" },           { "lisp", "(PRINT 1)" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autoptr (LvSource) source = lv_source_new (texts[i].text, -1);

      g_assert_cmpstr (lv_detect_language_favouring (source, lv_language_for_id ("lpo"))->id, ==,
                       texts[i].id);
    }
}

static void
test_long_ambiguous_text (void)
{
  g_autoptr (GString) text = g_string_new ("print (1)");

  for (guint i = 0; i < 1000; i++)
    g_string_append (text, " +     (1)");
  assert_detected (g_string_append (text, " * (2,3)")->str, -1, "lpo");
}

static void
test_long_heading (void)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < 1000; i++)
    g_string_append (text, "# a licence, line after line\n");
  assert_detected (g_string_append (text, "print(1)")->str, -1, "minipy");
}

/* Cuts the text short at each line past the third, and takes out each character in turn. */
static void
assert_detected_when_damaged (const char *text, const char *id)
{
  guint lines = 0;

  for (gsize i = 0; text[i] != '\0'; i++)
    {
      g_autoptr (GString) damaged = g_string_erase (g_string_new (text), i, 1);

      assert_detected (damaged->str, -1, id);
      if (text[i] == '\n' && ++lines >= 3)
        assert_detected (text, i, id);
    }
}

static void
test_examples (gconstpointer data)
{
  const LvLanguage *language = data;
  g_autofree char *path = g_build_filename (LANGUAGES_FOLDER, language->folder, "examples", NULL);
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);

  g_assert_nonnull (folder);
  for (const char *name; (name = g_dir_read_name (folder)) != NULL;)
    {
      g_autofree char *file = g_build_filename (path, name, NULL);
      g_autofree char *text = NULL;

      g_assert_true (g_file_get_contents (file, &text, NULL, NULL));
      assert_detected (text, -1, lv_first_edition (language)->id);
      if (g_str_has_prefix (name, "factorial"))
        assert_detected_when_damaged (text, lv_first_edition (language)->id);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/detection/tiny", tiny, test_texts);
  g_test_add_data_func ("/detection/tolerated", tolerated, test_texts);
  g_test_add_data_func ("/detection/broken", broken, test_texts);
  g_test_add_data_func ("/detection/misleading", misleading, test_texts);
  g_test_add_data_func ("/detection/not-programs", not_programs, test_texts);
  g_test_add_func ("/detection/favourite", test_favourite);
  g_test_add_func ("/detection/long-ambiguous-text", test_long_ambiguous_text);
  g_test_add_func ("/detection/long-heading", test_long_heading);
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    {
      g_autofree char *name = g_strconcat ("/detection/examples/", (*language)->id, NULL);

      g_test_add_data_func (name, *language, test_examples);
    }
  return g_test_run ();
}
