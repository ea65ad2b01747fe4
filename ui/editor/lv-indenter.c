#include "editor/lv-indenter.h"

#include "common/lv-lines.h"
#include "editor/lv-indentation.h"

/* How far back, in characters, a bracket is looked for at a key press. */
#define MAX_LOOK_BACK 20000

struct _LvIndenter
{
  GObject parent_instance;
  LvDocument *document;
  int outdented_line; /* the line that was last moved as it was typed, or -1 */
};

static void implement_indenter (GtkSourceIndenterInterface *interface);

G_DEFINE_FINAL_TYPE_WITH_CODE (LvIndenter, lv_indenter, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (GTK_SOURCE_TYPE_INDENTER, implement_indenter))

/* Whether the line of `place` closes a block, if the `n_left_out` characters before `place` are
 * not counted. */
static gboolean
is_outdent (LvIndenter *self, GtkTextIter place, int n_left_out)
{
  GtkTextIter start = lv_line_start (place), end = lv_line_end (place), gap = place;

  gtk_text_iter_backward_chars (&gap, n_left_out);

  g_autofree char *before = gtk_text_iter_get_slice (&start, &gap);
  g_autofree char *after = gtk_text_iter_get_slice (&place, &end);
  g_autofree char *line = g_strconcat (before, after, NULL);

  return lv_indentation_matches (lv_document_get_language (self->document)->outdents, line);
}

static int
get_indentation (GtkSourceView *view, GtkTextIter place)
{
  place = lv_line_text_start (place);
  return gtk_source_view_get_visual_column (view, &place);
}

static LvIndentation
find_indentation (LvIndenter *self, GtkTextIter place)
{
  GtkTextIter start = place, end = lv_line_end (place);

  gtk_text_iter_backward_chars (&start, MAX_LOOK_BACK);
  start = lv_line_start (start);

  g_autofree char *text = gtk_text_iter_get_slice (&start, &end);

  return lv_indentation_find (lv_document_get_language (self->document), text);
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

static void
indent_new_line (LvIndenter *self, GtkSourceView *view, GtkTextIter *place)
{
  LvIndentation wanted = find_indentation (self, *place);
  GtkTextIter above = *place;
  int columns = is_outdent (self, *place, 0) ? wanted.closing : wanted.usual;

  /* Text that was only pushed down keeps the indentation that it had. */
  gtk_text_iter_backward_line (&above);
  if (lv_line_is_blank (above))
    columns = get_indentation (view, above) + get_indentation (view, *place);
  set_indentation (view, place, columns);
  self->outdented_line = -1;
}

/* Moves a line when it becomes one that closes a block, unless the user has moved it already; and
 * back if the word goes on, as from `else` to `elsewhere`. */
static void
indent_typed_line (LvIndenter *self, GtkSourceView *view, GtkTextIter *place)
{
  int line = gtk_text_iter_get_line (place);
  gboolean was_outdent = is_outdent (self, *place, 1);

  if (is_outdent (self, *place, 0) == was_outdent)
    return;

  LvIndentation wanted = find_indentation (self, *place);

  if (!was_outdent && get_indentation (view, *place) == wanted.usual)
    {
      set_indentation (view, place, wanted.closing);
      self->outdented_line = line;
    }
  else if (was_outdent && self->outdented_line == line)
    set_indentation (view, place, wanted.usual);
}

/* Only the key is looked at. GtkSourceView calls this before it inserts the character, but since
 * 5.12 after that, and with a `place` that is no longer valid. */
static gboolean
lv_indenter_is_trigger (GtkSourceIndenter *indenter, GtkSourceView *view, const GtkTextIter *place,
                        GdkModifierType state, guint key)
{
  if (state & (GDK_CONTROL_MASK | GDK_ALT_MASK | GDK_SUPER_MASK))
    return FALSE;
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
