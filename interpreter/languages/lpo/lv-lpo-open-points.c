/* What the course of LPO leaves open. */
#include "languages/lpo/lv-lpo.h"

const LvOpenPoint lv_lpo_open_points[] = {
  LV_OPEN_OVERFLOW,
  { N_ ("a number with a leading zero"), "\\b0+(?=\\d)", .replacement = "" },
  { 0 },
};
