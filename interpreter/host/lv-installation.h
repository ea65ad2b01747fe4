/* Where Lavagna's own files are, be it installed under any prefix, moved, or run from its build
 * folder. The paths are found from that of the running program. */
#pragma once

#include <glib.h>

typedef enum
{
  LV_FOLDER_EXTENSIONS, /* <build>/interpreter/extensions, or <libdir>/lavagna/extensions */
  LV_FOLDER_LOCALE,     /* <build>/data/po, or <localedir> */
  LV_FOLDER_SCHEMAS,    /* <build>/data/schema, or <datadir>/lavagna/schema */
  LV_FOLDER_LANGUAGES,  /* <build>/data/editor, or <datadir>/lavagna/editor */
  LV_FOLDER_MANUAL,     /* the checkout, or <datadir>/lavagna/manual */
  LV_FOLDER_FONTS,      /* <datadir>/lavagna/fonts, which only the package for Windows has */
} LvFolder;

/* Returns the new path of a folder. */
char *lv_installation_folder (LvFolder folder);

/* Takes the locale from the environment and binds the translations. Each main() starts with it. */
void lv_installation_set_up_locale (void);
