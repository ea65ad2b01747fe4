/* The few combinations of traits that have no meaning. The reasons are for whoever writes a
 * language, so they are not translated. */
#include <string.h>

#include "engine/lv-builtin.h"

static const char *
refuse_kind (const LvTraits *traits, const LvKind *kind)
{
  if (kind->type != LV_TYPE_COLLECTION || kind->name == NULL || kind->described == NULL
      || kind->size == NULL || kind->print == NULL)
    return "a kind must be a collection, with both its names, a size and a way to print";
  if ((kind->cell == NULL) == (kind->make_item == NULL) || kind->items == 0
      || (kind->items & ~LV_TYPES_VALUE))
    return "a kind must have one way to give its items, and say which values they may be";
  if (kind->is_packed && (kind->items != LV_TYPE_INTEGER || traits->integer_bits != 32))
    return "a packed kind has 32 bits for each item, so its items must be 32-bit integers";
  if (traits->stores_only_integers && kind->items != LV_TYPE_INTEGER)
    return "where only integers are stored, a loop could not store a kind's other items";
  return NULL;
}

static const char *
refuse_kinds (const LvTraits *traits)
{
  for (const LvKind *const *kind = traits->kinds; kind != NULL && *kind != NULL; kind++)
    {
      const char *reason = refuse_kind (traits, *kind);

      if (reason != NULL)
        return reason;
      for (const LvKind *const *earlier = traits->kinds; earlier < kind; earlier++)
        if (strcmp ((*earlier)->name, (*kind)->name) == 0)
          return "two kinds have one name";
    }
  return NULL;
}

static gboolean
can_be_overloaded (LvNodeKind kind)
{
  return kind == LV_NODE_ADD || kind == LV_NODE_SUBTRACT || kind == LV_NODE_MULTIPLY
         || kind == LV_NODE_FIRST || kind == LV_NODE_SECOND;
}

const char *
lv_traits_refusal (const LvTraits *traits)
{
  if (traits->integer_bits != 32 && traits->integer_bits != 64)
    return "integers have 32 bits or 64";
  if (traits->true_word == NULL || traits->false_word == NULL)
    return "booleans need words to print as";
  if (traits->first_index > G_MAXUINT16)
    return "the first index must be below 65536";
  if (traits->has_labels && (traits->scoping == LV_SCOPE_DYNAMIC || traits->has_procedures))
    return "labels go with neither dynamic scope nor procedures, since a jump could skip the start "
           "or the end of a declaration or a call";
  for (LvNodeKind kind = 0; kind < LV_N_NODE_KINDS; kind++)
    if (traits->overloads[kind] != NULL && !can_be_overloaded (kind))
      return "only ADD, SUBTRACT, MULTIPLY, FIRST and SECOND can be overloaded";
  return refuse_kinds (traits);
}
