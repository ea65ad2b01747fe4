#include "common/lv-latex-file.h"

#include <glib/gi18n-lib.h>

#include "common/lv-dialogs.h"
#include "host/lv-files.h"

/* The pane holds the text while the file is being chosen. */
#define LATEX_KEY "lv-latex"

static void
write_file (GtkWidget *pane, const char *path)
{
  g_autoptr (GError) error = NULL;

  if (lv_file_write (path, g_object_get_data (G_OBJECT (pane), LATEX_KEY), &error))
    lv_show_toast (pane, _ ("Exported as LaTeX"));
  else
    lv_show_error (pane, _ ("Cannot Export as LaTeX"), error->message);
}

void
lv_latex_file_save (LvPane *pane, char *latex)
{
  g_autofree char *suggestion =
      g_strconcat (lv_document_get_title (lv_pane_get_document (pane)), ".tex", NULL);

  g_object_set_data_full (G_OBJECT (pane), LATEX_KEY, g_bytes_new_take (latex, strlen (latex)),
                          (GDestroyNotify)g_bytes_unref);
  lv_choose_destination (GTK_WIDGET (pane), _ ("Export as LaTeX"), suggestion, write_file);
}
