#include "common/lv-passage.h"

#include "common/lv-palette.h"
#include "common/lv-scrolling.h"

/* In pixels: how far the rest of a wrapped line is set in. */
#define HANGING_INDENT 40

struct _LvPassage
{
  AdwBin parent_instance;

  GtkTextView *view;
  GtkTextBuffer *buffer;
  GtkTextTag *tags[LV_N_PASSAGE_STYLES];
  GtkTextTag *sign;
  GtkTextMark *place;
  char *text;
  guint idle;
};

G_DEFINE_FINAL_TYPE (LvPassage, lv_passage, ADW_TYPE_BIN)

void
lv_passage_set_title (LvPassage *self, const char *title)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_LABEL, title,
                                  -1);
}

void
lv_passage_set_text (LvPassage *self, const char *text)
{
  g_free (self->text);
  self->text = g_strdup (text);
  gtk_text_buffer_set_text (self->buffer, text, -1);
}

static GtkTextIter
iter_at (LvPassage *self, guint32 offset)
{
  GtkTextIter iter;

  gtk_text_buffer_get_iter_at_offset (self->buffer, &iter, g_utf8_strlen (self->text, offset));
  return iter;
}

/* Each line is tagged by itself. GTK may draw the line after the cursor's in a stale style, unless
 * a tag starts with it. */
void
lv_passage_mark (LvPassage *self, LvPassageStyle style, LvSpan span)
{
  for (guint32 at = span.start; at < span.end;)
    {
      guint32 stop = MIN (at + strcspn (self->text + at, "\n"), span.end);
      GtkTextIter start = iter_at (self, at), end = iter_at (self, stop);

      gtk_text_buffer_apply_tag (self->buffer, self->tags[style], &start, &end);
      at = stop + 1;
    }
}

void
lv_passage_insert (LvPassage *self, guint32 offset, const char *sign)
{
  GtkTextIter place = iter_at (self, offset);

  gtk_text_buffer_insert_with_tags (self->buffer, &place, sign, -1, self->sign, NULL);
}

static gboolean
scroll (gpointer data)
{
  LvPassage *self = data;

  self->idle = 0;
  if (gtk_widget_get_height (GTK_WIDGET (self->view)) > 0)
    gtk_text_view_scroll_to_mark (self->view, self->place, 0, TRUE, 0, 0.45);
  return G_SOURCE_REMOVE;
}

/* Scrolling may ask for a new size, which must not happen while one is being given. */
static void
scroll_soon (LvPassage *self)
{
  if (self->idle == 0)
    self->idle = g_idle_add_full (G_PRIORITY_HIGH_IDLE, scroll, self, NULL);
}

void
lv_passage_reveal (LvPassage *self, guint32 offset)
{
  GtkTextIter place = iter_at (self, offset);

  gtk_text_buffer_move_mark (self->buffer, self->place, &place);
  gtk_text_buffer_place_cursor (self->buffer, &place);
  scroll_soon (self);
}

/* A change of style, and going into presentation, are both seen here. */
static void
lv_passage_css_changed (GtkWidget *widget, GtkCssStyleChange *change)
{
  LvPassage *self = LV_PASSAGE (widget);
  GtkSourceStyleScheme *scheme = lv_palette_scheme_for (widget);
  GdkRGBA literal = lv_palette_style_colour (scheme, lv_palette_style (LV_CATEGORY_STRING));
  GdkRGBA sign = lv_palette_style_colour (scheme, lv_palette_style (LV_CATEGORY_OPERATOR));

  GTK_WIDGET_CLASS (lv_passage_parent_class)->css_changed (widget, change);
  g_object_set (self->tags[LV_PASSAGE_LITERAL], "foreground-rgba", &literal, NULL);
  g_object_set (self->sign, "foreground-rgba", &sign, NULL);
}

static gboolean
lv_passage_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (LV_PASSAGE (widget)->view));
}

static void
lv_passage_finalize (GObject *object)
{
  g_free (LV_PASSAGE (object)->text);
  G_OBJECT_CLASS (lv_passage_parent_class)->finalize (object);
}

static void
lv_passage_dispose (GObject *object)
{
  G_OBJECT_CLASS (lv_passage_parent_class)->dispose (object);
  g_clear_handle_id (&LV_PASSAGE (object)->idle, g_source_remove);
}

static void
lv_passage_class_init (LvPassageClass *class)
{
  G_OBJECT_CLASS (class)->dispose = lv_passage_dispose;
  G_OBJECT_CLASS (class)->finalize = lv_passage_finalize;
  GTK_WIDGET_CLASS (class)->css_changed = lv_passage_css_changed;
  GTK_WIDGET_CLASS (class)->grab_focus = lv_passage_grab_focus;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (class), "passage");
}

/* The grounds are translucent, so they suit any style. */
static void
make_tags (LvPassage *self)
{
  GtkTextBuffer *buffer = self->buffer;

  self->tags[LV_PASSAGE_BAND] = gtk_text_buffer_create_tag (buffer, NULL, "paragraph-background",
                                                            "rgba(53,132,228,0.16)", NULL);
  self->tags[LV_PASSAGE_MARK] =
      gtk_text_buffer_create_tag (buffer, NULL, "background", "rgba(245,194,17,0.4)", NULL);
  self->tags[LV_PASSAGE_STRONG] =
      gtk_text_buffer_create_tag (buffer, NULL, "weight", PANGO_WEIGHT_BOLD, NULL);
  self->tags[LV_PASSAGE_LITERAL] = gtk_text_buffer_create_tag (buffer, NULL, NULL);
  self->sign = gtk_text_buffer_create_tag (buffer, NULL, "weight", PANGO_WEIGHT_BOLD, NULL);
}

static void
lv_passage_init (LvPassage *self)
{
  GtkScrolledWindow *scroller =
      g_object_new (GTK_TYPE_SCROLLED_WINDOW, "vexpand", TRUE, "focusable", FALSE, NULL);
  GtkTextIter start;

  self->view =
      g_object_new (GTK_TYPE_TEXT_VIEW, "editable", FALSE, "monospace", TRUE, "accepts-tab", FALSE,
                    "wrap-mode", GTK_WRAP_WORD_CHAR, "indent", -HANGING_INDENT, "left-margin", 10,
                    "right-margin", 6, "top-margin", 4, "bottom-margin", 4, NULL);
  self->buffer = gtk_text_view_get_buffer (self->view);
  gtk_text_buffer_set_enable_undo (self->buffer, FALSE);
  gtk_text_buffer_get_start_iter (self->buffer, &start);
  self->place = gtk_text_buffer_create_mark (self->buffer, NULL, &start, TRUE);
  make_tags (self);
  lv_scrolling_attach (scroller, self->view);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (scroller));
  g_signal_connect_object (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view)),
                           "notify::page-size", G_CALLBACK (scroll_soon), self, G_CONNECT_SWAPPED);
}
