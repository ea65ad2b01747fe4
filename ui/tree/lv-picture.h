/* A figure as a picture for slides and handouts: dark on white, without the selection. */
#pragma once

#include "tree/lv-pen.h"

typedef enum
{
  LV_PICTURE_SVG,
  LV_PICTURE_PNG,
  LV_PICTURE_PDF,
} LvPictureFormat;

/* The part of `figure` that a picture holds: all of it, or as much around `view` as viewers open.
 */
LvArea lv_picture_area (const LvFigure *figure, LvArea view);

/* Returns the new contents of a file that shows such an area. Any thread may call it. */
GBytes *lv_picture_render (const LvFigure *figure, LvArea area, LvPictureFormat format,
                           GError **error);

/* Each makes its picture on another thread, and then tells the user, over `widget`, how it went.
 * `figure` is the one on screen, and the picture has only those of its `folds` that the user chose.
 */
void lv_picture_save (GtkWidget *widget, LvFigure *figure, const LvFolds *folds, LvArea view,
                      LvPictureFormat format, const char *path);
void lv_picture_copy (GtkWidget *widget, LvFigure *figure, const LvFolds *folds, LvArea view);
