/* The colours, shapes and lettering that a figure is drawn with, on screen or into a file. */
#pragma once

#include <gtk/gtk.h>

#include "tree/lv-figure.h"

typedef struct
{
  GdkRGBA categories[LV_N_CATEGORIES];
  GdkRGBA paper;
  GdkRGBA ink;
  GdkRGBA edge;
  GdkRGBA accent;  /* of what is selected */
  GdkRGBA current; /* of what a stepped run is at */
  double border;   /* how much of its category's colour the border of a box has */
} LvInks;

LvInks lv_inks (gboolean dark, gboolean high_contrast);

/* The colour that is `share` of the way from `from` to `to`. */
GdkRGBA lv_mix (GdkRGBA from, GdkRGBA to, double share);

typedef enum
{
  LV_FONT_LABEL,
  LV_FONT_BOLD_LABEL,
  LV_FONT_NOTE,
  LV_FONT_VALUE,
  LV_FONT_ROLE,
  LV_N_FONTS
} LvFont;

typedef struct
{
  cairo_t *cairo;
  PangoLayout *layouts[LV_N_FONTS];
  gboolean can_write; /* FALSE if letters would be too small to read */
  GString *svg_texts; /* if set, lettering is added here as SVG elements instead of being drawn */
} LvPen;

/* Makes a pen that borrows `cairo`, whose units must already be those of the figure. */
LvPen lv_pen_new (cairo_t *cairo);
void lv_pen_clear (LvPen *pen);

/* Fills a rectangle with round corners, or draws its border. */
void lv_pen_fill (LvPen *pen, LvArea area, double radius, GdkRGBA colour);
void lv_pen_frame (LvPen *pen, LvArea area, double radius, GdkRGBA colour, double thickness,
                   gboolean dashed);

/* Draws the path that was made on the pen's context. */
void lv_pen_stroke (LvPen *pen, GdkRGBA colour, double thickness, gboolean dashed);

/* Writes plain text in the middle of `area`, narrowing it if the font is wider than expected. */
void lv_pen_write (LvPen *pen, LvArea area, const char *text, LvFont font, GdkRGBA colour);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LvPen, lv_pen_clear)
