/* Putting a user's text into other formats, so that there it stays text. Each function appends
 * `text`, which is valid UTF-8, to `out`. */
#pragma once

#include <glib.h>

/* As a JSON string with its quotes, or as null if `text` is NULL. */
void lv_escape_json (GString *out, const char *text);

/* As a CSV cell. What a spreadsheet would take for a formula gets an apostrophe before it. */
void lv_escape_csv (GString *out, const char *text);

/* For the inside of a quoted Graphviz label. */
void lv_escape_dot (GString *out, const char *text);

/* For XML, which has no way to write most control characters. */
void lv_escape_xml (GString *out, const char *text);

/* For one line of a terminal: each control character becomes one visible character. */
void lv_escape_controls (GString *out, const char *text);

/* For LaTeX, in a typewriter font. A character that plain pdfLaTeX lacks is given by its number. */
void lv_escape_latex (GString *out, const char *text);

/* The same in the font of the text around it, for our own notation, such as "Γ ⊢ ". */
void lv_escape_latex_notation (GString *out, const char *text);
