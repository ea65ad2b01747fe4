#include "common/lv-markup.h"

static void
append_text (GString *markup, const char *text, gssize length)
{
  g_autofree char *escaped = g_markup_escape_text (text, length);

  g_string_append (markup, escaped);
}

/* A quotation is never empty, so that a quoted backtick is one too. */
static const char *
find_closer (const char *opener)
{
  return opener[1] != '\0' ? strchr (opener + 2, '`') : NULL;
}

char *
lv_markup_from_message (const char *message)
{
  GString *markup = g_string_new (NULL);
  const char *opener;
  const char *closer;

  while ((opener = strchr (message, '`')) != NULL && (closer = find_closer (opener)) != NULL)
    {
      append_text (markup, message, opener - message);
      g_string_append (markup, "<span face='monospace' bgcolor='#808080' bgalpha='16%'>");
      append_text (markup, opener + 1, closer - opener - 1);
      g_string_append (markup, "</span>");
      message = closer + 1;
    }
  append_text (markup, message, -1);
  return g_string_free (markup, FALSE);
}

void
lv_markup_set_label (GtkLabel *label, const char *message)
{
  g_autofree char *markup = lv_markup_from_message (message != NULL ? message : "");

  gtk_label_set_markup (label, markup);
  gtk_widget_set_visible (GTK_WIDGET (label), message != NULL);
}
