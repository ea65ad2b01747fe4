/* Random programs under random traits: every way of running them agrees, and under the sanitizers
 * none touches what it should not. LAVAGNA_SEEDS sets how many, for a longer search. */
#include <string.h>

#include "languages/lv-generator.h"
#include "lv-sample-kinds.h"
#include "lv-sketch.h"

#define DEFAULT_SEEDS 300
#define MOST_DEPTH 7
#define MISTAKE_ODDS 60

/* Sketches with every kind of node that needs no extension. A capital stands for one of its
 * choices, of which the first leads to an end. S is a statement, L a few, I an integer, B a
 * boolean, C a collection, X any value, and V and M are variables for integers and for anything.
 * All that repeats draws on `fuel`, but for a FOR, whose variable nothing lowers. */
static const char *const choices[128][48] = {
  ['L'] = { "S", "S L", "S L", "D L" },
  ['D'] = { "(declare V I)", "(declare M X)", "(declare-array z 2)", "(skip)" },
  ['S'] = { "(assign V I)",
            "(assign V I)",
            "(assign M X)",
            "(assign M X)",
            "(print X)",
            "(print X)",
            "(assign (index v K) I)",
            "(assign (index w K) X)",
            "(append w X)",
            "(new-array v 4)",
            "(input M)",
            "(if B S)",
            "(if B S S)",
            "(if B (block L) (block L))",
            "(if B D)",
            "(block L)",
            "(while (and (less 0 fuel) B) (block T L))",
            "(loop (block (if (less 0 fuel) T (break)) L))",
            "(loop (block S (break)))",
            "(if (less 0 fuel) (block T (for i N 3 (block L))))",
            "(if (less 0 fuel) (block T (for i 1 N 2 S)))",
            "(foreach M C S)",
            "(foreach M C (block L (if B Q)))",
            "(assert (or true B))",
            "(if (less 0 fuel) (block T J))",
            "(if (less 0 fuel) (block T J))",
            "(if (less 0 fuel) (block T J))",
            "(if (less 0 fuel) (block T J))",
            "(if (and B (equal fuel 3)) (block T E))" },
  ['T'] = { "(assign fuel (subtract fuel 1))" },
  ['Q'] = { "(break)", "(continue)" },
  ['E'] = { "(return)", "(return)", "Q", "(end)", "(new-list M)" },
  ['F'] = { "(call f I)", "(call g V)", "(call g (index v K))", "(call h M)", "(call h M)",
            "(call h (index w K))", "(call k v)", "(call j X)" },
  ['G'] = { "(gosub 3)", "(gosub 3)", "(gosub 2)", "(goto 1)", "(goto 2)", "(label 2)" },
  ['I'] = { "V", "V", "N", "(add I I)", "(subtract I N)", "(multiply I I)", "(divide I 3)",
            "(modulo I -2)", "(negate I)", "(index v K)", "(first (pair I X))",
            "(get (put (table) 1 I) 1)" },
  ['B'] = { "true", "(less I I)", "(greater-equal I I)", "(equal I I)", "(not-equal I I)",
            "(not B)", "(and B B)", "(or B B)", "(equal M M)" },
  ['C'] = { "(set X)", "(add (set X) (set X))", "(put (put (table) 1 I) 2 (set X))",
            "(map M C X)" },
  ['X'] = { "I", "M", "M", "B", "'s", "C", "(pair X N)", "(second (pair N X))", "(index w K)" },
  ['V'] = { "a", "b", "c" },
  ['M'] = { "m", "n" },
  ['K'] = { "1", "2", "(add 1 1)" },
  ['N'] = { "1", "2", "3", "0", "-2" },
  ['Z'] = { "M", "V", "v", "f", "u" },
};

#define START                                                                                      \
  "(declare fuel 12) (declare i) (declare a 1) (declare b -7) (declare c 4294967297)"              \
  "(declare m 0) (declare n 1) (declare v) (declare w) (new-array v 4) (new-array w 3)"
#define PROCEDURES                                                                                 \
  "(procedure f (value-parameter V) (block L)) (procedure g (ref-parameter V) (block L))"          \
  "(procedure h (ref-parameter M) (block L)) (procedure j (value-parameter M) (block L))"          \
  "(procedure k (ref-parameter v) (block L))"
#define FINISH "(print (pair (pair a b) (pair m n)))"

typedef struct
{
  const LvTraits *traits;
  GRand *random;
  GString *text;
} Writer;

/* What suits the traits in place of a symbol; or, now and then, the wrong name. */
static char
adapt (Writer *writer, char symbol)
{
  const LvTraits *traits = writer->traits;

  if ((symbol == 'V' || symbol == 'M') && g_rand_int_range (writer->random, 0, MISTAKE_ODDS) == 0)
    return 'Z';
  if (symbol == 'J')
    return traits->has_procedures ? 'F' : traits->has_labels ? 'G' : 'S';
  return symbol == 'X' && traits->stores_only_integers ? 'I' : symbol;
}

static gboolean
suits (const LvTraits *traits, const char *choice)
{
  return traits->kinds != NULL || (strchr (choice, 'C') == NULL && !strstr (choice, "table"));
}

static void
expand (Writer *writer, const char *text, guint depth)
{
  for (; *text != '\0'; text++)
    if (g_ascii_isupper (*text))
      {
        const char *const *all = choices[(int)adapt (writer, *text)];
        gint32 count = depth < MOST_DEPTH ? g_strv_length ((char **)all) : 1;
        const char *chosen = all[g_rand_int_range (writer->random, 0, count)];

        expand (writer, suits (writer->traits, chosen) ? chosen : all[0], depth + 1);
      }
    else
      g_string_append_c (writer->text, *text);
}

static char *
write_sketch (const LvTraits *traits, GRand *random)
{
  Writer writer = { traits, random, g_string_new (START) };

  expand (&writer,
          traits->has_procedures ? PROCEDURES "(block L) S S (block L)" FINISH
          : traits->has_labels   ? "(label 1) S (block L) (label 2) S S" FINISH
                                 "(end) (label 3) S (block L) (return)"
                               : "(block L) S S (block L)" FINISH,
          0);
  return g_string_free (writer.text, FALSE);
}

static void
shuffle_traits (LvTraits *traits, GRand *random)
{
  traits->integer_bits = g_rand_boolean (random) ? 32 : 64;
  traits->scoping = g_rand_int_range (random, LV_SCOPE_GLOBAL, LV_SCOPE_DYNAMIC + 1);
  traits->equality = g_rand_int_range (random, LV_EQUALITY_SAME_TYPE, LV_EQUALITY_INTEGERS + 1);
  traits->first_index = g_rand_boolean (random);
  traits->floors_division = g_rand_boolean (random);
  traits->evaluates_both_sides = g_rand_boolean (random);
  traits->has_lists = g_rand_boolean (random);
  traits->stores_only_integers = g_rand_int_range (random, 0, 4) == 0;
  traits->reads_integers = g_rand_boolean (random);
  traits->ignores_stray_break = g_rand_boolean (random);
  traits->prints_variables = g_rand_boolean (random);
}

static guint
count_seeds (void)
{
  const char *given = g_getenv ("LAVAGNA_SEEDS");

  return given != NULL ? g_ascii_strtoull (given, NULL, 10) : DEFAULT_SEEDS;
}

/* Returns whether the run succeeded. Some get so little memory that it runs out. */
static gboolean
try_program (const LvAnalysis *analysis, guint seed)
{
  g_autofree char *result = lv_sketch_run_every_way (analysis, seed % 7 == 0 ? seed % 3000 : 0);

  return *result == '\0' || g_str_has_suffix (result, "\n");
}

static void
test_sketches (void)
{
  guint count = count_seeds () * 3;
  guint successes = 0;

  for (guint seed = 0; seed < count; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      LvTraits traits;

      do
        {
          traits = (LvTraits){ .true_word = "true", .false_word = "false" };
          shuffle_traits (&traits, random);
          traits.has_procedures = g_rand_int_range (random, 0, 3) > 0;
          traits.has_labels = g_rand_boolean (random);
          if (!traits.stores_only_integers)
            lv_sample_kinds_add (&traits);
        }
      while (lv_traits_refusal (&traits) != NULL);

      g_autofree char *text = write_sketch (&traits, random);
      g_autoptr (LvSketch) sketch = lv_sketch_new (text, &traits);

      successes += try_program (&sketch->analysis, seed);
    }

  /* The property would be hollow if nearly all programs failed early. */
  g_assert_cmpuint (successes, >, count / 4);
}

static void
test_language (gconstpointer data)
{
  const LvLanguage *real = data;
  guint successes = 0;

  for (guint seed = 0; seed < count_seeds (); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *text = lv_generate_program (
          real, seed, seed % 4 == 0 ? LV_GENERATE_ILL_TYPED : LV_GENERATE_WELL_TYPED);
      g_autoptr (LvAnalysis) analysis = lv_trial_analyse (real, text);
      LvLanguage changed = *real;

      do
        {
          shuffle_traits (&changed.traits, random);
          changed.traits.has_procedures =
              real->traits.scoping == LV_SCOPE_DYNAMIC || g_rand_boolean (random);
        }
      while (lv_traits_refusal (&changed.traits) != NULL);
      successes += try_program (
          &(LvAnalysis){ .language = &changed, .source = analysis->source, .tree = analysis->tree },
          seed);
    }
  g_assert_cmpuint (successes, >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/any-traits/sketches", test_sketches);
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    {
      g_autofree char *path = g_strconcat ("/any-traits/", (*language)->id, NULL);

      g_test_add_data_func (path, *language, test_language);
    }
  return g_test_run ();
}
