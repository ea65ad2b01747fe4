#include "grading/lv-grading-status.h"

#include <glib/gi18n-lib.h>

#include "common/lv-markup.h"
#include "host/grading/lv-examiner.h"

static void
summarise_folder (GString *text, const LvGradingProgress *progress)
{
  const guint *counts = progress->counts;
  guint done = g_list_model_get_n_items (G_LIST_MODEL (progress->grades));

  if (done < progress->start->total)
    g_string_printf (text,
                     progress->is_over ? _ ("Cancelled after %u of %u · ") : _ ("%u of %u · "),
                     done, progress->start->total);
  else if (lv_nothing_was_checked (counts))
    g_string_append (text, _ ("Nothing was checked · "));
  g_string_append_printf (text, _ ("%u passed, %u failed"),
                          counts[LV_VERDICT_PASSED] + counts[LV_VERDICT_NOTED],
                          counts[LV_VERDICT_FAILED]);
  if (counts[LV_VERDICT_SKIPPED] > 0)
    g_string_append_printf (text, _ (", %u skipped"), counts[LV_VERDICT_SKIPPED]);
  if (counts[LV_VERDICT_NOTED] > 0)
    g_string_append_printf (text, _ (" · Passed with a note: %u"), counts[LV_VERDICT_NOTED]);
}

char *
lv_grading_summarise (const LvGradingProgress *progress)
{
  GString *text = g_string_new (NULL);

  if (progress->start != NULL && progress->request.folder != NULL)
    summarise_folder (text, progress);
  else if (progress->runs > 0)
    g_string_printf (text, _ ("Bugs: %u · Notes: %u · Runs: %u · Seed: %u"),
                     progress->counts[LV_VERDICT_FAILED], progress->counts[LV_VERDICT_NOTED],
                     progress->runs, progress->request.seed);
  return g_string_free (text, FALSE);
}

static void
say (AdwStatusPage *page, const char *icon_name, const char *title, const char *message)
{
  g_autofree char *markup = lv_markup_from_message (message);

  adw_status_page_set_icon_name (page, icon_name);
  adw_status_page_set_title (page, title);
  adw_status_page_set_description (page, markup);
}

void
lv_grading_show_status (AdwStatusPage *page, const LvGradingProgress *progress)
{
  gboolean hunts = progress != NULL && progress->request.folder == NULL;

  if (progress != NULL && !progress->is_over)
    say (page, NULL, hunts ? _ ("Hunting…") : _ ("Running…"),
         hunts ? _ ("Each bug is listed here as soon as it is found.") : "");
  else if (progress != NULL && progress->error != NULL)
    say (page, "dialog-warning-symbolic", _ ("Nothing Can Be Checked"), progress->error->message);
  else if (hunts && progress->start->trouble != NULL)
    say (page, NULL, _ ("Nothing Can Be Checked"),
         _ ("A hunt needs an interpreter that runs a trivial program."));
  else if (hunts && progress->runs > 0)
    say (page, "object-select-symbolic", _ ("No Bug Found"),
         _ ("Your interpreter agreed with Lavagna on every program that was tried. Each hunt "
            "tries new ones, and a longer one tries more."));
  else
    say (page, "system-search-symbolic", _ ("Is Your Interpreter Right?"),
         _ ("A hunt runs it on programs of Lavagna’s making, and shows the smallest on which it "
            "is wrong. A test folder holds your course’s own programs; without a command, Lavagna "
            "runs those itself."));
}
