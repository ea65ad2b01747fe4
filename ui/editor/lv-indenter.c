#include "editor/lv-indenter.h"

#include "common/lv-lines.h"

/* How far back, in characters, a parenthesis is looked for at a key press. */
#define MAX_LOOK_BACK 20000

struct _LvIndenter
{
  GObject parent_instance;
  LvDocument *document;
  gboolean was_outdent; /* whether the line matched `outdents` before the key being handled */
  int outdented_line;   /* the line that was last moved left as it was typed, or -1 */
};

static void implement_indenter (GtkSourceIndenterInterface *interface);

G_DEFINE_FINAL_TYPE_WITH_CODE (LvIndenter, lv_indenter, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (GTK_SOURCE_TYPE_INDENTER, implement_indenter))

static gboolean
line_matches (GtkTextIter place, const char *pattern)
{
  GtkTextIter start = lv_line_start (place);
  GtkTextIter end = lv_line_end (place);
  g_autofree char *text = gtk_text_iter_get_slice (&start, &end);

  return pattern != NULL && g_regex_match_simple (pattern, text, 0, 0);
}

static gboolean
is_outdent (LvIndenter *self, GtkTextIter place)
{
  return line_matches (place, lv_document_get_language (self->document)->outdents);
}

static int
get_indentation (GtkSourceView *view, GtkTextIter place)
{
  place = lv_line_text_start (place);
  return gtk_source_view_get_visual_column (view, &place);
}

/* The line of `place`; or, if that closes parentheses of earlier lines, the first of those. */
static GtkTextIter
find_opening_line (GtkTextIter place)
{
  GtkTextIter iter = lv_line_end (place);
  int unmatched = 0;

  for (int i = 0; i < MAX_LOOK_BACK; i++)
    {
      if (unmatched == 0 && gtk_text_iter_starts_line (&iter))
        return iter;
      if (!gtk_text_iter_backward_char (&iter))
        break;
      if (gtk_text_iter_get_char (&iter) == ')')
        unmatched++;
      else if (gtk_text_iter_get_char (&iter) == '(' && unmatched > 0)
        unmatched--;
    }
  return place;
}

/* The indentation that a line gives to the next one. */
static int
indentation_after (LvIndenter *self, GtkSourceView *view, GtkTextIter place)
{
  const LvLanguage *language = lv_document_get_language (self->document);

  return get_indentation (view, find_opening_line (place))
         + (line_matches (place, language->indents_after) ? language->indent_width : 0);
}

/* Gives the line of `place` an indentation, of tabs if the line before has them, and keeps `place`
 * where it was in the text. */
static void
set_indentation (GtkSourceView *view, GtkTextIter *place, int columns)
{
  GtkTextBuffer *buffer = gtk_text_iter_get_buffer (place);
  GtkTextMark *mark = gtk_text_buffer_create_mark (buffer, NULL, place, FALSE);
  GtkTextIter above = lv_line_at (buffer, MAX (gtk_text_iter_get_line (place) - 1, 0));
  GtkTextIter start = lv_line_start (*place);
  GtkTextIter end = lv_line_text_start (*place);
  int tab_width = gtk_source_view_get_tab_width (view);
  int n_tabs = gtk_text_iter_get_char (&above) == '\t' ? columns / tab_width : 0;
  g_autofree char *blanks = g_strnfill (n_tabs + columns - n_tabs * tab_width, ' ');

  memset (blanks, '\t', n_tabs);
  gtk_text_buffer_delete (buffer, &start, &end);
  gtk_text_buffer_insert (buffer, &start, blanks, -1);
  gtk_text_buffer_get_iter_at_mark (buffer, place, mark);
  gtk_text_buffer_delete_mark (buffer, mark);
}

static int
one_level_less (LvIndenter *self, int columns)
{
  return MAX (columns - (int)lv_document_get_language (self->document)->indent_width, 0);
}

static void
indent_new_line (LvIndenter *self, GtkSourceView *view, GtkTextIter *place)
{
  GtkTextIter above = *place;
  int columns;

  gtk_text_iter_backward_line (&above);
  columns = indentation_after (self, view, above);

  /* Text that was only pushed down keeps the indentation that it had. */
  if (lv_line_is_blank (above))
    columns += get_indentation (view, *place);
  else if (is_outdent (self, *place))
    columns = one_level_less (self, columns);
  set_indentation (view, place, columns);
  self->outdented_line = -1;
}

/* Moves a line left when it becomes one that closes a block, unless the user has moved it already;
 * and back if the word goes on, as from `else` to `elsewhere`. */
static void
indent_typed_line (LvIndenter *self, GtkSourceView *view, GtkTextIter *place)
{
  int line = gtk_text_iter_get_line (place);
  GtkTextIter above = *place;
  int natural;

  if (line == 0 || is_outdent (self, *place) == self->was_outdent)
    return;
  do
    gtk_text_iter_backward_line (&above);
  while (lv_line_is_blank (above) && !gtk_text_iter_is_start (&above));
  natural = indentation_after (self, view, above);
  if (!self->was_outdent && get_indentation (view, *place) == natural)
    {
      set_indentation (view, place, one_level_less (self, natural));
      self->outdented_line = line;
    }
  else if (self->was_outdent && self->outdented_line == line)
    set_indentation (view, place, natural);
}

static gboolean
lv_indenter_is_trigger (GtkSourceIndenter *indenter, GtkSourceView *view, const GtkTextIter *place,
                        GdkModifierType state, guint key)
{
  LvIndenter *self = LV_INDENTER (indenter);

  if (state & (GDK_CONTROL_MASK | GDK_ALT_MASK | GDK_SUPER_MASK))
    return FALSE;
  self->was_outdent = is_outdent (self, *place);
  if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
    return !(state & GDK_SHIFT_MASK);
  return g_unichar_isprint (gdk_keyval_to_unicode (key));
}

static void
lv_indenter_indent (GtkSourceIndenter *indenter, GtkSourceView *view, GtkTextIter *place)
{
  if (gtk_text_iter_starts_line (place))
    indent_new_line (LV_INDENTER (indenter), view, place);
  else
    indent_typed_line (LV_INDENTER (indenter), view, place);
}

GtkSourceIndenter *
lv_indenter_new (LvDocument *document)
{
  LvIndenter *self = g_object_new (LV_TYPE_INDENTER, NULL);

  self->document = g_object_ref (document);
  return GTK_SOURCE_INDENTER (self);
}

static void
implement_indenter (GtkSourceIndenterInterface *interface)
{
  interface->is_trigger = lv_indenter_is_trigger;
  interface->indent = lv_indenter_indent;
}

static void
lv_indenter_finalize (GObject *object)
{
  g_object_unref (LV_INDENTER (object)->document);
  G_OBJECT_CLASS (lv_indenter_parent_class)->finalize (object);
}

static void
lv_indenter_class_init (LvIndenterClass *class)
{
  G_OBJECT_CLASS (class)->finalize = lv_indenter_finalize;
}

static void
lv_indenter_init (LvIndenter *self)
{
  self->outdented_line = -1;
}
