#include "languages/lisp/lv-lisp.h"

const LvLanguage lv_lisp = {
  .id = "lisp",
  .name = "LISP-like",
  .extension = ".lisp",
  .traits = { .integer_bits = 64, .true_word = "TRUE", .false_word = "FALSE", .reads_integers = TRUE, },
};
