/* What a program must do. */
#pragma once

#include "host/grading/lv-behaviour.h"

typedef struct
{
  LvEndings endings; /* those that pass; 0 if nothing is expected */
  char *output;      /* tidied; NULL if any passes */
  char *transcript;  /* the same, followed by any error line */
} LvExpectation;

/* Fills an empty expectation from the text of an expected file, which is NULL if there is none,
 * and from the endings that the program's name or folder ask for. */
void lv_expectation_from_text (LvExpectation *expectation, const LvLanguage *language,
                               const char *text, LvEndings named);

/* Fills an empty expectation with what another run did. */
void lv_expectation_from_behaviour (LvExpectation *expectation, const LvBehaviour *behaviour);

void lv_expectation_clear (LvExpectation *expectation);

/* Returns `text` anew without what does not count: the kind of line end, blanks at the end of a
 * line, and blank lines at the end. Each line that is left ends in LF. */
char *lv_tidy (const char *text);

/* The same for the transcript of a run. */
char *lv_tidy_transcript (const LvBehaviour *behaviour);

/* Removes from `text` all that `regex` matches, unless that is NULL. A line that is matched whole
 * goes with its ending. */
void lv_remove_matches (GString *text, const GRegex *regex);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LvExpectation, lv_expectation_clear)
