/* All that is needed to open a tab, or to bring one back. */
#pragma once

#include "languages/lv-language.h"
#include "window/lv-breakpoint-list.h"

typedef struct
{
  char *path;     /* NULL if the tab has no file */
  char *title;    /* of a tab without a file */
  GBytes *text;   /* terminated; NULL if the file has it */
  char *checksum; /* of the bytes that the file had when `text` was edited; or NULL */
  gboolean is_modified;
  const LvLanguage *language; /* NULL if it is detected */
  gboolean strict;
  gboolean skip_check;
  int cursor;          /* in characters */
  GBytes *input;       /* the prepared input, terminated; NULL if there is none */
  GArray *breakpoints; /* of LvBreakpoint, and never changed; or NULL */

  gboolean is_restored;     /* it was open before, so it is not news and replaces no other tab */
  gboolean is_behind;       /* it is not the current tab */
  gboolean starts_stepping; /* once it is open */
} LvTabState;

/* The caller owns these. The first is of a file, the second of an unmodified text. */
LvTabState *lv_tab_state_for_path (const char *path);
LvTabState *lv_tab_state_for_text (const char *title, const char *text, const LvLanguage *language);
LvTabState *lv_tab_state_copy (const LvTabState *state);
void lv_tab_state_free (LvTabState *state);

/* Returns a new, empty array that owns the states put in it. */
GPtrArray *lv_tab_states_new (void);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvTabState, lv_tab_state_free)
