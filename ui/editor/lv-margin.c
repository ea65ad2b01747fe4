#include "editor/lv-margin.h"

#include <glib/gi18n-lib.h>

enum
{
  COLUMN_RUN,
  COLUMN_PROBLEMS,
  N_COLUMNS
};

/* The pixels before and between the columns. */
#define GAP 3

struct _LvMargin
{
  GtkSourceGutterRenderer parent_instance;
  LvDocument *document;
  LvHighlights *highlights;
};

G_DEFINE_FINAL_TYPE (LvMargin, lv_margin, GTK_SOURCE_TYPE_GUTTER_RENDERER)

static GtkTextView *
get_view (LvMargin *self)
{
  return GTK_TEXT_VIEW (gtk_source_gutter_renderer_get_view (GTK_SOURCE_GUTTER_RENDERER (self)));
}

/* Icons grow with the text. */
static int
get_icon_size (LvMargin *self)
{
  PangoContext *context = gtk_widget_get_pango_context (GTK_WIDGET (self));
  PangoFontMetrics *metrics = pango_context_get_metrics (context, NULL, NULL);
  int size = PANGO_PIXELS (pango_font_metrics_get_ascent (metrics));

  pango_font_metrics_unref (metrics);
  return size;
}

static void
lv_margin_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                   int *natural, int *minimum_baseline, int *natural_baseline)
{
  int width = N_COLUMNS * (GAP + get_icon_size (LV_MARGIN (widget)));

  *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? width : 0;
}

static void
draw_icon (LvMargin *self, GtkSnapshot *snapshot, const char *name, LvHighlightKind kind,
           int column, int middle)
{
  GtkWidget *widget = GTK_WIDGET (self);
  int size = get_icon_size (self);
  int top = middle - size / 2;
  GdkRGBA colour = lv_highlight_colour (kind, get_view (self));
  g_autoptr (GtkIconPaintable) icon = gtk_icon_theme_lookup_icon (
      gtk_icon_theme_get_for_display (gtk_widget_get_display (widget)), name, NULL, size,
      gtk_widget_get_scale_factor (widget), GTK_TEXT_DIR_LTR, 0);

  gtk_snapshot_save (snapshot);
  gtk_snapshot_translate (snapshot, &GRAPHENE_POINT_INIT (GAP + column * (GAP + size), top));
  gtk_symbolic_paintable_snapshot_symbolic (GTK_SYMBOLIC_PAINTABLE (icon), snapshot, size, size,
                                            (GdkRGBA[]){ colour, colour, colour, colour }, 4);
  gtk_snapshot_restore (snapshot);
}

static gboolean
has_breakpoint (LvMargin *self, int line)
{
  g_autoptr (GSList) marks = gtk_source_buffer_get_source_marks_at_line (
      lv_document_get_buffer (self->document), line, LV_BREAKPOINT_CATEGORY);

  return marks != NULL;
}

static const char *
icon_of_problem (const LvHighlight *highlight)
{
  if (highlight->problem->replacement != NULL)
    return "lv-mend-symbolic";
  return highlight->kind == LV_HIGHLIGHT_ERROR ? "lv-error-symbolic" : "lv-warning-symbolic";
}

static void
lv_margin_snapshot_line (GtkSourceGutterRenderer *renderer, GtkSnapshot *snapshot,
                         GtkSourceGutterLines *lines, guint line)
{
  LvMargin *self = LV_MARGIN (renderer);
  const LvHighlight *problem = lv_highlights_problem_in_line (self->highlights, line);
  const LvHighlight *step = lv_highlights_find (self->highlights, LV_HIGHLIGHT_STEP);
  gboolean is_breakpoint = has_breakpoint (self, line);
  float x, y;

  /* A cell of no size is put at the middle of its line, or of the first row of that. */
  gtk_source_gutter_renderer_align_cell (renderer, line, 0, 0, &x, &y);
  if (is_breakpoint)
    draw_icon (self, snapshot, "lv-breakpoint-symbolic", LV_HIGHLIGHT_ERROR, COLUMN_RUN, y);

  /* The arrow moves over for a breakpoint, so that both can be seen. */
  if (step != NULL && lv_highlight_get_line (step) == (int)line)
    draw_icon (self, snapshot, "lv-step-symbolic", step->kind,
               is_breakpoint || problem == NULL ? COLUMN_PROBLEMS : COLUMN_RUN, y);
  else
    step = NULL;
  if (problem != NULL && (step == NULL || !is_breakpoint))
    draw_icon (self, snapshot, icon_of_problem (problem), problem->kind, COLUMN_PROBLEMS, y);
}

/* The line beside a point of the gutter, from 0; or -1 below the text. */
static int
line_beside (LvMargin *self, int y)
{
  GtkTextView *view = get_view (self);
  GtkTextIter line;
  int top, height;

  gtk_text_view_window_to_buffer_coords (view, GTK_TEXT_WINDOW_LEFT, 0, y, NULL, &y);
  gtk_text_view_get_line_at_y (view, &line, y, NULL);
  gtk_text_view_get_line_yrange (view, &line, &top, &height);
  return y < top + height ? gtk_text_iter_get_line (&line) : -1;
}

static gboolean
is_over_problems (LvMargin *self, double x)
{
  return (int)x / (GAP + get_icon_size (self)) == COLUMN_PROBLEMS;
}

static void
on_pressed (LvMargin *self, int n_presses, double x, double y, GtkGesture *click)
{
  int line = line_beside (self, y);

  gtk_gesture_set_state (click, GTK_EVENT_SEQUENCE_CLAIMED);
  if (line >= 0
      && !(is_over_problems (self, x) && lv_highlights_mend_line (self->highlights, line)))
    lv_document_toggle_breakpoint (self->document, line + 1);
}

static gboolean
on_query_tooltip (LvMargin *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  int line = line_beside (self, y);
  g_autofree char *problems =
      is_over_problems (self, x) ? lv_highlights_describe_line (self->highlights, line) : NULL;

  /* After a click the pointer tends to stay, and a tooltip would cover the lines to step through.
   */
  if (line < 0 || (problems == NULL && has_breakpoint (self, line)))
    return FALSE;
  if (problems != NULL)
    gtk_tooltip_set_markup (tooltip, problems);
  else
    gtk_tooltip_set_text (tooltip, _ ("Add Breakpoint (F9)"));
  return TRUE;
}

void
lv_margin_attach (GtkSourceView *view, LvDocument *document, LvHighlights *highlights)
{
  LvMargin *self = g_object_new (LV_TYPE_MARGIN, "yalign", 0.5, "alignment-mode",
                                 GTK_SOURCE_GUTTER_RENDERER_ALIGNMENT_MODE_FIRST, NULL);
  GtkSourceGutter *gutter = gtk_source_view_get_gutter (view, GTK_TEXT_WINDOW_LEFT);
  GtkGesture *click = gtk_gesture_click_new ();

  self->document = g_object_ref (document);
  self->highlights = g_object_ref (highlights);
  gtk_source_gutter_insert (gutter, GTK_SOURCE_GUTTER_RENDERER (self),
                            GTK_SOURCE_VIEW_GUTTER_POSITION_LINES - 1);
  gtk_widget_add_controller (GTK_WIDGET (gutter), GTK_EVENT_CONTROLLER (click));
  gtk_widget_set_has_tooltip (GTK_WIDGET (gutter), TRUE);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (gutter), "pointer");
  g_signal_connect_object (click, "pressed", G_CALLBACK (on_pressed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (gutter, "query-tooltip", G_CALLBACK (on_query_tooltip), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (highlights, "changed", G_CALLBACK (gtk_widget_queue_draw), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "breakpoints-changed", G_CALLBACK (gtk_widget_queue_draw),
                           self, G_CONNECT_SWAPPED);
}

static void
lv_margin_finalize (GObject *object)
{
  g_object_unref (LV_MARGIN (object)->highlights);
  g_object_unref (LV_MARGIN (object)->document);
  G_OBJECT_CLASS (lv_margin_parent_class)->finalize (object);
}

static void
lv_margin_class_init (LvMarginClass *class)
{
  G_OBJECT_CLASS (class)->finalize = lv_margin_finalize;
  GTK_WIDGET_CLASS (class)->measure = lv_margin_measure;
  GTK_SOURCE_GUTTER_RENDERER_CLASS (class)->snapshot_line = lv_margin_snapshot_line;
}

static void
lv_margin_init (LvMargin *self)
{
}
