#include "tree/lv-pen.h"

#include <math.h>

#include "common/lv-palette.h"

/* Below this scale letters are a blur, and a view holds too many boxes to letter them quickly. */
#define LEAST_LEGIBLE_SCALE 0.35

/* How far below the middle of a line its letters stand, as a share of the font's size. */
#define BASELINE 0.35

static const struct
{
  const char *family;
  double size;
  gboolean bold;
  gboolean italic;
} fonts[LV_N_FONTS] = {
  [LV_FONT_LABEL] = { "monospace", LV_LABEL_SIZE },
  [LV_FONT_BOLD_LABEL] = { "monospace", LV_LABEL_SIZE, .bold = TRUE },
  [LV_FONT_NOTE] = { "monospace", LV_NOTE_SIZE },
  [LV_FONT_VALUE] = { "monospace", LV_VALUE_SIZE, .bold = TRUE },
  [LV_FONT_ROLE] = { "sans-serif", LV_NOTE_SIZE, .italic = TRUE },
};

static GdkRGBA
from_hex (guint rgb)
{
  return (GdkRGBA){ (rgb >> 16) / 255.0, (rgb >> 8 & 0xFF) / 255.0, (rgb & 0xFF) / 255.0, 1 };
}

static guint
to_hex (GdkRGBA colour)
{
  return lround (colour.red * 255) << 16 | lround (colour.green * 255) << 8
         | lround (colour.blue * 255);
}

GdkRGBA
lv_mix (GdkRGBA from, GdkRGBA to, double share)
{
  return (GdkRGBA){ from.red + (to.red - from.red) * share,
                    from.green + (to.green - from.green) * share,
                    from.blue + (to.blue - from.blue) * share, 1 };
}

LvInks
lv_inks (gboolean dark, gboolean high_contrast)
{
  LvInks inks = {
    .paper = from_hex (dark ? 0x1e1e1e : 0xffffff),
    .ink = from_hex (dark ? 0xf4f4f6 : 0x1c1c22),
    .accent = from_hex (dark ? 0x78aeed : 0x1c71d8),
    .current = from_hex (dark ? 0xf6d32d : 0xf5b800),
    .border = high_contrast ? 1 : 0.5,
  };

  inks.edge = lv_mix (inks.paper, inks.ink, high_contrast ? 0.75 : 0.36);
  for (LvCategory category = 0; category < LV_N_CATEGORIES; category++)
    inks.categories[category] = lv_palette_colour (category, dark, high_contrast);
  return inks;
}

static PangoLayout *
new_layout (PangoContext *context, LvFont font)
{
  PangoLayout *layout = pango_layout_new (context);
  g_autoptr (PangoFontDescription) description = pango_font_description_new ();

  pango_font_description_set_family_static (description, fonts[font].family);
  pango_font_description_set_absolute_size (description, fonts[font].size * PANGO_SCALE);
  if (fonts[font].bold)
    pango_font_description_set_weight (description, PANGO_WEIGHT_BOLD);
  if (fonts[font].italic)
    pango_font_description_set_style (description, PANGO_STYLE_ITALIC);
  pango_layout_set_font_description (layout, description);
  return layout;
}

/* Hinted widths would not scale with the boxes. */
static PangoContext *
new_context (cairo_t *cairo)
{
  PangoContext *context = pango_cairo_create_context (cairo);
  cairo_font_options_t *options = cairo_font_options_create ();

  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_SLIGHT);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (context, options);
  pango_context_set_round_glyph_positions (context, FALSE);
  cairo_font_options_destroy (options);
  return context;
}

LvPen
lv_pen_new (cairo_t *cairo)
{
  PangoContext *context = new_context (cairo);
  LvPen pen = { .cairo = cairo };
  cairo_matrix_t matrix;

  cairo_get_matrix (cairo, &matrix);
  pen.can_write = matrix.xx >= LEAST_LEGIBLE_SCALE;
  for (LvFont font = 0; font < LV_N_FONTS; font++)
    pen.layouts[font] = new_layout (context, font);
  g_object_unref (context);
  return pen;
}

void
lv_pen_clear (LvPen *pen)
{
  for (LvFont font = 0; font < LV_N_FONTS; font++)
    g_clear_object (&pen->layouts[font]);
}

static void
trace_rectangle (cairo_t *cairo, LvArea area, double radius)
{
  radius = MIN (radius, MIN (area.right - area.left, area.bottom - area.top) / 2);
  cairo_new_sub_path (cairo);
  cairo_arc (cairo, area.right - radius, area.top + radius, radius, -G_PI_2, 0);
  cairo_arc (cairo, area.right - radius, area.bottom - radius, radius, 0, G_PI_2);
  cairo_arc (cairo, area.left + radius, area.bottom - radius, radius, G_PI_2, G_PI);
  cairo_arc (cairo, area.left + radius, area.top + radius, radius, G_PI, 3 * G_PI_2);
  cairo_close_path (cairo);
}

void
lv_pen_fill (LvPen *pen, LvArea area, double radius, GdkRGBA colour)
{
  if (pen->can_write)
    trace_rectangle (pen->cairo, area, radius);
  else
    cairo_rectangle (pen->cairo, area.left, area.top, area.right - area.left,
                     area.bottom - area.top);
  gdk_cairo_set_source_rgba (pen->cairo, &colour);
  cairo_fill (pen->cairo);
}

void
lv_pen_stroke (LvPen *pen, GdkRGBA colour, double thickness, gboolean dashed)
{
  static const double dashes[] = { 3, 2.5 };

  gdk_cairo_set_source_rgba (pen->cairo, &colour);
  cairo_set_line_width (pen->cairo, thickness);
  cairo_set_dash (pen->cairo, dashes, dashed ? G_N_ELEMENTS (dashes) : 0, 0);
  cairo_stroke (pen->cairo);
}

void
lv_pen_frame (LvPen *pen, LvArea area, double radius, GdkRGBA colour, double thickness,
              gboolean dashed)
{
  trace_rectangle (pen->cairo, lv_area_grow (area, -thickness / 2), radius - thickness / 2);
  lv_pen_stroke (pen, colour, thickness, dashed);
}

/* Cairo would turn the letters into outlines, which could be neither searched nor edited. */
static void
write_svg (GString *svg, double x, double y, const char *text, LvFont font, GdkRGBA colour)
{
  char x_text[G_ASCII_DTOSTR_BUF_SIZE], y_text[G_ASCII_DTOSTR_BUF_SIZE];
  g_autofree char *element = g_markup_printf_escaped (
      "<text x=\"%s\" y=\"%s\" text-anchor=\"middle\" font-family=\"%s\" font-size=\"%d\" "
      "font-weight=\"%s\" font-style=\"%s\" fill=\"#%06x\" xml:space=\"preserve\">%s</text>\n",
      g_ascii_formatd (x_text, sizeof x_text, "%.1f", x),
      g_ascii_formatd (y_text, sizeof y_text, "%.1f", y), fonts[font].family, (int)fonts[font].size,
      fonts[font].bold ? "bold" : "normal", fonts[font].italic ? "italic" : "normal",
      to_hex (colour), text);

  g_string_append (svg, element);
}

static void
write_glyphs (LvPen *pen, double x, double y, double room, const char *text, LvFont font)
{
  PangoLayout *layout = pen->layouts[font];
  int size;

  pango_layout_set_text (layout, text, -1);
  pango_layout_get_size (layout, &size, NULL);

  double width = pango_units_to_double (size);

  cairo_save (pen->cairo);
  cairo_translate (pen->cairo, x, y);
  if (width > room + 1)
    cairo_scale (pen->cairo, room / width, 1);
  cairo_move_to (pen->cairo, -width / 2, 0);
  pango_cairo_show_layout_line (pen->cairo, pango_layout_get_line_readonly (layout, 0));
  cairo_new_path (pen->cairo);
  cairo_restore (pen->cairo);
}

void
lv_pen_write (LvPen *pen, LvArea area, const char *text, LvFont font, GdkRGBA colour)
{
  double x = (area.left + area.right) / 2;
  double y = (area.top + area.bottom) / 2 + fonts[font].size * BASELINE;

  if (!pen->can_write)
    return;
  gdk_cairo_set_source_rgba (pen->cairo, &colour);
  if (pen->svg_texts != NULL)
    write_svg (pen->svg_texts, x, y, text, font, colour);
  else
    write_glyphs (pen, x, y, area.right - area.left, text, font);
}
