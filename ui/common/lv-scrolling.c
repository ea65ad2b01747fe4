#include "common/lv-scrolling.h"

static void
copy_adjustment (GtkAdjustment *from, GtkAdjustment *to)
{
  gtk_adjustment_configure (
      to, gtk_adjustment_get_value (from), gtk_adjustment_get_lower (from),
      gtk_adjustment_get_upper (from), gtk_adjustment_get_step_increment (from),
      gtk_adjustment_get_page_increment (from), gtk_adjustment_get_page_size (from));
}

static gboolean
update_scrollbar (gpointer view)
{
  GtkScrolledWindow *scroller = GTK_SCROLLED_WINDOW (gtk_widget_get_parent (view));

  if (scroller != NULL)
    copy_adjustment (gtk_scrollable_get_vadjustment (view),
                     gtk_scrolled_window_get_vadjustment (scroller));
  return G_SOURCE_REMOVE;
}

/* The view may scroll while it is being drawn, when it is too late to move the scrollbar. */
static void
queue_scrollbar (GtkAdjustment *adjustment, GtkTextView *view)
{
  g_idle_add_full (G_PRIORITY_HIGH, update_scrollbar, g_object_ref (view), g_object_unref);
}

static void
copy_value (GtkAdjustment *from, GtkAdjustment *to)
{
  gtk_adjustment_set_value (to, gtk_adjustment_get_value (from));
}

/* When lines above it grow, the view scrolls to follow its place before it raises the adjustment's
 * limit. It must not hear of a value that the old limit has cut short, or it would stay there. */
static void
ignore_if_cut_short (GtkAdjustment *adjustment, GtkTextView *view)
{
  double upper = gtk_adjustment_get_upper (adjustment);
  GtkTextIter end;
  int top, height;

  if (gtk_adjustment_get_value (adjustment) < upper - gtk_adjustment_get_page_size (adjustment))
    return;
  gtk_text_buffer_get_end_iter (gtk_text_view_get_buffer (view), &end);
  gtk_text_view_get_line_yrange (view, &end, &top, &height);
  if (top + height > upper)
    g_signal_stop_emission_by_name (adjustment, "value-changed");
}

/* GTK counts a hanging indent as width that a wrapped line has beyond the view. */
static void
stay_at_left (GtkAdjustment *across, GtkTextView *view)
{
  if (gtk_text_view_get_wrap_mode (view) != GTK_WRAP_NONE)
    gtk_adjustment_set_value (across, 0);
}

static void
follow_wrapping (GtkTextView *view, GParamSpec *spec, GtkScrolledWindow *scroller)
{
  gboolean wraps = gtk_text_view_get_wrap_mode (view) != GTK_WRAP_NONE;

  gtk_scrolled_window_set_policy (scroller, wraps ? GTK_POLICY_EXTERNAL : GTK_POLICY_AUTOMATIC,
                                  GTK_POLICY_AUTOMATIC);
  stay_at_left (gtk_scrolled_window_get_hadjustment (scroller), view);
}

/* A scrolled window's adjustment glides to a pixel, from which the line may be gone on arrival. So
 * the view gets one of its own, which jumps. */
void
lv_scrolling_attach (GtkScrolledWindow *scroller, GtkTextView *view)
{
  GtkAdjustment *outer = gtk_scrolled_window_get_vadjustment (scroller);
  GtkAdjustment *own = gtk_adjustment_new (0, 0, 0, 0, 0, 0);

  gtk_scrolled_window_set_child (scroller, GTK_WIDGET (view));
  g_signal_connect_object (own, "value-changed", G_CALLBACK (ignore_if_cut_short), view, 0);
  g_signal_connect_object (own, "value-changed", G_CALLBACK (queue_scrollbar), view, 0);
  g_signal_connect_object (own, "changed", G_CALLBACK (queue_scrollbar), view, 0);
  g_signal_connect_object (outer, "value-changed", G_CALLBACK (copy_value), own, 0);
  gtk_scrollable_set_vadjustment (GTK_SCROLLABLE (view), own);
  g_signal_connect_object (gtk_scrolled_window_get_hadjustment (scroller), "value-changed",
                           G_CALLBACK (stay_at_left), view, 0);
  g_signal_connect_object (view, "notify::wrap-mode", G_CALLBACK (follow_wrapping), scroller, 0);
  follow_wrapping (view, NULL, scroller);
}
