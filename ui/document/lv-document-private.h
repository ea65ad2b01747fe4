/* What the files that make up LvDocument share. */
#pragma once

#include "document/lv-document.h"

struct _LvDocument
{
  GObject parent_instance;

  char *title;
  LvExtensions *extensions;
  LvMoment *moment;
  const LvNode *asking;
  LvStage stage;
  LvScene *scene;

  /* Copying a long text out of a buffer takes many frames, so only what lies between the unchanged
   * characters at its start and at its end is copied again. */
  GtkSourceBuffer *buffer;
  GBytes *text;
  gboolean text_is_stale;
  int unchanged_head;
  int unchanged_tail;
  gsize n_bytes;
  gboolean is_withheld;
  gboolean is_loading;
  gboolean is_undoing; /* or redoing */

  const LvLanguage *language;
  const LvLanguage *chosen_language;
  const LvLanguage *usual_edition; /* or NULL */
  gboolean strict;
  gboolean skip_check;
  LvAnalysis *saved;

  LvAnalysis *analysis;
  guint skipped_characters; /* at the buffer's start, which the analysis's source leaves out */
  guint revision;           /* counts the edits, so that a stale analysis can be told */
  gboolean is_current;
  gboolean is_analysing;
  gboolean is_closed;

  LvSelection selection;
  LvSelection hover;
  gboolean is_selecting;
};

/* Each connects one part of a new document to its buffer. */
void lv_document_init_text (LvDocument *self);
void lv_document_init_selection (LvDocument *self);
void lv_document_init_breakpoints (LvDocument *self);

/* Marks the analysis as stale, emits "edited", and sees that another is made. */
void lv_document_invalidate (LvDocument *self);

/* The options with which the text is analysed. */
LvAnalysisOptions lv_document_get_options (LvDocument *self);

/* Puts a language in force. */
void lv_document_use_language (LvDocument *self, const LvLanguage *language);

/* The language that is chosen or that the title names; NULL if it is to be detected. */
const LvLanguage *lv_document_get_fixed_language (LvDocument *self);

/* Makes the selection that of the cursor and clears the hover, without a signal. */
void lv_document_reset_selection (LvDocument *self);
