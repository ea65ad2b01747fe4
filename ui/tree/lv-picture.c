#include "tree/lv-picture.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n-lib.h>
#include <math.h>

#include "common/lv-dialogs.h"
#include "common/lv-tasks.h"
#include "host/lv-files.h"
#include "tree/lv-painter.h"

/* PDF readers refuse a page of over 14,400 points a side. */
#define MOST_WIDTH 4800.0
#define MOST_HEIGHT 14400.0

/* A PNG is sharp enough for a projector, unless that would take more than 128 MB to draw, or a
 * side longer than Cairo's 32,767 pixels. */
#define PNG_SCALE 2.0
#define MOST_PIXELS 32e6

LvArea
lv_picture_area (const LvFigure *figure, LvArea view)
{
  double width = MIN (ceil (figure->width), MOST_WIDTH);
  double height = MIN (ceil (figure->height), MOST_HEIGHT);
  double left = CLAMP ((view.left + view.right - width) / 2, 0, ceil (figure->width) - width);
  double top = CLAMP ((view.top + view.bottom - height) / 2, 0, ceil (figure->height) - height);

  return (LvArea){ floor (left), floor (top), floor (left) + width, floor (top) + height };
}

static void
draw (cairo_surface_t *surface, const LvFigure *figure, LvArea area, double scale,
      GString *svg_texts)
{
  LvPainting painting = { figure, lv_inks (FALSE, FALSE), area };
  cairo_t *cairo = cairo_create (surface);

  gdk_cairo_set_source_rgba (cairo, &painting.inks.paper);
  cairo_paint (cairo);
  cairo_scale (cairo, scale, scale);
  cairo_translate (cairo, -area.left, -area.top);

  g_auto (LvPen) pen = lv_pen_new (cairo);

  pen.svg_texts = svg_texts;
  lv_paint (&painting, &pen);
  cairo_destroy (cairo);
}

static cairo_status_t
append (void *contents, const unsigned char *data, unsigned length)
{
  g_string_append_len (contents, (const char *)data, length);
  return CAIRO_STATUS_SUCCESS;
}

static cairo_status_t
finish (cairo_surface_t *surface)
{
  cairo_surface_finish (surface);

  cairo_status_t status = cairo_surface_status (surface);

  cairo_surface_destroy (surface);
  return status;
}

static cairo_status_t
render_svg (GString *contents, const LvFigure *figure, LvArea area, double width, double height)
{
  cairo_surface_t *surface = cairo_svg_surface_create_for_stream (append, contents, width, height);
  g_autoptr (GString) texts = g_string_new (NULL);

  g_string_printf (texts, "<g transform=\"translate(%d %d)\">\n", (int)-area.left, (int)-area.top);
  draw (surface, figure, area, 1, texts);
  g_string_append (texts, "</g>\n</svg>");

  cairo_status_t status = finish (surface);

  g_string_replace (contents, "</svg>", texts->str, 1);
  return status;
}

static cairo_status_t
render_png (GString *contents, const LvFigure *figure, LvArea area, double width, double height)
{
  double scale = MIN (PNG_SCALE, sqrt (MOST_PIXELS / (width * height)));
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, width * scale, height * scale);

  draw (surface, figure, area, scale, NULL);

  cairo_status_t status = cairo_surface_write_to_png_stream (surface, append, contents);

  cairo_surface_destroy (surface);
  return status;
}

static cairo_status_t
render_pdf (GString *contents, const LvFigure *figure, LvArea area, double width, double height)
{
  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream (append, contents, width, height);

  draw (surface, figure, area, 1, NULL);
  return finish (surface);
}

GBytes *
lv_picture_render (const LvFigure *figure, LvArea area, LvPictureFormat format, GError **error)
{
  static cairo_status_t (*const renderers[]) (GString *, const LvFigure *, LvArea, double,
                                              double) = {
    [LV_PICTURE_SVG] = render_svg,
    [LV_PICTURE_PNG] = render_png,
    [LV_PICTURE_PDF] = render_pdf,
  };
  g_autoptr (GString) contents = g_string_new (NULL);
  cairo_status_t status =
      renderers[format](contents, figure, area, area.right - area.left, area.bottom - area.top);

  if (status == CAIRO_STATUS_SUCCESS)
    return g_string_free_to_bytes (g_steal_pointer (&contents));
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_FAILED, cairo_status_to_string (status));
  return NULL;
}

typedef struct
{
  LvFigure *figure;
  LvFolds *folds;
  LvArea view;
  LvPictureFormat format;
  char *path; /* NULL for the clipboard */
} Job;

static void
free_job (gpointer data)
{
  Job *job = data;

  lv_figure_unref (job->figure);
  lv_folds_free (job->folds);
  g_free (job->path);
  g_free (job);
}

/* Replaces the job's figure with one that has only the user's folds, and its view with the place
 * there of a node that was in view. A figure that is too tall is given all the width there is. */
static void
unfold (Job *job)
{
  g_autoptr (LvFigure) shown = job->figure;
  LvArea view = job->view;
  const LvBox *seen = lv_figure_box_at (shown, (view.left + view.right) / 2,
                                        (view.top + view.bottom) / 2, (view.bottom - view.top) / 2);
  const LvNode *node = (seen ?: shown->boxes)->node;

  lv_folds_keep_only_chosen (job->folds, node->span.start);
  job->figure = lv_figure_new (shown->analysis, shown->moment, job->folds, shown->room);
  if (job->figure->height > MOST_HEIGHT)
    {
      lv_figure_unref (job->figure);
      job->figure = lv_figure_new (shown->analysis, shown->moment, job->folds, MOST_WIDTH);
    }
  job->view = lv_box_area (lv_figure_box_of (job->figure, node));
}

static void
work (GTask *task, gpointer widget, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  GError *error = NULL;

  unfold (job);

  LvArea area = lv_picture_area (job->figure, job->view);
  g_autoptr (GBytes) bytes = lv_picture_render (job->figure, area, job->format, &error);

  if (bytes != NULL && (job->path == NULL || lv_file_write (job->path, bytes, &error)))
    g_task_return_pointer (task, g_steal_pointer (&bytes), (GDestroyNotify)g_bytes_unref);
  else
    g_task_return_error (task, error);
}

static const char *
describe_success (const Job *job)
{
  if (job->figure->width > MOST_WIDTH || job->figure->height > MOST_HEIGHT)
    return _ ("The tree is too large for one picture, which shows the part around the view");
  return job->path != NULL ? _ ("Diagram exported") : _ ("Diagram copied");
}

static void
on_done (GObject *object, GAsyncResult *result, gpointer data)
{
  GtkWidget *widget = GTK_WIDGET (object);
  const Job *job = g_task_get_task_data (G_TASK (result));
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = g_task_propagate_pointer (G_TASK (result), &error);

  if (gtk_widget_get_root (widget) == NULL)
    return;
  if (bytes == NULL)
    {
      lv_show_error (widget, _ ("Cannot Export the Diagram"), error->message);
      return;
    }
  if (job->path == NULL)
    {
      g_autoptr (GdkContentProvider) image =
          gdk_content_provider_new_for_bytes ("image/png", bytes);

      gdk_clipboard_set_content (gtk_widget_get_clipboard (widget), image);
    }
  lv_show_toast (widget, describe_success (job));
}

void
lv_picture_save (GtkWidget *widget, LvFigure *figure, const LvFolds *folds, LvArea view,
                 LvPictureFormat format, const char *path)
{
  g_autoptr (GTask) task = g_task_new (widget, NULL, on_done, NULL);
  Job job = { lv_figure_ref (figure), lv_folds_copy (folds), view, format, g_strdup (path) };

  g_task_set_task_data (task, g_memdup2 (&job, sizeof job), free_job);
  lv_task_run_in_thread (task, work);
}

void
lv_picture_copy (GtkWidget *widget, LvFigure *figure, const LvFolds *folds, LvArea view)
{
  lv_picture_save (widget, figure, folds, view, LV_PICTURE_PNG, NULL);
}
