/* The program with a window. */
#include "host/lv-installation.h"
#include "system/lv-system-program.h"
#include "window/lv-application.h"

/* The window is text and lines, which Cairo draws well. Loading a GL driver, as GTK does even for
 * that renderer, would add a third to the time that it takes to appear. */
static void
prefer_cairo (void)
{
  g_setenv ("GSK_RENDERER", "cairo", FALSE);
  if (!g_str_equal (g_getenv ("GSK_RENDERER"), "cairo"))
    return;
  if (gtk_check_version (4, 16, 0) == NULL)
    g_setenv ("GDK_DISABLE", "gl", FALSE);
  else
    g_setenv ("GDK_DEBUG", "gl-disable", FALSE);
}

int
main (int argc, char **argv)
{
  g_autoptr (LvApplication) application = NULL;
  g_autofree char *fonts = lv_installation_folder (LV_FOLDER_FONTS);

  prefer_cairo ();
  lv_installation_set_up_locale ();
  lv_system_prepare_for_window (fonts);
  application = lv_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
