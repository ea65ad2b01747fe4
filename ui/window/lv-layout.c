#include "window/lv-layout.h"

#include "window/lv-settings.h"

/* In ems: the editor with its margin and forty columns of code; and a window in which two panes
 * fit beside that. */
#define EDITOR_WIDTH 32.5
#define WIDE_WINDOW 78

#define MOST_EDITOR_SHARE 0.68

#define ACROSS GTK_ORIENTATION_HORIZONTAL
#define DOWN GTK_ORIENTATION_VERTICAL

/* Each stage has its narrow layout first, and then its wide one, if that differs. */
/* clang-format off */
static const LvLayout layouts[] = {
  { LV_STAGE_NONE, NULL, { 0 },
    { { { "grammar" } },
      { { "tokens", TRUE, ACROSS }, { "tree" } },
      { { "console", TRUE, ACROSS }, { "variables" } } } },

  { LV_STAGE_LEXER, "lexer", { 0.55, 0.55, 0.72 },
    { { { "grammar" } },
      { { "tokens", TRUE, DOWN, 0.6 }, { "tree" } },
      { { "console", FALSE, ACROSS, 0.6 }, { "variables" } } } },

  { LV_STAGE_PARSER, "parser-narrow", { 0.46, 0.55, 0.72 },
    { { { "grammar", TRUE } },
      { { "tokens", FALSE, DOWN, 0.4 }, { "tree", TRUE } },
      { { "console", FALSE, ACROSS, 0.6 }, { "variables" } } } },
  { LV_STAGE_PARSER, "parser-wide", { 0.6, 0.3, 0.72 },
    { { { "tokens" } },
      { { "grammar", TRUE, ACROSS, 0.52 }, { "tree", TRUE } },
      { { "console", FALSE, ACROSS, 0.6 }, { "variables" } } } },

  { LV_STAGE_TYPES, "types-narrow", { 0.55, 0.5, 0.79 },
    { { { "grammar", FALSE, ACROSS, 0.5 }, { "tokens" } },
      { { "tree", TRUE, DOWN, 0.62 }, { "state", TRUE } },
      { { "semantics", TRUE, ACROSS, 0.6 }, { "console", FALSE, ACROSS, 0.5 }, { "variables" } } } },
  { LV_STAGE_TYPES, "types-wide", { 0.55, 0.42, 0.75 },
    { { { "grammar", FALSE, ACROSS, 0.5 }, { "tokens" } },
      { { "state", TRUE, ACROSS, 0.33 }, { "tree", TRUE } },
      { { "semantics", TRUE, ACROSS, 0.6 }, { "console", FALSE, ACROSS, 0.5 }, { "variables" } } } },

  { LV_STAGE_RUN, "run-narrow", { 0.8, 0.5, 0.72 },
    { { { "console", TRUE } },
      { { "variables", TRUE, DOWN, 0.55 }, { "tree", TRUE } },
      { { "tokens", FALSE, ACROSS, 0.4 }, { "grammar" } } } },
  { LV_STAGE_RUN, "run-wide", { 0.77, 0.3, 0.72 },
    { { { "console", TRUE } },
      { { "tree", TRUE, ACROSS, 0.55 }, { "variables", TRUE } },
      { { "tokens", FALSE, ACROSS, 0.4 }, { "grammar" } } } },

  { LV_STAGE_SMALL_STEPS, "small-steps-narrow", { 0.6, 0.5, 0.79 },
    { { { "command", TRUE, ACROSS, 0.5 }, { "grammar", FALSE, ACROSS, 0.5 }, { "tokens" } },
      { { "state", TRUE, DOWN, 0.55 }, { "tree" } },
      { { "semantics", TRUE, ACROSS, 0.6 }, { "console", FALSE, ACROSS, 0.5 }, { "variables" } } } },
  { LV_STAGE_SMALL_STEPS, "small-steps-wide", { 0.55, 0.3, 0.75 },
    { { { "grammar", FALSE, ACROSS, 0.5 }, { "tokens" } },
      { { "command", TRUE, ACROSS, 0.52 }, { "state", TRUE, DOWN, 0.55 }, { "tree" } },
      { { "semantics", TRUE, ACROSS, 0.6 }, { "console", FALSE, ACROSS, 0.5 }, { "variables" } } } },
};
/* clang-format on */

const LvLayout *
lv_layout_for (LvStage stage, double width)
{
  const LvLayout *found = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (layouts); i++)
    if (layouts[i].stage == stage && (found == NULL || width >= WIDE_WINDOW))
      found = &layouts[i];
  return found;
}

double
lv_layout_editor_share (const LvLayout *layout, double width)
{
  return CLAMP (EDITOR_WIDTH / width, layout->shares[LV_REGION_BESIDE], MOST_EDITOR_SHARE);
}

const LvSeat *
lv_layout_find (const LvLayout *layout, const char *place)
{
  for (LvRegion region = 0; region < LV_N_REGIONS; region++)
    for (const LvSeat *seat = layout->seats[region]; seat->place != NULL; seat++)
      if (g_str_equal (seat->place, place))
        return seat;
  return NULL;
}

static gboolean
has_own_setting (const LvLayout *layout, const char *place)
{
  return layout->name == NULL || g_str_equal (place, "reference");
}

/* Returns the new name of a place's setting, or of its entry in "stage-panes". */
static char *
key_of (const LvLayout *layout, const char *place)
{
  if (has_own_setting (layout, place))
    return g_strconcat ("show-", place, NULL);
  return g_strconcat (lv_stage_name (layout->stage), "/", place, NULL);
}

gboolean
lv_layout_shows (const LvLayout *layout, const char *place)
{
  g_autofree char *key = key_of (layout, place);

  if (has_own_setting (layout, place))
    return g_settings_get_boolean (lv_settings (), key);

  gboolean is_shown = lv_layout_find (layout, place)->is_shown;

  lv_settings_get_entry ("stage-panes", key, "b", &is_shown);
  return is_shown;
}

void
lv_layout_show (const LvLayout *layout, const char *place, gboolean shown)
{
  g_autofree char *key = key_of (layout, place);

  if (lv_layout_shows (layout, place) == shown)
    return;
  if (has_own_setting (layout, place))
    g_settings_set_boolean (lv_settings (), key, shown);
  else
    lv_settings_set_entry ("stage-panes", key, g_variant_new_boolean (shown));
}
