#include "languages/lpo/lv-lpo.h"

const LvLanguage lv_lpo = {
  .id = "lpo",
  .name = "LPO",
  .extension = ".lpo",
  .traits = { .integer_bits = 32, .scoping = LV_SCOPE_LEXICAL, .equality = LV_EQUALITY_ANY, .true_word = "true", .false_word = "false", .has_vectors = TRUE, },
};
