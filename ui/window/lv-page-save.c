/* Saving a page, with the questions that may come before and after the write. Every path through
 * them ends in finish(). */
#include "window/lv-page-private.h"

#include <glib/gi18n-lib.h>

#include "common/lv-dialogs.h"
#include "host/lv-files.h"
#include "window/lv-settings.h"

static void write_destination (LvPage *self, const LvTextFormat *format, gboolean is_cautious);

static void
finish (LvPage *self, gboolean succeeded)
{
  LvConsentFunc consent = self->consent;
  gboolean saves_again = succeeded && self->saves_again;

  g_clear_pointer (&self->destination, g_free);
  g_clear_pointer (&self->text_being_saved, g_bytes_unref);
  self->saves_again = FALSE;
  if (saves_again)
    lv_page_save (self);
  else if (consent != NULL)
    {
      self->consent = NULL;
      consent (self, succeeded && lv_page_may_close (self), self->consent_data);
    }
}

static void
on_remedy_chosen (GtkWidget *widget, const char *answer)
{
  LvPage *self = LV_PAGE (widget);

  if (g_str_equal (answer, "utf-8"))
    write_destination (self, &(LvTextFormat){ .line_ending = self->format.line_ending }, TRUE);
  else if (g_str_equal (answer, "overwrite"))
    write_destination (self, &self->format, FALSE);
  else if (g_str_equal (answer, "save-as"))
    {
      g_clear_pointer (&self->destination, g_free);
      lv_page_save_as (self);
    }
  else
    finish (self, FALSE);
}

static void
offer_remedies (LvPage *self, const GError *error)
{
  g_autofree char *name = g_filename_display_basename (self->destination);
  g_autofree char *heading = g_strdup_printf (_ ("Could Not Save “%s”"), name);
  g_autofree char *body = g_strdup_printf (_ ("Nothing was written: %s."), error->message);
  const LvAnswer cancel = { "cancel", _ ("_Cancel") };
  const LvAnswer save_as = { "save-as", _ ("Save _As…"), ADW_RESPONSE_SUGGESTED };
  LvAnswer answers[4] = { cancel, save_as };

  if (g_error_matches (error, LV_ENCODING_ERROR, LV_ENCODING_ERROR_UNREPRESENTABLE))
    answers[1] = (LvAnswer){ "utf-8", _ ("Save as _UTF-8"), ADW_RESPONSE_SUGGESTED };
  else if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG))
    {
      answers[1] = (LvAnswer){ "overwrite", _ ("_Overwrite"), ADW_RESPONSE_DESTRUCTIVE };
      answers[2] = save_as;
    }
  lv_ask (GTK_WIDGET (self), heading, body, answers, on_remedy_chosen);
}

static void
on_written (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (LvPage) self = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (LvContents) contents = lv_contents_finish (result, &error);
  g_autoptr (GBytes) text = lv_document_ref_text (self->document);

  if (lv_page_is_gone (self))
    return;
  if (contents == NULL)
    {
      offer_remedies (self, error);
      return;
    }
  /* What was typed during the write is still unsaved. */
  gtk_text_buffer_set_modified (lv_page_get_buffer (self),
                                !g_bytes_equal (text, self->text_being_saved));
  lv_page_use_contents (self, contents);
  lv_settings_add_recent (self->path);
  finish (self, TRUE);
}

/* Caution applies to the page's own file only: the chooser has asked about any other. */
static void
write_destination (LvPage *self, const LvTextFormat *format, gboolean is_cautious)
{
  gboolean is_own_file = g_strcmp0 (self->destination, self->path) == 0;

  /* A look at the file that is under way would tell of a time before this write. */
  self->is_checking = FALSE;
  self->format = *format;
  g_clear_pointer (&self->text_being_saved, g_bytes_unref);
  self->text_being_saved = lv_document_ref_text (self->document);
  lv_contents_write (self->destination, self->text_being_saved, &self->format,
                     self->status == LV_FILE_CHANGED ? NULL : self->contents,
                     is_cautious && is_own_file, on_written, g_object_ref (self));
}

static void
on_destination_chosen (GtkWidget *widget, const char *path)
{
  LvPage *self = LV_PAGE (widget);

  if (path == NULL)
    {
      finish (self, FALSE);
      return;
    }
  g_free (self->destination);
  self->destination = g_strdup (path);
  write_destination (self, &self->format, FALSE);
}

/* Returns the new name of the page's file, or of its tab, with another extension. */
static char *
name_with_extension (LvPage *self, const char *extension)
{
  return lv_file_with_extension (self->path ?: lv_document_get_title (self->document), extension);
}

void
lv_page_save_as (LvPage *self)
{
  const char *extension = lv_document_get_language (self->document)->extension;
  g_autofree char *name = name_with_extension (self, extension);

  if (self->destination == NULL)
    lv_ask_destination (GTK_WIDGET (self), _ ("Save As"), self->path ?: name, extension,
                        on_destination_chosen);
}

void
lv_page_save (LvPage *self)
{
  if (self->destination != NULL)
    self->saves_again = TRUE;
  else if (self->path == NULL)
    lv_page_save_as (self);
  else
    {
      self->destination = g_strdup (self->path);
      write_destination (self, &self->format, TRUE);
    }
}

static void
on_compiled_written (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (LvPage) self = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (LvContents) contents = lv_contents_finish (result, &error);

  if (lv_page_is_gone (self))
    return;
  if (contents != NULL)
    lv_show_toast (GTK_WIDGET (self), _ ("The compiled program has been saved"));
  else
    lv_show_error (GTK_WIDGET (self), _ ("Could Not Save the Compiled Program"), error->message);
}

/* Says why, if the text on screen cannot be compiled. */
static gboolean
can_compile (LvPage *self)
{
  if (!lv_document_is_current (self->document))
    lv_show_toast (GTK_WIDGET (self), _ ("The program is still being read: try again in a moment"));
  else if (lv_analysis_first_error (lv_document_get_analysis (self->document)) != NULL)
    lv_show_toast (GTK_WIDGET (self), _ ("A program with errors cannot be compiled: see Problems"));
  else
    return lv_document_get_language (self->document)->saved_extension != NULL;
  return FALSE;
}

static void
on_compiled_destination_chosen (GtkWidget *widget, const char *path)
{
  LvPage *self = LV_PAGE (widget);

  if (g_strcmp0 (path, self->path) == 0)
    lv_show_error (widget, _ ("Could Not Save the Compiled Program"),
                   _ ("It would replace the program’s own text. Choose another name."));
  else if (can_compile (self))
    lv_contents_write_saved (path, lv_document_get_analysis (self->document), on_compiled_written,
                             g_object_ref (self));
}

void
lv_page_save_compiled (LvPage *self)
{
  g_autofree char *name = NULL;

  if (!can_compile (self))
    return;
  name = name_with_extension (self, lv_document_get_language (self->document)->saved_extension);
  lv_choose_destination (GTK_WIDGET (self), _ ("Save Compiled"), name,
                         on_compiled_destination_chosen);
}

static void
on_closing_answered (GtkWidget *widget, const char *answer)
{
  LvPage *self = LV_PAGE (widget);

  self->is_discarded = g_str_equal (answer, "discard");
  if (g_str_equal (answer, "save"))
    lv_page_save (self);
  else
    finish (self, self->is_discarded);
}

void
lv_page_ask_to_close (LvPage *self, LvConsentFunc callback, gpointer data)
{
  const LvAnswer answers[] = { { "cancel", _ ("_Cancel") },
                               { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
                               { "save", _ ("_Save"), ADW_RESPONSE_SUGGESTED },
                               { 0 } };
  g_autofree char *heading = g_strdup_printf (_ ("Save Changes to “%s”?"), lv_page_get_name (self));

  if (lv_page_may_close (self) || self->consent != NULL)
    {
      callback (self, lv_page_may_close (self), data);
      return;
    }
  self->consent = callback;
  self->consent_data = data;
  /* A save that is under way answers the question. */
  if (self->destination == NULL)
    lv_ask (GTK_WIDGET (self), heading, _ ("Changes that are not saved will be lost."), answers,
            on_closing_answered);
}

gboolean
lv_page_may_close (LvPage *self)
{
  return self->destination == NULL && (self->is_discarded || !lv_page_is_unsaved (self));
}

void
lv_page_keep (LvPage *self)
{
  self->is_discarded = FALSE;
  g_signal_emit_by_name (self, "changed");
}
