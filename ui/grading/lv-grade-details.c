#include "grading/lv-grade-details.h"

#include <glib/gi18n-lib.h>

#include "common/lv-markup.h"

struct _LvGradeDetails
{
  AdwBin parent_instance;
  GtkLabel *name;
  GtkLabel *summary;
  GtkWidget *program_part;
  GtkLabel *program_title;
  GtkTextView *program;
  GtkTextView *expected;
  GtkTextView *actual;
};

G_DEFINE_FINAL_TYPE (LvGradeDetails, lv_grade_details, ADW_TYPE_BIN)

/* The colours are translucent, so they suit light and dark alike. */
static void
create_tags (GtkTextView *view, const GdkRGBA *difference)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (view);

  gtk_text_buffer_create_tag (buffer, "note", "style", PANGO_STYLE_ITALIC, NULL);
  gtk_text_buffer_create_tag (buffer, "number", "foreground-rgba", &(GdkRGBA){ 0.5, 0.5, 0.5, 1 },
                              NULL);
  gtk_text_buffer_create_tag (buffer, "difference", "paragraph-background-rgba", difference,
                              "weight", PANGO_WEIGHT_BOLD, NULL);
  gtk_text_buffer_set_enable_undo (buffer, FALSE);
}

static void
append (GtkTextBuffer *buffer, const char *text, const char *tag, const char *other_tag)
{
  GtkTextIter end;

  gtk_text_buffer_get_end_iter (buffer, &end);
  gtk_text_buffer_insert_with_tags_by_name (buffer, &end, text, -1, tag, other_tag, NULL);
}

/* A NULL `text` is the place just past the last line. */
static void
append_line (GtkTextBuffer *buffer, guint number, const char *text, gboolean differs)
{
  const char *tag = differs ? "difference" : NULL;
  g_autofree char *margin = g_strdup_printf ("%s%3u  ", differs ? "▸" : " ", number);

  append (buffer, margin, differs ? tag : "number", NULL);
  if (text != NULL)
    append (buffer, text, tag, NULL);
  else
    append (buffer, _ ("(nothing more)"), "note", tag);
  append (buffer, "\n", tag, NULL);
}

static void
fill (GtkTextView *view, const LvComparison *comparison, GStrv lines, const char *note)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (view);
  guint number = comparison->first_line;
  GtkTextIter start;

  gtk_text_buffer_set_text (buffer, "", 0);
  if (lines == NULL)
    append (buffer, note, "note", NULL);
  else if (*lines == NULL && comparison->line == 0)
    append (buffer, _ ("No output"), "note", NULL);
  for (; lines != NULL && (*lines != NULL || number == comparison->line); number++)
    {
      append_line (buffer, number, *lines, number == comparison->line);
      lines += *lines != NULL;
    }
  gtk_text_buffer_get_start_iter (buffer, &start);
  gtk_text_buffer_place_cursor (buffer, &start);
  gtk_adjustment_set_value (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (view)), 0);
}

/* A finding has its whole program shown, and a lexer's grade the line at which it goes wrong. */
static void
show_program (LvGradeDetails *self, const LvResult *result)
{
  const LvFinding *finding = result->finding;
  const char *text = finding != NULL ? finding->program : result->comparison->excerpt;
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (self->program);
  g_autofree char *program = g_strchomp (g_strdup (text ?: ""));

  gtk_widget_set_visible (self->program_part, text != NULL);
  gtk_label_set_text (self->program_title,
                      finding != NULL ? lv_finding_describe_program (finding) : _ ("The program:"));
  gtk_text_buffer_set_text (buffer, program, -1);
  if (*program == '\0')
    append (buffer, _ ("(nothing)"), "note", NULL);
  if (finding != NULL && *finding->input != '\0')
    {
      g_autofree char *heading = g_strdup_printf ("\n\n%s\n", _ ("Its input:"));
      g_autofree char *input = g_strchomp (g_strdup (finding->input));

      append (buffer, heading, "note", NULL);
      append (buffer, input, NULL, NULL);
    }
}

void
lv_grade_details_show (LvGradeDetails *self, const LvResult *result)
{
  const LvComparison *comparison = result->comparison;

  gtk_label_set_text (self->name, result->name);
  lv_markup_set_label (self->summary, result->summary);
  show_program (self, result);
  fill (self->expected, comparison, comparison->expected,
        comparison->actual != NULL ? _ ("Any output: only how the program ends counts")
                                   : _ ("Nothing to compare"));
  fill (self->actual, comparison, comparison->actual, _ ("Nothing to compare"));
}

static void
lv_grade_details_class_init (LvGradeDetailsClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/grading/lv-grade-details.ui");
  gtk_widget_class_bind_template_child (widget_class, LvGradeDetails, name);
  gtk_widget_class_bind_template_child (widget_class, LvGradeDetails, summary);
  gtk_widget_class_bind_template_child (widget_class, LvGradeDetails, program_part);
  gtk_widget_class_bind_template_child (widget_class, LvGradeDetails, program_title);
  gtk_widget_class_bind_template_child (widget_class, LvGradeDetails, program);
  gtk_widget_class_bind_template_child (widget_class, LvGradeDetails, expected);
  gtk_widget_class_bind_template_child (widget_class, LvGradeDetails, actual);
}

static void
lv_grade_details_init (LvGradeDetails *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  create_tags (self->program, NULL);
  create_tags (self->expected, &(GdkRGBA){ 0.18, 0.76, 0.49, 0.22 });
  create_tags (self->actual, &(GdkRGBA){ 0.88, 0.11, 0.14, 0.18 });
}
