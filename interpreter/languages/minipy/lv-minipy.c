#include "languages/minipy/lv-minipy.h"

const LvLanguage lv_minipy = {
  .id = "minipy",
  .name = "Mini-Python",
  .extension = ".py",
  .traits = { .integer_bits = 64, .true_word = "True", .false_word = "False", .floors_division = TRUE, .has_lists = TRUE, .ignores_stray_break = TRUE, },
};
