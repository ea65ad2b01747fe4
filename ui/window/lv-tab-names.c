#include "window/lv-tab-names.h"

#include <glib/gi18n-lib.h>

static LvPage *
page_at (AdwTabView *view, guint position)
{
  return LV_PAGE (adw_tab_page_get_child (adw_tab_view_get_nth_page (view, (int)position)));
}

/* The longest ending of `path` that `other` has too, in whole names and with its first slash. */
static const char *
find_shared_ending (const char *path, const char *other)
{
  const char *ending = path;

  while (*ending != '\0' && !g_str_has_suffix (other, ending))
    ending += 1 + strcspn (ending + 1, G_DIR_SEPARATOR_S);
  return ending;
}

/* Returns the new names of the last folders of `path`, as many as set it apart from the other open
 * files of its name; or NULL if there are none. */
static char *
find_telling_folders (AdwTabView *view, const char *path)
{
  const char *name = strrchr (path, G_DIR_SEPARATOR);
  const char *start = name + 1;

  for (int i = 0; i < adw_tab_view_get_n_pages (view); i++)
    {
      const char *other = lv_page_get_path (page_at (view, i));

      if (other != NULL && !g_str_equal (other, path))
        start = MIN (start, find_shared_ending (path, other));
    }
  if (start > name)
    return NULL;
  while (start > path && start[-1] != G_DIR_SEPARATOR)
    start--;

  g_autofree char *folders = g_strndup (start, MAX (name - start, 1));

  return g_filename_display_name (folders);
}

static char *
make_stem (AdwTabView *view, LvPage *page)
{
  const char *title = lv_document_get_title (lv_page_get_document (page));
  const char *path = lv_page_get_path (page);
  g_autofree char *folders = path != NULL ? find_telling_folders (view, path) : NULL;

  return folders != NULL ? g_strdup_printf ("%s — %s", title, folders) : g_strdup (title);
}

/* A page keeps its number while it has namesakes, so that closing one renames no other. */
static guint
get_number (LvPage *page)
{
  return GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (page), "number"));
}

/* Whether another page with the stem of that at `position` has `number`; or any number, for 0. */
static gboolean
has_namesake (AdwTabView *view, GStrv stems, guint position, guint number)
{
  for (guint i = 0; stems[i] != NULL; i++)
    if (i != position && g_str_equal (stems[i], stems[position])
        && (number == 0 || get_number (page_at (view, i)) == number))
      return TRUE;
  return FALSE;
}

static guint
choose_number (AdwTabView *view, GStrv stems, guint position)
{
  guint number =
      has_namesake (view, stems, position, 0) ? get_number (page_at (view, position)) : 1;

  if (number == 0 || has_namesake (view, stems, position, number))
    for (number = 1; has_namesake (view, stems, position, number);)
      number++;
  return number;
}

static void
label_tab (AdwTabPage *tab, LvPage *page)
{
  const char *name = lv_page_get_name (page);
  g_autofree char *path =
      lv_page_get_path (page) != NULL ? g_filename_display_name (lv_page_get_path (page)) : NULL;
  g_autofree char *tooltip = g_markup_escape_text (path ?: name, -1);
  g_autofree char *marked = g_strconcat (lv_page_is_unsaved (page) ? "• " : "", name, NULL);
  g_autofree char *deleted = g_strdup_printf (_ ("%s (deleted)"), marked);

  adw_tab_page_set_title (tab, lv_page_is_deleted (page) ? deleted : marked);
  adw_tab_page_set_tooltip (tab, tooltip);
}

void
lv_tab_names_update (AdwTabView *view)
{
  guint n_pages = adw_tab_view_get_n_pages (view);
  g_auto (GStrv) stems = g_new0 (char *, n_pages + 1);

  for (guint i = 0; i < n_pages; i++)
    stems[i] = make_stem (view, page_at (view, i));
  for (guint i = 0; i < n_pages; i++)
    {
      LvPage *page = page_at (view, i);
      guint number = choose_number (view, stems, i);
      g_autofree char *numbered = g_strdup_printf ("%s (%u)", stems[i], number);

      g_object_set_data (G_OBJECT (page), "number", GUINT_TO_POINTER (number));
      lv_page_set_name (page, number > 1 ? numbered : stems[i]);
      label_tab (adw_tab_view_get_nth_page (view, (int)i), page);
    }
}
