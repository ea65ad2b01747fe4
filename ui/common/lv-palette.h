/* The one colour that each category has in the editor, the token list and the tree. The editor's
 * style schemes, in data/editor, are where the colours are written down. */
#pragma once

#include <gtksourceview/gtksource.h>

#include "syntax/lv-token.h"

/* The colour of a category's text, on a light or a dark background, in normal or high contrast. */
GdkRGBA lv_palette_colour (LvCategory category, gboolean dark, gboolean high_contrast);

/* Whether `widget` should use high contrast: the system asks for it, or its window has the CSS
 * class "presentation". */
gboolean lv_palette_wants_contrast (GtkWidget *widget);

/* The style scheme that suits `widget` now. It lives as long as the process. */
GtkSourceStyleScheme *lv_palette_scheme_for (GtkWidget *widget);

/* The static name of the style that each scheme has for a category. */
const char *lv_palette_style (LvCategory category);

/* The foreground of a style that `scheme` has, such as "lavagna:step". */
GdkRGBA lv_palette_style_colour (GtkSourceStyleScheme *scheme, const char *style);

/* The static CSS class that gives a label its category's colour, in whichever style is in use. */
const char *lv_palette_css_class (LvCategory category);

/* Defines those classes for the default display, and keeps them in step with the style. */
void lv_palette_install (void);
