#include "host/hunt/lv-shrink.h"

#include <string.h>

#include "host/hunt/lv-cuts.h"

typedef struct
{
  LvTrials *trials;
  LvSpecimen *best;
  gboolean is_open;
  GHashTable *seen; /* the texts that have been looked at */
} Shrinker;

/* It must fall with each cut, or two cuts could undo each other for ever. A token outweighs any
 * likely spelling, and a name outweighs a literal. A missing last line end outweighs a statement,
 * so that it stays only where it matters. */
static gsize
weigh (const LvSpecimen *specimen)
{
  gsize weight = strlen (specimen->text)
                 + lv_source_line_at (specimen->analysis->source, strlen (specimen->text));

  for (const LvToken *token = specimen->analysis->tokens.items; token->kind != LV_TOKEN_END;
       token++)
    weight += token->category == LV_CATEGORY_NAME ? 60 : 40;
  return weight + (*specimen->text == '\0' || g_str_has_suffix (specimen->text, "\n") ? 0 : 1000);
}

static gboolean
is_open (const LvSpecimen *specimen)
{
  g_autoptr (GPtrArray) points = lv_specimen_find_reliances (specimen);

  return points->len > 0;
}

/* Lavagna's own run is quick, and rules out most cuts before the candidate need be asked. */
static LvSpecimen *
consider (Shrinker *self, const char *text)
{
  g_autoptr (LvSpecimen) specimen = !g_hash_table_contains (self->seen, text)
                                        ? lv_specimen_new (&self->best->setting, text)
                                        : NULL;

  if (specimen == NULL || weigh (specimen) >= weigh (self->best)
      || (specimen->fault != NULL ? g_strcmp0 (specimen->fault, self->best->fault) != 0
                                  : self->best->symptom == LV_SYMPTOM_ACCEPTED)
      || (!self->is_open && is_open (specimen)))
    return NULL;
  return g_steal_pointer (&specimen);
}

/* Tries a batch, and adopts the first that is still wrong in the same way. Returns its index, or
 * -1. */
static int
adopt_first (Shrinker *self, GPtrArray *batch)
{
  lv_trials_run (self->trials, batch);
  for (guint i = 0; i < batch->len; i++)
    {
      LvSpecimen *specimen = batch->pdata[i];

      g_hash_table_add (self->seen, g_strdup (specimen->text));
      if (specimen->symptom == self->best->symptom)
        {
          lv_specimen_unref (self->best);
          self->best = lv_specimen_ref (specimen);
          self->is_open = self->is_open && is_open (specimen);
          return i;
        }
    }
  return -1;
}

/* Goes through `texts` from `*place`, and returns whether one was adopted, leaving `*place` at it.
 */
static gboolean
search (Shrinker *self, const GPtrArray *texts, guint *place)
{
  guint width = lv_trials_get_width (self->trials);
  g_autofree guint *places = g_new (guint, width);

  while (*place < texts->len && !lv_trials_are_over (self->trials))
    {
      g_autoptr (GPtrArray) batch = lv_specimens_new ();

      for (; *place < texts->len && batch->len < width; ++*place)
        {
          LvSpecimen *specimen = consider (self, texts->pdata[*place]);

          places[batch->len] = *place;
          if (specimen != NULL)
            g_ptr_array_add (batch, specimen);
        }

      int adopted = adopt_first (self, batch);

      if (adopted >= 0)
        {
          *place = places[adopted];
          return TRUE;
        }
    }
  return FALSE;
}

/* After a cut that works it goes on from the same place, since those before it have just failed. */
static void
sweep (Shrinker *self, LvCutFunc cut)
{
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);
  guint place = 0;

  do
    {
      g_ptr_array_set_size (texts, 0);
      cut (self->best->analysis, texts);
    }
  while (search (self, texts, &place));
}

static gboolean
try_setting (Shrinker *self, const char *input, gboolean skips_check)
{
  const LvSetting *old = &self->best->setting;
  g_autoptr (GPtrArray) batch = lv_specimens_new ();
  LvSpecimen *specimen = lv_specimen_new (
      &(LvSetting){ old->language, old->extensions, input, skips_check }, self->best->text);

  if (specimen == NULL)
    return FALSE;
  g_ptr_array_add (batch, specimen);
  return g_strcmp0 (specimen->fault, self->best->fault) == 0
         && (self->is_open || !is_open (specimen)) && adopt_first (self, batch) == 0;
}

static void
shrink_setting (Shrinker *self)
{
  g_autofree char *input = g_strdup (self->best->setting.input);

  if (self->best->setting.skips_check)
    try_setting (self, input, FALSE);
  for (const char *end = input; *end != '\0'; end = strchr (end, '\n') + 1)
    {
      g_autofree char *start = g_strndup (input, end - input);

      if (try_setting (self, start, self->best->setting.skips_check))
        break;
    }
}

LvSpecimen *
lv_shrink (LvTrials *trials, LvSpecimen *specimen)
{
  static const LvCutFunc on_the_tree[] = { lv_cut_statements, lv_cut_nesting, lv_cut_expressions,
                                           lv_cut_variables };
  static const LvCutFunc on_the_text[] = { lv_cut_tokens, lv_cut_words, lv_cut_blanks };
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Shrinker self = { trials, lv_specimen_ref (specimen), is_open (specimen), seen };
  gsize before;

  /* The finer cuts are many, so they wait until the coarser ones are used up. */
  do
    {
      before = weigh (self.best);
      for (gsize i = 0; i < G_N_ELEMENTS (on_the_tree); i++)
        sweep (&self, on_the_tree[i]);
      if (weigh (self.best) < before)
        continue;
      for (gsize i = 0; i < G_N_ELEMENTS (on_the_text); i++)
        sweep (&self, on_the_text[i]);
    }
  while (weigh (self.best) < before);
  shrink_setting (&self);
  return self.best;
}
