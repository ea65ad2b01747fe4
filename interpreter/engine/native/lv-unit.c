#include "engine/native/lv-unit.h"

/* A unit takes no more anchors once it has the first number of instructions, and is given up at the
 * second, whose translation would take some 20 ms: a run cannot be stopped meanwhile. */
#define ENOUGH_MEMBERS 5000
#define MOST_MEMBERS 30000

typedef struct
{
  const LvCode *code;
  const guint8 *depths;
  const guint8 *avoided;
  guint start_depth;
  LvUnit *unit;
  GQueue pending; /* the members whose successors have yet to be reached */
} Search;

/* A loop runs from the target of a jump backwards to the last such jump. */
guint8 *
lv_measure_loops (const LvCode *code)
{
  guint8 *depths = g_malloc0 (code->length); /* at first, whether a loop starts there */
  guint depth = 0;

  for (guint address = code->length; address-- > 0;)
    {
      if (code->origins[address].label != LV_NONE
          && lv_opcodes[code->instructions[address].opcode].flow != LV_FLOW_CALL)
        {
          guint top = lv_code_destination (code, address);

          if (top <= address && !depths[top])
            {
              depths[top] = TRUE;
              depth++;
            }
        }

      gboolean is_top = depths[address];

      depths[address] = MIN (depth, G_MAXUINT8);
      depth -= is_top;
    }
  return depths;
}

/* An outer loop may make so few passes that its inner ones are better off with units, and so
 * registers, of their own. If it gets hot too, its unit takes them in. */
static gboolean
is_beyond_start (const Search *self, guint address)
{
  return self->start_depth > 0 ? self->depths[address] < self->start_depth
                               : self->depths[address] > 0;
}

static gboolean
stops_at (const Search *self, guint address, gboolean is_called)
{
  const LvInstruction *instruction = &self->code->instructions[address];

  return instruction->opcode == LV_OP_ANCHOR
         && ((self->avoided != NULL && self->avoided[instruction->c])
             || self->unit->members->len >= ENOUGH_MEMBERS
             || (!is_called && is_beyond_start (self, address)));
}

/* A member that turns out to be called too is followed again, since that may lead further. */
static void
reach (Search *self, guint address, guint outer_depth, gboolean is_called)
{
  LvMember *member = lv_unit_find (self->unit, address);

  if (member != NULL ? member->is_called || !is_called : stops_at (self, address, is_called))
    return;
  if (member == NULL)
    {
      member = g_new0 (LvMember, 1);
      g_ptr_array_add (self->unit->members, member);
      g_hash_table_insert (self->unit->by_address, GUINT_TO_POINTER (address), member);
    }
  *member = (LvMember){ address, outer_depth + self->depths[address], is_called };
  g_queue_push_tail (&self->pending, member);
}

static void
follow (Search *self, LvMember member)
{
  const LvInstruction *instruction = &self->code->instructions[member.address];
  LvFlow flow = lv_opcodes[instruction->opcode].flow;
  guint outer_depth = member.depth - self->depths[member.address];

  if (flow == LV_FLOW_NEXT || flow == LV_FLOW_BRANCH)
    reach (self, member.address + 1, outer_depth, member.is_called);
  if (flow == LV_FLOW_BRANCH || flow == LV_FLOW_JUMP)
    reach (self, lv_code_destination (self->code, member.address), outer_depth, member.is_called);
  if (flow != LV_FLOW_CALL)
    return;

  const LvCallSite *site = lv_code_call_site (self->code, instruction->c);

  reach (self, lv_code_destination (self->code, member.address), member.depth, TRUE);
  for (guint i = 0; i < G_N_ELEMENTS (site->resumes); i++)
    if (site->resumes[i] != LV_NONE)
      reach (self, site->landings[i].address, outer_depth, member.is_called);
}

static int
compare_addresses (gconstpointer one, gconstpointer other)
{
  return (int)(*(LvMember *const *)one)->address - (int)(*(LvMember *const *)other)->address;
}

LvUnit *
lv_unit_new (const LvCode *code, const guint8 *depths, const guint8 *avoided, guint start)
{
  g_autoptr (LvUnit) unit = g_new (LvUnit, 1);
  Search search = { code, depths, avoided, depths[start], unit, G_QUEUE_INIT };

  *unit = (LvUnit){ g_ptr_array_new_with_free_func (g_free), g_hash_table_new (NULL, NULL) };
  reach (&search, start, 0, FALSE);
  while (search.pending.length > 0 && unit->members->len <= MOST_MEMBERS)
    follow (&search, *(LvMember *)g_queue_pop_head (&search.pending));
  g_queue_clear (&search.pending);
  if (unit->members->len > MOST_MEMBERS)
    return NULL;
  g_ptr_array_sort (unit->members, compare_addresses);
  return g_steal_pointer (&unit);
}

void
lv_unit_free (LvUnit *unit)
{
  g_ptr_array_unref (unit->members);
  g_hash_table_unref (unit->by_address);
  g_free (unit);
}
