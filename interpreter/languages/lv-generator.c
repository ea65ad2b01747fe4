#include "languages/lv-generator.h"

#define MOST_DEPTH 11

/* One expansion in this many may be a mistake. More would end most programs in their first lines.
 */
#define MISTAKE_ODDS 40

typedef struct
{
  const LvProduction *grammar;
  GRand *random;
  GString *text;
  gboolean makes_mistakes;
  guint indent;
  guint uses;
} Generator;

static const LvProduction *
choose (Generator *self, char symbol, guint depth)
{
  gboolean errs = self->makes_mistakes && g_rand_int_range (self->random, 0, MISTAKE_ODDS) == 0;
  const LvProduction *chosen = NULL;
  gint32 total = 0;

  for (const LvProduction *each = self->grammar; each->symbol != '\0'; each++)
    {
      gint32 weight = each->weight != 0 ? (gint32)each->weight : errs ? 100 : 0;

      if (each->symbol != symbol || weight == 0)
        continue;
      if (depth >= MOST_DEPTH)
        return each;
      total += weight;
      if (g_rand_int_range (self->random, 0, total) < weight)
        chosen = each;
    }
  g_assert_nonnull (chosen);
  return chosen;
}

static void
expand (Generator *self, char symbol, guint depth)
{
  guint number = ++self->uses;

  for (const char *at = choose (self, symbol, depth)->text; *at != '\0'; at++)
    if (*at == '\n')
      g_string_append_printf (self->text, "\n%*s", 2 * self->indent, "");
    else if (*at != '@')
      g_string_append_c (self->text, *at);
    else if (*++at == '@')
      g_string_append_c (self->text, '@');
    else if (*at == '#')
      g_string_append_printf (self->text, "%u", number);
    else if (*at == '>' || *at == '<')
      self->indent += *at == '>' ? 1 : -1;
    else
      expand (self, *at, depth + 1);
}

char *
lv_generate_program (const LvLanguage *language, guint32 seed, LvGeneration generation)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  Generator self = { language->generator, random, g_string_new (NULL),
                     generation == LV_GENERATE_ILL_TYPED };

  expand (&self, 'P', 0);
  return g_string_free (self.text, FALSE);
}
