/* A program in a test folder, and the ways in which the courses lay such folders out. */
#pragma once

#include "languages/lv-language.h"

/* A set of the ways in which a run may end: well, or with an error of some phase. */
typedef guint LvEndings;
#define LV_ENDS_IN(phase) (1u << (phase))
#define LV_ENDS_IN_ANY_ERROR (LV_ENDS_IN (LV_PHASE_RUNTIME + 1) - 1)
#define LV_ENDS_WELL LV_ENDS_IN (LV_PHASE_RUNTIME + 1)

/* A folder whose name says how all the programs in it end. */
typedef struct
{
  const char *suffix; /* of its path */
  LvEndings endings;
  LvEndings unchecked_endings; /* with -ntc; 0 if that is not tried */
} LvFolderRule;

typedef struct
{
  char *path;                 /* absolute */
  char *name;                 /* the path from the test folder, made fit to show */
  const LvLanguage *language; /* NULL if nothing tells */
  const LvFolderRule *rule;   /* or NULL */
} LvTest;

/* Makes the test for `path`, which lies below `root`; both are absolute. The caller owns it. */
LvTest *lv_test_new (const char *root, const char *path);
void lv_test_free (LvTest *test);

/* How the program must end, going by its own name and its folder's; 0 if they don't say. */
LvEndings lv_test_named_endings (const LvTest *test);

/* The files that may stand beside a program. */
typedef enum
{
  LV_COMPANION_INPUT,
  LV_COMPANION_OUTPUT,
  LV_COMPANION_TOKENS,
} LvCompanion;

/* Return the new path that a companion usually has; and that of the one there is, or NULL. */
char *lv_test_companion_path (const LvTest *test, LvCompanion companion);
char *lv_test_find_companion (const LvTest *test, LvCompanion companion);

/* Whether the program's course compares lists of tokens as well as output. */
gboolean lv_test_compares_tokens (const LvTest *test);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvTest, lv_test_free)
