/* The program with a window. */
#include "host/lv-installation.h"
#include "window/lv-application.h"

int
main (int argc, char **argv)
{
  g_autoptr (LvApplication) application = NULL;

  lv_installation_set_up_locale ();
  application = lv_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
