/* The gallery of examples, which is also what greets a new user.
 *
 * The signal "chosen" (const char *title, const char *text, const LvLanguage *language) asks for an
 * unsaved copy of an example to be opened. The title is a file name. */
#pragma once

#include <adwaita.h>

#include "languages/lv-language.h"

#define LV_TYPE_GALLERY (lv_gallery_get_type ())
G_DECLARE_FINAL_TYPE (LvGallery, lv_gallery, LV, GALLERY, GtkWidget)

/* Lists the examples of `language`, and puts the focus on its name. */
void lv_gallery_start_at (LvGallery *self, const LvLanguage *language);

/* Gives the example that a first start opens, as "chosen" would. All three results are static. */
void lv_gallery_first_example (const char **title, const char **text, const LvLanguage **language);
