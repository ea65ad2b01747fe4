/* Every dialog, so that the calls which later GTK versions replace stand in one file. A callback
 * gets `widget` first, and is not called if the user cancels or the widget is gone. */
#pragma once

#include <adwaita.h>

typedef void (*LvPathFunc) (GtkWidget *widget, const char *path);

/* Returns the path of `file`, which owns it; or tells the user that the file is not on this
 * computer, and returns NULL. Every chooser below does so too. */
const char *lv_require_path (GtkWidget *widget, GFile *file);

/* Ask for a file to read, a folder, or a file to write, whose name `suggestion` proposes. A new
 * name without an extension gets that of the suggestion, after a question if such a file exists. */
void lv_choose_file (GtkWidget *widget, const char *title, LvPathFunc callback);
void lv_choose_folder (GtkWidget *widget, const char *title, LvPathFunc callback);
void lv_choose_destination (GtkWidget *widget, const char *title, const char *suggestion,
                            LvPathFunc callback);

/* Shows a failure that the user must acknowledge. Both texts are plain. */
void lv_show_error (GtkWidget *widget, const char *heading, const char *body);

/* Shows plain text for a moment, in the nearest AdwToastOverlay around `widget`. */
void lv_show_toast (GtkWidget *widget, const char *text);

/* One of the answers to a question. */
typedef struct
{
  const char *id;
  const char *label; /* translated, with a mnemonic */
  AdwResponseAppearance appearance;
} LvAnswer;

typedef void (*LvAnswerFunc) (GtkWidget *widget, const char *id);

/* Asks a question in plain text. `answers` ends with one that is all zeros. Escape gives the first
 * and Enter the last, so the callback is always called while the widget lives. */
void lv_ask (GtkWidget *widget, const char *heading, const char *body, const LvAnswer *answers,
             LvAnswerFunc callback);

/* Like lv_choose_destination(), but it starts in the folder of `suggestion` if that is an absolute
 * path, the `extension` to add is given, and cancelling calls the callback with NULL. */
void lv_ask_destination (GtkWidget *widget, const char *title, const char *suggestion,
                         const char *extension, LvPathFunc callback);

/* Shows the program's name and version. */
void lv_show_about (GtkWidget *widget);
