/* The optimiser changes nothing in any expression of two operators. Random programs seldom put the
 * one wrong operand in the one place where a rewrite overlooks it, so these are all tried. */
#include "lv-trial.h"

#define CHOICES 4

typedef struct
{
  const char *language;
  const char *programs[2]; /* each with a place for the expression */
  const char *operands[CHOICES];
  const char *operators[CHOICES];
} Family;

static const Family families[] = {
  { "repeat",
    { "int x; int p; x := 3; if %s then x := 1 else x := 2", "int x; int p; x := 3; x := %s" },
    { "0", "false", "x", "p" },
    { "+", "<=", "=", "and" } },
  { "minipy",
    { "x = 3\np = True\nif %s:\n  print(1)\n", "x = 3\np = True\nx = %s\nprint(x)\n" },
    { "0", "False", "x", "p" },
    { "//", "<", "==", "or" } },
  { "sapy",
    { "$x = 3 : $p = \"s\" : IF %s THEN PRINT 1 ENDIF",
      "$x = 3 : $p = \"s\" : $p = %s : PRINT $p" },
    { "0", "FALSE", "$x", "$p" },
    { "-", ">", "<>", "AND" } },
  { "lpo",
    { "var x = 3; var p = [0;2]; if (%s) { print 1 }",
      "var x = 3; var p = [0;2]; p = %s; print p" },
    { "0", "false", "x", "p" },
    { "+", "*", "==", "&&" } },
};

/* Takes the next of the choices that `number` stands for, as its digits. */
static const char *
choose (const char *const *choices, guint *number)
{
  const char *chosen = choices[*number % CHOICES];

  *number /= CHOICES;
  return chosen;
}

static void
assert_optimiser_changes_nothing (const char *language, const char *text)
{
  g_autoptr (LvAnalysis) analysis = lv_trial_analyse (lv_language_for_id (language), text);

  g_free (lv_trial_run_every_way (analysis, &(LvRunOptions){ 0 }));
}

static void
test_family (gconstpointer data)
{
  const Family *family = data;

  /* Five choices of words, and one of the two shapes in one of the two programs. */
  for (guint number = 0; number < CHOICES * CHOICES * CHOICES * CHOICES * CHOICES * 4; number++)
    {
      guint rest = number;
      const char *words[5];

      for (guint i = 0; i < G_N_ELEMENTS (words); i++)
        words[i] = choose (i % 2 == 0 ? family->operands : family->operators, &rest);

      g_autofree char *expression =
          g_strdup_printf (rest % 2 == 0 ? "(%s %s %s) %s %s" : "%s %s (%s %s %s)", words[0],
                           words[1], words[2], words[3], words[4]);
      g_autofree char *text = g_strdup_printf (family->programs[rest / 2], expression);

      assert_optimiser_changes_nothing (family->language, text);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (families); i++)
    {
      g_autofree char *path = g_strdup_printf ("/small-expressions/%s", families[i].language);

      g_test_add_data_func (path, &families[i], test_family);
    }
  return g_test_run ();
}
