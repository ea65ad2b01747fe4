/* Shows the part of Markdown that the manual is written in: headings, paragraphs, lists, tables,
 * fenced code and pictures; and within a line, code, emphasis and links. */
#pragma once

#include <gtk/gtk.h>

/* Returns a new, floating widget for `text`, whose links and pictures are relative to `folder`. A
 * link activates the action "manual.open" with the URI of its file; one to a file that is not
 * there is plain text. */
GtkWidget *lv_markdown_render (const char *text, const char *folder);
