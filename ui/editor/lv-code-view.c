#include "editor/lv-code-view.h"

#include "common/lv-lines.h"
#include "editor/lv-colouring.h"
#include "editor/lv-completion.h"
#include "editor/lv-indentation.h"
#include "editor/lv-indenter.h"
#include "editor/lv-margin.h"
#include "editor/lv-wrapping.h"

struct _LvCodeView
{
  GtkSourceView parent_instance;
  LvDocument *document;
  LvHighlights *highlights;
  LvColouring *colouring;
  gboolean is_fresh;        /* whether the text was loaded and has yet to be scrolled into place */
  graphene_point_t pointer; /* where it last was */
  gboolean is_previewing;   /* whether another view's hover has taken this one from `home` */
  graphene_point_t home;
  guint idle;
};

G_DEFINE_FINAL_TYPE (LvCodeView, lv_code_view, GTK_SOURCE_TYPE_VIEW)

LvHighlights *
lv_code_view_get_highlights (LvCodeView *self)
{
  return self->highlights;
}

static void
scroll_to (LvCodeView *self, GtkTextMark *mark, double margin, double alignment)
{
  GtkTextView *view = GTK_TEXT_VIEW (self);
  GtkTextIter top, bottom, place;
  gboolean is_far;

  /* A view that has no size yet would scroll too far; it catches up when it gets one. */
  self->is_fresh = gtk_widget_get_height (GTK_WIDGET (self)) == 0;
  if (self->is_fresh)
    return;
  lv_visible_lines (view, &top, &bottom);
  gtk_text_buffer_get_iter_at_mark (gtk_text_view_get_buffer (view), &place, mark);
  is_far = gtk_text_iter_compare (&place, &top) < 0 || gtk_text_iter_compare (&place, &bottom) > 0;
  gtk_text_view_scroll_to_mark (view, mark, margin, is_far, alignment, 0.3);
}

void
lv_code_view_reveal (LvCodeView *self, GtkTextMark *mark)
{
  scroll_to (self, mark, 0.08, 0.9);
}

/* Returns whether there is a highlight of that kind. */
static gboolean
reveal_kind (LvCodeView *self, LvHighlightKind kind)
{
  const LvHighlight *highlight = lv_highlights_find (self->highlights, kind);

  if (highlight != NULL)
    lv_code_view_reveal (self, highlight->start);
  return highlight != NULL;
}

/* Unless lines wrap, the view goes to the start of the step's line, so it never scrolls sideways.
 */
static gboolean
reveal_moment (LvCodeView *self)
{
  GtkTextView *view = GTK_TEXT_VIEW (self);
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (view);
  const LvHighlight *highlight = lv_highlights_find (self->highlights, LV_HIGHLIGHT_STEP)
                                     ?: lv_highlights_find (self->highlights, LV_HIGHLIGHT_FAILURE);
  GtkTextIter place;

  if (highlight == NULL)
    return FALSE;
  gtk_text_buffer_get_iter_at_mark (buffer, &place, highlight->start);
  if (gtk_text_view_get_wrap_mode (view) == GTK_WRAP_NONE)
    place = lv_line_start (place);

  GtkTextMark *mark = gtk_text_buffer_create_mark (buffer, NULL, &place, TRUE);

  scroll_to (self, mark, 0.2, 0);
  gtk_text_buffer_delete_mark (buffer, mark);
  return TRUE;
}

/* While a stage is stepped, long lines wrap, so that both their start and the step can be seen. */
static void
follow_stage (LvCodeView *self)
{
  lv_wrapping_set (GTK_TEXT_VIEW (self), lv_document_get_stage (self->document) != LV_STAGE_NONE);
}

static void
follow_moment (LvCodeView *self)
{
  if (reveal_moment (self))
    self->is_previewing = FALSE;
}

static void
follow_selection (LvCodeView *self)
{
  reveal_kind (self, LV_HIGHLIGHT_SELECTION);
  self->is_previewing = FALSE;
}

/* A hover is only a preview, so the view goes back to where it was when that ends. */
static void
follow_hover (LvCodeView *self)
{
  GtkAdjustment *across = gtk_scrollable_get_hadjustment (GTK_SCROLLABLE (self));
  GtkAdjustment *down = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self));
  gboolean was_previewing = self->is_previewing;

  if (!was_previewing)
    graphene_point_init (&self->home, gtk_adjustment_get_value (across),
                         gtk_adjustment_get_value (down));
  self->is_previewing = lv_document_get_hover (self->document)->origin != self
                        && reveal_kind (self, LV_HIGHLIGHT_HOVER);
  if (was_previewing && !self->is_previewing)
    {
      gtk_adjustment_set_value (across, self->home.x);
      gtk_adjustment_set_value (down, self->home.y);
    }
}

static void
note_loading (LvCodeView *self)
{
  self->is_fresh = TRUE;
}

/* Whoever loads a text may put the cursor back where it once was, or start to step. */
static gboolean
show_first_place (gpointer data)
{
  LvCodeView *self = data;
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (GTK_TEXT_VIEW (self));

  self->idle = 0;
  if (self->is_fresh && lv_document_is_current (self->document) && !reveal_moment (self))
    lv_code_view_reveal (self, gtk_text_buffer_get_insert (buffer));
  return G_SOURCE_REMOVE;
}

/* Scrolling may ask for a new size, which must not happen while one is being given. */
static void
queue_first_place (LvCodeView *self)
{
  if (self->is_fresh && self->idle == 0)
    self->idle = g_idle_add_full (G_PRIORITY_HIGH_IDLE, show_first_place, self, NULL);
}

/* The step bar and a stage's panes take their room after the view has scrolled to the step. */
static void
follow_size (LvCodeView *self)
{
  if (self->document != NULL && lv_document_get_stage (self->document) != LV_STAGE_NONE)
    self->is_fresh = TRUE;
  queue_first_place (self);
}

static void
follow_language (LvCodeView *self)
{
  guint width = lv_document_get_language (self->document)->indent_width;

  gtk_source_view_set_indent_width (GTK_SOURCE_VIEW (self), width > 0 ? width : LV_TAB_WIDTH);
}

/* The token at a point of the widget, or NULL. */
static const LvToken *
token_at (LvCodeView *self, int x, int y)
{
  GtkTextView *view = GTK_TEXT_VIEW (self);
  const LvTokens *tokens;
  GtkTextIter place;
  guint32 offset;
  guint next;

  gtk_text_view_window_to_buffer_coords (view, GTK_TEXT_WINDOW_WIDGET, x, y, &x, &y);
  if (!lv_document_is_current (self->document)
      || !gtk_text_view_get_iter_at_position (view, &place, NULL, x, y))
    return NULL;
  tokens = &lv_document_get_analysis (self->document)->tokens;
  offset = lv_document_get_offset (self->document, &place);
  next = lv_tokens_find (tokens, offset + 1);
  return next > 0 && offset < tokens->items[next - 1].span.end ? &tokens->items[next - 1] : NULL;
}

static void
on_pointer_left (LvCodeView *self)
{
  if (lv_document_get_hover (self->document)->origin == self)
    lv_document_set_hover (self->document, NULL);
}

static void
on_pointer_moved (LvCodeView *self, double x, double y)
{
  const LvToken *token;

  /* GTK also reports a motion when the text moves under a pointer that is at rest. */
  if (graphene_point_equal (&self->pointer, &GRAPHENE_POINT_INIT (x, y)))
    return;
  graphene_point_init (&self->pointer, x, y);
  token = token_at (self, x, y);
  if (token == NULL)
    on_pointer_left (self);
  else
    lv_document_set_hover (self->document,
                           &(LvSelection){ .span = token->span, .token = token, .origin = self });
}

/* The context menu acts at the cursor, which GTK would leave where it was. */
static void
on_menu_pressed (LvCodeView *self, int n_presses, double x, double y)
{
  GtkTextView *view = GTK_TEXT_VIEW (self);
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (view);
  GtkTextIter place;
  int across, down;

  gtk_text_view_window_to_buffer_coords (view, GTK_TEXT_WINDOW_WIDGET, x, y, &across, &down);
  gtk_text_view_get_iter_at_location (view, &place, across, down);
  if (!gtk_text_buffer_get_has_selection (buffer))
    gtk_text_buffer_place_cursor (buffer, &place);
}

static gboolean
lv_code_view_query_tooltip (GtkWidget *widget, int x, int y, gboolean by_keyboard,
                            GtkTooltip *tooltip)
{
  GtkTextView *view = GTK_TEXT_VIEW (widget);
  g_autofree char *markup = NULL;

  gtk_text_view_window_to_buffer_coords (view, GTK_TEXT_WINDOW_WIDGET, x, y, &x, &y);
  markup = lv_highlights_describe_point (LV_CODE_VIEW (widget)->highlights, view, x, y);
  gtk_tooltip_set_markup (tooltip, markup);
  return markup != NULL;
}

static void
lv_code_view_snapshot_layer (GtkTextView *view, GtkTextViewLayer layer, GtkSnapshot *snapshot)
{
  const GPtrArray *highlights = lv_highlights_list (LV_CODE_VIEW (view)->highlights);

  GTK_TEXT_VIEW_CLASS (lv_code_view_parent_class)->snapshot_layer (view, layer, snapshot);
  for (guint i = 0; i < highlights->len; i++)
    lv_highlight_draw (highlights->pdata[i], view, layer, snapshot);
}

static void
update_colouring (LvCodeView *self)
{
  if (self->colouring != NULL)
    lv_colouring_queue_update (self->colouring);
}

/* The window's going into presentation is seen here, as a change of the font's size. */
static void
lv_code_view_css_changed (GtkWidget *widget, GtkCssStyleChange *change)
{
  GTK_WIDGET_CLASS (lv_code_view_parent_class)->css_changed (widget, change);
  update_colouring (LV_CODE_VIEW (widget));
}

static void
watch (LvCodeView *self, gpointer object, const char *signal, GCallback callback)
{
  g_signal_connect_object (object, signal, callback, self, G_CONNECT_SWAPPED);
}

static void
watch_scrolling (LvCodeView *self)
{
  GtkAdjustment *down = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self));

  watch (self, down, "value-changed", G_CALLBACK (update_colouring));
  watch (self, down, "notify::page-size", G_CALLBACK (update_colouring));
  watch (self, down, "notify::page-size", G_CALLBACK (follow_size));
}

LvCodeView *
lv_code_view_new (LvDocument *document)
{
  LvCodeView *self =
      g_object_new (LV_TYPE_CODE_VIEW, "buffer", lv_document_get_buffer (document), NULL);
  g_autoptr (GtkSourceIndenter) indenter = lv_indenter_new (document);

  self->document = g_object_ref (document);
  self->highlights = lv_highlights_new (document);
  self->colouring = lv_colouring_new (GTK_TEXT_VIEW (self), document);
  lv_margin_attach (GTK_SOURCE_VIEW (self), document, self->highlights);
  lv_completion_attach (GTK_SOURCE_VIEW (self), document);
  gtk_source_view_set_indenter (GTK_SOURCE_VIEW (self), indenter);
  follow_language (self);
  note_loading (self);
  g_object_bind_property (document, "editable", self, "editable", G_BINDING_SYNC_CREATE);

  /* The highlights connected first, so they are up to date when these are called. */
  watch (self, self->highlights, "changed", G_CALLBACK (gtk_widget_queue_draw));
  watch (self, document, "moment-changed", G_CALLBACK (follow_moment));
  watch (self, document, "stage-changed", G_CALLBACK (follow_stage));
  watch (self, document, "selection-changed", G_CALLBACK (follow_selection));
  watch (self, document, "hover-changed", G_CALLBACK (follow_hover));
  watch (self, document, "notify::language", G_CALLBACK (follow_language));
  watch (self, document, "notify::editable", G_CALLBACK (note_loading));
  watch (self, document, "analysed", G_CALLBACK (queue_first_place));
  return self;
}

static void
lv_code_view_dispose (GObject *object)
{
  g_clear_object (&LV_CODE_VIEW (object)->colouring);
  g_clear_handle_id (&LV_CODE_VIEW (object)->idle, g_source_remove);
  G_OBJECT_CLASS (lv_code_view_parent_class)->dispose (object);
  g_clear_object (&LV_CODE_VIEW (object)->highlights);
  g_clear_object (&LV_CODE_VIEW (object)->document);
}

static void
lv_code_view_class_init (LvCodeViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lv_code_view_dispose;
  GTK_TEXT_VIEW_CLASS (class)->snapshot_layer = lv_code_view_snapshot_layer;
  widget_class->css_changed = lv_code_view_css_changed;
  widget_class->query_tooltip = lv_code_view_query_tooltip;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/editor/lv-code-view.ui");
  gtk_widget_class_bind_template_callback (widget_class, on_pointer_moved);
  gtk_widget_class_bind_template_callback (widget_class, on_pointer_left);
  gtk_widget_class_bind_template_callback (widget_class, on_menu_pressed);
  gtk_widget_class_bind_template_callback (widget_class, watch_scrolling);
}

static void
lv_code_view_init (LvCodeView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_source_view_set_tab_width (GTK_SOURCE_VIEW (self), LV_TAB_WIDTH);
}
