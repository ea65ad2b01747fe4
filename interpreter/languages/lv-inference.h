/* A rule of inference as it applies to a program: premises over a bar, and a conclusion under it.
 * Its texts are in mathematical notation, with the program's own words in `backticks`. */
#pragma once

#include <glib.h>

typedef enum
{
  LV_CLAIM_HOLDS,
  LV_CLAIM_PENDING, /* it has yet to be looked at */
  LV_CLAIM_CURRENT, /* it is looked at next */
  LV_CLAIM_FAILS,
} LvClaimState;

/* A premise is an inference too. One without a rule is only stated. */
typedef struct
{
  char *rule;
  char *conclusion;
  LvClaimState state;
  GPtrArray *premises; /* of LvInference */
} LvInference;

/* Makes an inference with no rule and no premises, which the caller owns. */
LvInference *lv_inference_make (void);
void lv_inference_destroy (LvInference *inference);

/* These replace what was set before. */
void lv_inference_name (LvInference *inference, const char *rule);
void lv_inference_conclude (LvInference *inference, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Adds a premise that is only stated, and returns it. `inference` owns it. */
LvInference *lv_inference_assume (LvInference *inference, LvClaimState state, const char *format,
                                  ...) G_GNUC_PRINTF (3, 4);

/* Returns the new, plain text of one line: "[Rule] conclusion ⇐ premise; premise". */
char *lv_inference_to_text (const LvInference *inference);

/* Returns a new LaTeX document that draws each inference with bussproofs, on a page of its own. */
char *lv_inferences_to_latex (const LvInference *const *inferences, guint count);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvInference, lv_inference_destroy)
