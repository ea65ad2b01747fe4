/* What the files that make up LvPage share. */
#pragma once

#include "window/lv-page.h"

typedef enum
{
  LV_FILE_IN_STEP,
  LV_FILE_CHANGED, /* by another program, while there are edits */
  LV_FILE_DELETED,
} LvFileStatus;

struct _LvPage
{
  AdwBin parent_instance;

  GtkWidget *editor;
  GtkWidget *withheld_notice;
  GtkWidget *banner;
  GtkLabel *banner_label;
  GtkWidget *banner_buttons;

  LvDocument *document;
  char *path;
  char *name;
  LvTextFormat format;

  LvContents *contents; /* what the file is known to hold; NULL if it has never been read */
  char *checksum;       /* of the contents that the user's edits are meant to replace */
  LvFileStatus status;
  GFileMonitor *monitor;
  guint check_source;
  gboolean is_checking;

  char *destination; /* of the save in progress, from its first write to its last question */
  GBytes *text_being_saved;
  gboolean saves_again; /* Save was asked for during that save */
  gboolean is_discarded;
  LvConsentFunc consent;
  gpointer consent_data;
};

/* Makes `contents` the page's file, which the text is in step with or is meant to replace. */
void lv_page_use_contents (LvPage *self, LvContents *contents);

/* The same, and replaces the text, keeping the cursor's line and the breakpoints. */
void lv_page_load (LvPage *self, LvContents *contents);

/* The two answers to a change by another program. */
void lv_page_reload (LvPage *self);
void lv_page_keep_edits (LvPage *self);

/* Starts to watch the file at the page's path, or at `real_path` if that is not NULL. */
void lv_page_watch_file (LvPage *self, const char *real_path);

void lv_page_set_status (LvPage *self, LvFileStatus status);

/* Whether the page has been taken out of its window, as work that ends late may find. */
gboolean lv_page_is_gone (LvPage *self);

static inline GtkTextBuffer *
lv_page_get_buffer (LvPage *self)
{
  return GTK_TEXT_BUFFER (lv_document_get_buffer (self->document));
}
