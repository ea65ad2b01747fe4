#include "window/lv-shortcuts.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>

typedef struct
{
  const char *title;
  const char *keys;   /* separated by spaces, of which the first is listed; NULL for a heading */
  const char *action; /* NULL if the widget that has the focus binds the keys itself */
} Shortcut;

static const Shortcut shortcuts[] = {
  { N_ ("Running a Program") },
  { N_ ("Run or continue"), "F5", "run.start" },
  { N_ ("Stop"), "<Shift>F5", "run.stop" },
  { N_ ("Pause"), "F6", "run.pause" },
  { N_ ("Step"), "F7", "run.step" },
  { N_ ("Step back"), "<Shift>F7", "run.back" },
  { N_ ("Next statement, or a stage’s larger stride"), "F8", "run.next-statement" },
  { N_ ("Step over a call"), "F12", "run.step-over" },
  { N_ ("Step out of a call or loop"), "<Shift>F12", "run.step-out" },
  { N_ ("Run to the cursor"), "<Shift>F9", "run.to-cursor" },
  { N_ ("Back to the previous breakpoint, or one stride"), "<Shift>F8", "run.continue-back" },
  { N_ ("Set or clear a breakpoint"), "F9", "win.editor::toggle-breakpoint" },

  { N_ ("Stepping a Stage") },
  { N_ ("Lexer"), "F2", "run.stage::lexer" },
  { N_ ("Parser"), "F3", "run.stage::parser" },
  { N_ ("Types or small steps"), "F4", "run.stage::types" },
  { N_ ("Lexer, from the cursor"), "<Shift>F2", "run.stage-at-cursor::lexer" },
  { N_ ("Parser, from the cursor"), "<Shift>F3", "run.stage-at-cursor::parser" },
  { N_ ("Types or small steps, from the cursor"), "<Shift>F4", "run.stage-at-cursor::types" },
  { N_ ("Execution, from where the small steps are"), "<Control>F7", "run.stage::run" },
  { N_ ("Step, as a remote control does"), "Page_Down" },
  { N_ ("Step back, as a remote control does"), "Page_Up" },

  { N_ ("Files") },
  { N_ ("New program"), "<Control>n <Control>t", "win.new" },
  { N_ ("Open"), "<Control>o", "win.open" },
  { N_ ("Examples"), "<Control>e", "win.gallery" },
  { N_ ("Save"), "<Control>s", "win.save" },
  { N_ ("Save as"), "<Control><Shift>s", "win.save-as" },
  { N_ ("Next tab"), "<Control>Page_Down", "win.switch-tab(1)" },
  { N_ ("Previous tab"), "<Control>Page_Up", "win.switch-tab(-1)" },
  { N_ ("Close the tab"), "<Control>w", "win.close-tab" },
  { N_ ("Quit"), "<Control>q", "window.close" },

  { N_ ("Editing") },
  { N_ ("Undo"), "<Control>z" },
  { N_ ("Redo"), "<Control><Shift>z" },
  { N_ ("Find"), "<Control>f" },
  { N_ ("Next match"), "<Control>g" },
  { N_ ("Previous match"), "<Control><Shift>g" },
  { N_ ("Find and replace"), "<Control>h" },
  { N_ ("Go to a line"), "<Control>i" },
  { N_ ("Comment or uncomment"), "<Control>slash" },
  { N_ ("Complete the word"), "<Control>space" },
  { N_ ("Fix the problem on this line"), "<Alt>Return" },
  { N_ ("Leave the editor"), "<Control>Tab" },

  { N_ ("Going to a Pane") },
  { N_ ("Editor"), "<Control>1", "panes.focus::editor" },
  { N_ ("Tokens"), "<Control>2", "panes.focus::tokens" },
  { N_ ("Syntax tree"), "<Control>3", "panes.focus::tree" },
  { N_ ("Console"), "<Control>4", "panes.focus::console" },
  { N_ ("Variables"), "<Control>5", "panes.focus::variables" },
  { N_ ("Problems"), "<Control>6", "panes.focus::problems" },
  { N_ ("Input"), "<Control>7", "panes.focus::input" },
  { N_ ("Semantics"), "<Control>8", "panes.focus::semantics" },
  { N_ ("Grammar"), "<Control>r", "panes.focus::grammar" },
  { N_ ("Reference card"), "<Control>9", "panes.focus::reference" },

  { N_ ("The Pane That Has the Focus") },
  { N_ ("Maximise or restore"), "<Control>m", "panes.toggle-maximised" },
  { N_ ("Hide"), "<Control><Shift>m", "panes.hide" },
  { N_ ("Wider"), "<Alt><Shift>Right", "panes.grow((1, 0))" },
  { N_ ("Narrower"), "<Alt><Shift>Left", "panes.grow((-1, 0))" },
  { N_ ("Taller"), "<Alt><Shift>Up", "panes.grow((0, 1))" },
  { N_ ("Shorter"), "<Alt><Shift>Down", "panes.grow((0, -1))" },

  { N_ ("In the Syntax Tree") },
  { N_ ("Parent"), "Up" },
  { N_ ("First child"), "Down" },
  { N_ ("Previous sibling"), "Left" },
  { N_ ("Next sibling"), "Right" },
  { N_ ("Fold or unfold"), "space" },
  { N_ ("Unfold all"), "asterisk" },
  { N_ ("Fold all"), "slash" },
  { N_ ("Switch to the parse tree, and back"), "p" },
  { N_ ("Fit the diagram"), "f" },
  { N_ ("Copy as an image"), "<Control>c" },
  { N_ ("Show in the editor"), "Return" },

  { N_ ("View") },
  { N_ ("Presentation"), "F11", "win.present" },
  { N_ ("Zoom in"), "<Control>plus <Control>equal <Control>KP_Add", "win.zoom::in" },
  { N_ ("Zoom out"), "<Control>minus <Control>KP_Subtract", "win.zoom::out" },
  { N_ ("Normal size"), "<Control>0 <Control>KP_0", "win.zoom::reset" },
  { N_ ("Show or hide the reference card"), "F1", "panes.show-reference" },
  { N_ ("Manual"), "<Shift>F1", "win.manual" },
  { N_ ("Main Menu"), "F10" },
  { N_ ("Keyboard shortcuts"), "<Control>question", "win.shortcuts" },
};

void
lv_shortcuts_install (GtkApplication *application)
{
  for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    if (shortcuts[i].action != NULL)
      {
        g_auto (GStrv) keys = g_strsplit (shortcuts[i].keys, " ", -1);

        gtk_application_set_accels_for_action (application, shortcuts[i].action,
                                               (const char *const *)keys);
      }
}

static GtkWidget *
make_row (const Shortcut *shortcut)
{
  g_autofree char *first = g_strndup (shortcut->keys, strcspn (shortcut->keys, " "));
  GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "title", _ (shortcut->title), NULL);

  adw_action_row_add_suffix (ADW_ACTION_ROW (row),
                             g_object_new (GTK_TYPE_SHORTCUT_LABEL, "accelerator", first, "valign",
                                           GTK_ALIGN_CENTER, NULL));
  return row;
}

/* A list that scrolls and can be searched fits any screen, which GtkShortcutsWindow does not. */
void
lv_shortcuts_show (GtkWindow *parent)
{
  const char *title = _ ("Keyboard Shortcuts");
  AdwPreferencesWindow *window =
      g_object_new (ADW_TYPE_PREFERENCES_WINDOW, "title", title, "transient-for", parent,
                    "destroy-with-parent", TRUE, "default-height", 540, NULL);
  AdwPreferencesPage *page = g_object_new (ADW_TYPE_PREFERENCES_PAGE, "title", title, NULL);
  AdwPreferencesGroup *group = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    if (shortcuts[i].keys != NULL)
      adw_preferences_group_add (group, make_row (&shortcuts[i]));
    else
      {
        group = g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", _ (shortcuts[i].title), NULL);
        adw_preferences_page_add (page, group);
      }
  adw_preferences_window_add (window, page);
  gtk_widget_add_css_class (GTK_WIDGET (window), "shortcut-list");
  gtk_window_present (GTK_WINDOW (window));
}
