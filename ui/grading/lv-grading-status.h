/* Words for how far a grading job has got. */
#pragma once

#include <adwaita.h>

#include "grading/lv-grading-job.h"

/* Returns the new line that counts the results. */
char *lv_grading_summarise (const LvGradingProgress *progress);

/* Makes `page` say why there are no results to list. `progress` is NULL before the first job. */
void lv_grading_show_status (AdwStatusPage *page, const LvGradingProgress *progress);
