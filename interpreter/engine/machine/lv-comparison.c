/* The order of any two values, and so whether they are equal. */
#include <string.h>

#include "engine/machine/lv-machine.h"

#define ORDER(left, right) (((left) > (right)) - ((left) < (right)))
#define STOPPED 1

/* Two objects whose insides are still to compare, from `next` up to `count`. */
typedef struct
{
  LvObject *left;
  LvObject *right;
  gsize next;
  gsize count;
} Pending;

/* Values can nest millions deep, so what is left to do is kept on the heap. Most comparisons need
 * neither table, so each is made on first use. */
typedef struct
{
  LvContext *context;
  Pending current;
  GArray *outer;     /* of Pending */
  GHashTable *equal; /* from an object to another that it has been compared with */
} Comparison;

int
lv_context_compare_bytes (LvContext *context, gconstpointer left, gsize left_size,
                          gconstpointer right, gsize right_size)
{
  int order = ORDER (left_size, right_size);

  for (gsize done = 0; order == 0 && done < left_size; done += LV_CHUNK)
    {
      gsize part = MIN (LV_CHUNK, left_size - done);

      order = lv_context_spend (context, part)
                  ? memcmp ((const char *)left + done, (const char *)right + done, part)
                  : STOPPED;
    }
  return order;
}

/* The one object that stands for all those found equal to `object`. It shortens the way there. */
static gpointer
representative (GHashTable *equal, gpointer object)
{
  for (gpointer next; (next = g_hash_table_lookup (equal, object)) != NULL; object = next)
    {
      gpointer beyond = g_hash_table_lookup (equal, next);

      if (beyond != NULL)
        g_hash_table_insert (equal, object, next = beyond);
    }
  return object;
}

/* Whether these two are known to be equal. If not, they are taken to be from now on, since a
 * difference ends the whole comparison. `p = (p, p)` in a loop makes a pair with 2^n leaves out of
 * n objects, which only this keeps from taking for ever. */
static gboolean
met_before (Comparison *self, LvObject *left, LvObject *right)
{
  if (left->references == 1 && right->references == 1)
    return FALSE;
  if (self->equal == NULL)
    self->equal = g_hash_table_new (NULL, NULL);
  left = representative (self->equal, left);
  right = representative (self->equal, right);
  if (left != right)
    g_hash_table_insert (self->equal, left, right);
  return left == right;
}

/* Two equal collections may hold their items in different shapes, so their cells are what counts.
 */
static inline gsize
count_inside (LvObject *object)
{
  return object->kind->cell != NULL ? ((LvCollection *)object)->length
                                    : object->kind->held (object).count;
}

static inline LvValue
value_inside (LvObject *object, gsize position)
{
  return object->kind->cell != NULL ? object->kind->cell (object, position)
                                    : object->kind->held (object).values[position];
}

/* Orders two values by all but the values that they hold, which it gives in `inside`. */
static inline int
compare_outsides (LvContext *context, const LvValue *left, const LvValue *right, Pending *inside)
{
  if (left->type != right->type)
    return ORDER (left->type, right->type);
  if (!(left->type & LV_TYPES_HEAP) || left->object == right->object)
    return ORDER (left->integer, right->integer);

  const LvKind *kind = left->object->kind;

  if (kind != right->object->kind)
    return strcmp (kind->name, right->object->kind->name);

  int order = kind->compare != NULL ? kind->compare (context, left->object, right->object) : 0;

  if (order != 0 || kind->held == NULL)
    return order;

  *inside = (Pending){ left->object, right->object, 0, count_inside (left->object) };
  return ORDER (inside->count, count_inside (right->object));
}

static void
descend (Comparison *self, Pending inside)
{
  if (self->current.next < self->current.count)
    {
      if (self->outer == NULL)
        self->outer = g_array_new (FALSE, FALSE, sizeof (Pending));
      g_array_append_val (self->outer, self->current);
    }
  self->current = inside;
}

/* Returns whether anything is left to compare. */
static gboolean
ascend (Comparison *self)
{
  if (self->outer == NULL || self->outer->len == 0)
    return FALSE;
  self->current = g_array_index (self->outer, Pending, self->outer->len - 1);
  g_array_set_size (self->outer, self->outer->len - 1);
  return TRUE;
}

static int
compare_insides (LvContext *context, Pending first)
{
  Comparison self = { context, first };
  int order = 0;

  while (order == 0 && (self.current.next < self.current.count || ascend (&self)))
    {
      LvValue left = value_inside (self.current.left, self.current.next);
      LvValue right = value_inside (self.current.right, self.current.next);
      Pending inside = { 0 };

      self.current.next++;
      order = lv_context_spend (context, 1) ? compare_outsides (context, &left, &right, &inside)
                                            : STOPPED;
      if (order == 0 && inside.count > 0 && !met_before (&self, left.object, right.object))
        descend (&self, inside);
    }
  g_clear_pointer (&self.outer, g_array_unref);
  g_clear_pointer (&self.equal, g_hash_table_unref);
  return order;
}

int
lv_context_compare (LvContext *context, LvValue left, LvValue right)
{
  Pending inside = { 0 };
  int order = compare_outsides (context, &left, &right, &inside);

  return order != 0 || inside.count == 0 ? order : compare_insides (context, inside);
}

gboolean
lv_machine_compare (LvMachine *machine, const LvInstruction *instruction, gboolean *equal)
{
  LvContext context = { machine, instruction };
  LvValue left = lv_machine_take (machine, instruction->b);
  LvValue right = lv_machine_take (machine, instruction->c);

  if (machine->program->traits->equality != LV_EQUALITY_ANY
      && (left.type != right.type || lv_value_kind (left) != lv_value_kind (right)))
    lv_context_mismatch (&context, left, right);
  else
    *equal = lv_context_compare (&context, left, right) == 0;
  lv_value_release (&machine->state.heap, left);
  lv_value_release (&machine->state.heap, right);
  return machine->status == LV_MACHINE_PAUSED;
}
