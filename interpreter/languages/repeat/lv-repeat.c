#include "languages/repeat/lv-repeat.h"

const LvLanguage lv_repeat = {
  .id = "repeat",
  .name = "Repeat",
  .extension = ".repeat",
  .traits = { .integer_bits = 64, .scoping = LV_SCOPE_DYNAMIC, .equality = LV_EQUALITY_INTEGERS, .true_word = "true", .false_word = "false", .evaluates_both_sides = TRUE, .stores_only_integers = TRUE, .prints_variables = TRUE, },
};
