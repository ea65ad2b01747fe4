/* A small program on which someone's interpreter differs from Lavagna. */
#pragma once

#include "host/grading/lv-comparison.h"
#include "host/hunt/lv-specimen.h"

/* Its texts are plain and valid UTF-8. It is ref-counted, and never changes. */
typedef struct
{
  char *title;
  char *rule;       /* one sentence on why, from the language's rules */
  gboolean is_open; /* it differs only where the course leaves a choice */
  char *program;
  char *input;
  gboolean skips_check; /* it was run with -ntc */
  char *expected;       /* the output, and then any error line */
  char *actual;
  LvComparison comparison; /* those two by lines */
  LvEndings endings;       /* how it should end */
  gboolean reads;          /* it has a statement for input, even if that is empty */
} LvFinding;

/* Describes a specimen that failed, under a title and a rule that are translated already. */
LvFinding *lv_finding_new (const LvSpecimen *specimen, const char *title, const char *rule,
                           gboolean is_open);
LvFinding *lv_finding_ref (LvFinding *finding);
void lv_finding_unref (LvFinding *finding);

/* A heading for its program, which says what the text alone does not show. It is static. */
const char *lv_finding_describe_program (const LvFinding *finding);

/* Writes the findings as a test folder, which it makes if need be. Those that are open are left
 * out, and no file is overwritten. */
gboolean lv_findings_write (const GPtrArray *findings, const LvLanguage *language,
                            const char *folder, GError **error);
