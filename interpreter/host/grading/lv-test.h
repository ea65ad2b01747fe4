/* A program in a test folder, and the ways in which the courses lay such folders out. */
#pragma once

#include "languages/lv-language.h"

typedef struct
{
  char *path;                      /* absolute */
  char *name;                      /* the path from the test folder, made fit to show */
  const LvLanguage *language;      /* NULL if nothing tells */
  const LvFolderRule *rule;        /* or NULL */
  const LvLanguage *rule_language; /* whose course has that rule */
  gboolean is_stray;               /* it is no program, but stands where programs are expected */
} LvTest;

/* Makes the test for `path`, which lies below `root`; both are absolute. The caller owns it. */
LvTest *lv_test_new (const char *root, const char *path);
void lv_test_free (LvTest *test);

/* Once its language is known, gives the test that language's own rule, or drops another's. */
void lv_test_settle_rule (LvTest *test);

/* Whether some course has a rule for a folder of that path. */
gboolean lv_folder_has_rule (const char *folder);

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

/* Whether a file is named as a companion. */
gboolean lv_is_companion (const char *path);

/* Whether the program's course compares lists of tokens as well as output. */
gboolean lv_test_compares_tokens (const LvTest *test);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvTest, lv_test_free)
