/* What the files that make up LvWindow share. */
#pragma once

#include "common/lv-pane.h"
#include "window/lv-window.h"
#include "window/lv-workspace.h"

struct _LvWindow
{
  AdwApplicationWindow parent_instance;

  LvWorkspace *workspace;
  GtkNotebook *tab_strip;
  GtkWidget *open_button;
  AdwBin *gallery; /* its list is made when it is first shown */
  LvPane *run_controls;
  LvPane *language_picker;
  LvPane *step_bar;
  LvPane *run_status;
  GtkLabel *position;
  GtkLabel *format;
  GtkWidget *restore_button;
  GtkWidget *leave_button;
  GMenu *recent_menu;

  LvTabs *tabs;
  GtkCssProvider *zoom_style;
  GPtrArray *hidden_chrome; /* the widgets that presenting has hidden; NULL if it is off */
};

/* Each adds some of the window's actions: those of files and tabs, and those of its looks. */
void lv_window_init_files (LvWindow *self);
void lv_window_init_view (LvWindow *self);

/* Enables those of the first that apply to `page`. */
void lv_window_update_actions (LvWindow *self, LvPage *page);

/* Opens a file; or says that it is not a local one, and returns FALSE. */
gboolean lv_window_open_file (LvWindow *self, GFile *file);

void lv_window_show_gallery (LvWindow *self, gboolean shown);
