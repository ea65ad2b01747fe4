/* What a hunt has learnt of where the candidate's bugs lie, so that each is reported once and none
 * hides another.
 *
 * The *signature* of a failing program is those of its marks that no earlier probe has shown to
 * work. A program that has all the marks of a signature is *tainted*: if it fails, that is no news.
 */
#pragma once

#include "host/hunt/lv-specimen.h"
#include "languages/lv-probes.h"

typedef struct LvSuspects LvSuspects;

LvSuspects *lv_suspects_new (void);
void lv_suspects_free (LvSuspects *self);

/* Notes how a specimen of `probe` went. Those of one probe must come together. */
void lv_suspects_record (LvSuspects *self, const LvSpecimen *specimen, const LvProbe *probe);

/* Adds the signature of a specimen that failed. */
void lv_suspects_accuse (LvSuspects *self, const LvSpecimen *specimen);

/* How many times over the specimen has a signature; 0 if it is not tainted. */
guint lv_suspects_measure_taint (const LvSuspects *self, const LvSpecimen *specimen);

/* The probe of the recorded specimen that is most like this one, and whether that `*failed`. */
const LvProbe *lv_suspects_find_nearest (const LvSuspects *self, const LvSpecimen *specimen,
                                         gboolean *failed);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvSuspects, lv_suspects_free)
