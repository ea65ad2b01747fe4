/* Writes ρ and σ as tables. Of a long one it keeps the two ends, which hold the top level and the
 * latest calls, and whatever the last step wrote. */
#include <glib/gi18n-lib.h>

#include "languages/repeat/machine/lv-repeat-machine.h"
#include "text/lv-spelling.h"

/* How many names, or regions, are shown at each end. */
#define EACH_END 24

/* How many cells the arrays that are shown have between them. */
#define MOST_CELLS 200

static gboolean
is_at_an_end (guint index, guint count)
{
  return index < EACH_END || count - index <= EACH_END;
}

/* The index after `index` that is at an end. */
static guint
next_at_an_end (guint index, guint count)
{
  return is_at_an_end (index + 1, count) ? index + 1 : count - EACH_END;
}

static void
add_gap (GArray *table)
{
  if (table->len == 0 || g_array_index (table, LvEntry, table->len - 1).value != NULL)
    g_array_append_val (table, ((LvEntry){ .key = "…" }));
}

static const char *
quote (LvConfiguration *configuration, const char *name)
{
  g_autofree char *text = lv_abbreviate (name, LV_QUOTED_CHARACTERS);

  return g_string_chunk_insert (configuration->texts, text);
}

static const char *
describe_location (LvConfiguration *configuration, LvLocation location)
{
  return lv_configuration_text (configuration, "@%" G_GUINT64_FORMAT,
                                location.region->first + location.offset);
}

/* ρ */

char *
lv_repeat_describe_denotation (const LvDenotation *denotation)
{
  const LvRegion *region = denotation->location.region;

  if (denotation->type == LV_TYPE_PROCEDURE)
    {
      g_autofree char *parameter =
          lv_abbreviate (denotation->procedure->first_child->next->label, LV_QUOTED_CHARACTERS);

      return g_strdup_printf ("proc(%s)", parameter);
    }
  if (denotation->type == LV_TYPE_INTEGER)
    return g_strdup_printf ("@%" G_GUINT64_FORMAT, region->first + denotation->location.offset);
  return g_strdup_printf ("@%" G_GUINT64_FORMAT "[%" G_GUINT64_FORMAT "]", region->first,
                          region->length);
}

static void
describe_environment (const LvRepeatMachine *machine, LvConfiguration *configuration)
{
  GArray *table = lv_configuration_add_table (configuration, "ρ", N_ ("Environment"));
  guint count = machine->names->len;

  for (guint i = 0; i < count; i = next_at_an_end (i, count))
    {
      LvSymbol name = g_array_index (machine->names, LvSymbol, i);
      g_autofree char *meaning = lv_repeat_describe_denotation (&machine->environment[name]);
      LvEntry entry = {
        .key = quote (configuration, lv_symbols_text (machine->program.tree->symbols, name)),
        .value = g_string_chunk_insert (configuration->texts, meaning),
        .changed = machine->step > 0 && machine->rebound_at[name] == machine->step,
      };

      g_array_append_val (table, entry);
      if (next_at_an_end (i, count) > i + 1)
        add_gap (table);
    }
}

/* σ */

static gboolean
holds_written (const LvRepeatMachine *machine, const LvRegion *region)
{
  return machine->written >= 0 && machine->written - region->first < region->length;
}

static void
add_location (const LvRepeatMachine *machine, LvConfiguration *configuration, GArray *table,
              LvLocation location)
{
  const LvRegion *region = location.region;
  LvEntry entry = {
    .key = describe_location (configuration, location),
    .value = "?",
    .note = quote (configuration, region->name),
    .changed = (machine->step > 0 && region->step == machine->step)
               || machine->written == (gint64)(region->first + location.offset),
  };

  if (lv_repeat_is_assigned (location))
    entry.value =
        lv_configuration_text (configuration, "%" G_GINT64_FORMAT, lv_repeat_read (location));
  if (region->is_array)
    entry.note = lv_configuration_text (configuration, "%s[%" G_GUINT64_FORMAT "]", entry.note,
                                        location.offset);
  g_array_append_val (table, entry);
}

/* Adds the first `shown` locations of a region, and the one that was written if it lies beyond. */
static void
add_region (const LvRepeatMachine *machine, LvConfiguration *configuration, GArray *table,
            LvRegion *region, guint64 shown)
{
  guint64 written = machine->written - region->first;

  for (guint64 offset = 0; offset < MIN (shown, region->length); offset++)
    add_location (machine, configuration, table, (LvLocation){ region, offset });
  if (holds_written (machine, region) && written >= shown)
    {
      if (written > shown)
        add_gap (table);
      add_location (machine, configuration, table, (LvLocation){ region, written });
      shown = written + 1;
    }
  if (shown < region->length)
    add_gap (table);
}

/* The last region that starts no later than the location that was written, from `low` up to but
 * not including `high`. */
static LvRegion *
find_written (const LvRepeatMachine *machine, guint low, guint high)
{
  LvRegion **regions = (LvRegion **)machine->store->pdata;

  while (high - low > 1)
    {
      guint middle = low + (high - low) / 2;

      if ((gint64)regions[middle]->first <= machine->written)
        low = middle;
      else
        high = middle;
    }
  return regions[low];
}

static void
describe_store (const LvRepeatMachine *machine, LvConfiguration *configuration)
{
  GArray *table = lv_configuration_add_table (configuration, "σ", N_ ("Store"));
  LvRegion **regions = (LvRegion **)machine->store->pdata;
  guint count = machine->store->len;
  guint n_arrays = 0;

  for (guint i = 0; i < count; i = next_at_an_end (i, count))
    n_arrays += regions[i]->is_array;
  for (guint i = 0; i < count; i = next_at_an_end (i, count))
    {
      guint next = next_at_an_end (i, count);

      add_region (machine, configuration, table, regions[i], MOST_CELLS / MAX (n_arrays, 1));
      if (next > i + 1)
        {
          add_gap (table);
          add_region (machine, configuration, table, find_written (machine, i + 1, next), 0);
          add_gap (table);
        }
    }
}

void
lv_repeat_describe_state (const LvRepeatMachine *machine, LvConfiguration *configuration)
{
  const LvComponent values[] = {
    { "γ", N_ ("Whether a break is under way"), .value = machine->breaking ? "br" : "ok",
      .changed = machine->breaking != machine->was_breaking },
    { "ℓ", N_ ("The first free location"),
      .value = lv_configuration_text (configuration, "%" G_GUINT64_FORMAT, machine->free),
      .changed = machine->step > 0 && machine->free != machine->free_before },
  };

  describe_environment (machine, configuration);
  describe_store (machine, configuration);
  g_array_append_vals (configuration->components, values, G_N_ELEMENTS (values));
}
