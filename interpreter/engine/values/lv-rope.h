/* A rope is a sequence of values that never changes, for a kind of collection to be built on.
 *
 * It is a balanced binary tree, each of whose nodes is itself a rope. A rope with one item more or
 * less shares all but one path of nodes with the old, so making it takes logarithmic time. Sets and
 * dictionaries keep their items sorted. */
#pragma once

#include "engine/values/lv-context.h"

/* Positions are kept in 32 bits. */
#define LV_LONGEST_ROPE G_MAXINT32

/* The fields of an LvKind whose objects are ropes. */
#define LV_ROPE_KIND                                                                               \
  .type = LV_TYPE_COLLECTION, .size = lv_rope_size, .held = lv_rope_held, .cell = lv_rope_item,    \
  .items = LV_TYPES_VALUE

gsize lv_rope_size (gconstpointer rope);
LvHeld lv_rope_held (gpointer rope);

/* Lends the item at `position`, from 0. */
LvValue lv_rope_item (gconstpointer rope, gsize position);

/* The piece at `index` of all the items between two brackets, for a kind's `print` or `show`. An
 * empty rope is `closing` alone. */
LvPiece lv_rope_list (gconstpointer rope, gsize index, const char *opening, const char *closing);

/* In a sorted rope, sets `*position` to where `key` is or else belongs, and returns whether it is
 * there. If the kind's cells are LV_CELLS_KEYED, it is compared with the first part of each item.
 */
gboolean lv_rope_find (LvContext *context, LvValue rope, LvValue key, gsize *position);

/* Fails at once if `count` new items would not fit, and returns whether they do. */
gboolean lv_rope_has_room (LvContext *context, guint64 count);

/* The rest borrow what they are given, and return a new reference, or LV_NO_VALUE on failure. */

/* Makes a rope of `length` items, in order. `make` returns a new reference to each. */
typedef LvValue (*LvMakeItemFunc) (LvContext *context, const LvValue *operands, gsize position);
LvValue lv_rope_build (LvContext *context, const LvKind *kind, gsize length, LvMakeItemFunc make,
                       const LvValue *operands);

LvValue lv_rope_single (LvContext *context, const LvKind *kind, LvValue item);
LvValue lv_rope_insert (LvContext *context, LvValue rope, gsize position, LvValue item);
LvValue lv_rope_replace (LvContext *context, LvValue rope, gsize position, LvValue item);
LvValue lv_rope_remove (LvContext *context, LvValue rope, gsize position);
LvValue lv_rope_concatenate (LvContext *context, LvValue left, LvValue right);
