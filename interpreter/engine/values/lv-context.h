/* All that a builtin or a kind may ask of the machine while it works.
 *
 * A function that fails has ended the run, and its caller need only give up: whatever that has
 * allocated or retained is freed with the heap. */
#pragma once

#include "engine/values/lv-kind.h"
#include "text/lv-diagnostic.h"

/* Memory */

/* Returns a new collection of `size` bytes with one reference, or NULL. What follows its length is
 * the caller's to fill, unless it is `zeroed`. */
gpointer lv_context_new_collection (LvContext *context, const LvKind *kind, gsize length,
                                    guint64 size, gboolean zeroed);

/* Returns whether objects of so many bytes in all would fit, and fails if not. */
gboolean lv_context_has_room (LvContext *context, guint64 size);

/* Returns a new pair, which takes over the references of its parts; or LV_NO_VALUE. */
LvValue lv_context_new_pair (LvContext *context, LvValue first, LvValue second);

/* Returns a new reference to an operand's object, if nothing else will see it again, so that it can
 * be overwritten with a result of the same size; or else NULL, which is not a failure. */
gpointer lv_context_reuse (LvContext *context, LvValue operand);

void lv_context_release (LvContext *context, LvValue value);

/* Time */

/* Long work is reported at most LV_CHUNK items at a time, so that it can be stopped. This returns
 * whether it may go on. */
#define LV_CHUNK 65536
gboolean lv_context_spend (LvContext *context, gsize items);

/* Order any two values, and two blocks of bytes, as strcmp() does. The order is the same on every
 * run, and gives 0 just for equal values. If the run is stopped meanwhile the result is not 0, and
 * lv_context_spend() says so from then on. */
int lv_context_compare (LvContext *context, LvValue left, LvValue right);
int lv_context_compare_bytes (LvContext *context, gconstpointer left, gsize left_size,
                              gconstpointer right, gsize right_size);

/* Errors. Each stands at an operand, counted from 0, or at the whole operation. */

#define LV_WHOLE_OPERATION G_MAXUINT

/* Fails with a message, and returns the error, which the machine owns, for a hint. */
LvDiagnostic *lv_context_fail (LvContext *context, guint operand, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* These two fail in the engine's words, and return LV_NO_VALUE: because an operand is not of the
 * `expected` kind, and because the right one of two does not go with the left. */
LvValue lv_context_reject (LvContext *context, guint operand, LvValue found,
                           const LvKind *expected);
LvValue lv_context_mismatch (LvContext *context, LvValue left, LvValue right);
