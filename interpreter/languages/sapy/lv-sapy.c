#include "languages/sapy/lv-sapy.h"

const LvLanguage lv_sapy = {
  .id = "sapy",
  .name = "Sapy",
  .extension = ".sapy",
  .traits = { .integer_bits = 32, .first_index = 1, .true_word = "true", .false_word = "false", },
};
