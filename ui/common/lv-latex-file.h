/* Saving a LaTeX document where the user chooses. */
#pragma once

#include "common/lv-pane.h"

/* Asks for a file, named after the pane's document, and writes `latex` to it. It takes `latex`. */
void lv_latex_file_save (LvPane *pane, char *latex);
