#include "reference/lv-markdown.h"

#include "host/lv-files.h"

#define FENCE "```"
#define ITEM "^ *([-*]|\\d+\\.) +"
#define PICTURE "^!\\[(.*)\\]\\((.*)\\)$"
#define TABLE_RULE "^[-|: ]+$"
#define CELL_BORDER "(?<!\\\\)\\|"

/* What a line of text is made of. The last choice takes whatever the others leave. */
#define SPAN                                                                                       \
  "(?<ticks>`+)(?<code>.+?)\\k<ticks>(?!`)|\\*\\*(?<strong>.+?)\\*\\*"                             \
  "|\\*(?<stress>[^*\\s][^*]*)\\*|\\[(?<label>[^]]+)\\]\\((?<target>[^)#]*)[^)]*\\)"               \
  "|\\\\(?<plain>[[:punct:]])|(?<plain>.[^`*[\\\\]*)"

typedef struct
{
  char **line; /* the next one to read */
  const char *folder;
  GRegex *span;
} Reader;

static void append_spans (Reader *reader, GString *markup, const char *text);

static gboolean
matches (const char *pattern, const char *line)
{
  return line != NULL && g_regex_match_simple (pattern, line, 0, 0);
}

/* Returns the new text of a group, or NULL if it had no part in the match. */
static char *
fetch (const GMatchInfo *match, const char *group)
{
  g_autofree char *text = g_match_info_fetch_named (match, group);

  return text != NULL && *text != '\0' ? g_steal_pointer (&text) : NULL;
}

static char *
locate (Reader *reader, const char *target)
{
  g_autofree char *path = g_build_filename (reader->folder, target, NULL);

  return lv_system_absolute_path (path);
}

static void
append_within (Reader *reader, GString *markup, const char *open, const char *text,
               const char *close)
{
  g_string_append (markup, open);
  append_spans (reader, markup, text);
  g_string_append (markup, close);
}

static void
append_link (Reader *reader, GString *markup, const char *label, const char *target)
{
  g_autofree char *path = locate (reader, target ?: "");
  g_autofree char *uri = g_filename_to_uri (path, NULL, NULL);
  g_autofree char *open = g_markup_printf_escaped ("<a href='%s'>", uri);

  if (g_str_has_suffix (path, ".md") && g_file_test (path, G_FILE_TEST_IS_REGULAR))
    append_within (reader, markup, open, label, "</a>");
  else
    append_spans (reader, markup, label);
}

static void
append_span (Reader *reader, GString *markup, const GMatchInfo *match)
{
  g_autofree char *strong = fetch (match, "strong");
  g_autofree char *stress = fetch (match, "stress");
  g_autofree char *label = fetch (match, "label");
  g_autofree char *target = fetch (match, "target");
  g_autofree char *code = fetch (match, "code");
  g_autofree char *plain = fetch (match, "plain");
  g_autofree char *escaped = g_markup_escape_text (code ?: plain ?: "", -1);

  if (strong != NULL)
    append_within (reader, markup, "<b>", strong, "</b>");
  else if (stress != NULL)
    append_within (reader, markup, "<i>", stress, "</i>");
  else if (label != NULL)
    append_link (reader, markup, label, target);
  else if (code != NULL)
    g_string_append_printf (markup, "<tt>%s</tt>", escaped);
  else
    g_string_append (markup, escaped);
}

static void
append_spans (Reader *reader, GString *markup, const char *text)
{
  g_autoptr (GMatchInfo) match = NULL;

  for (g_regex_match (reader->span, text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    append_span (reader, markup, match);
}

static gboolean
on_link (GtkWidget *label, const char *uri)
{
  gtk_widget_activate_action (label, "manual.open", "s", uri);
  return GDK_EVENT_STOP;
}

static GtkWidget *
make_text (Reader *reader, const char *text, const char *css_class)
{
  g_autoptr (GString) markup = g_string_new (NULL);
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "yalign", 0.0, "wrap", TRUE,
                                   "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);

  append_spans (reader, markup, text);
  gtk_label_set_markup (GTK_LABEL (label), markup->str);
  gtk_widget_add_css_class (label, css_class);
  g_signal_connect (label, "activate-link", G_CALLBACK (on_link), NULL);
  return label;
}

/* Returns the new text of the next line, and of those that continue it. */
static char *
take_paragraph (Reader *reader)
{
  GString *text = g_string_new (*reader->line++);

  while (matches ("\\S", *reader->line) && !matches (ITEM "|^" FENCE, *reader->line))
    g_string_append_printf (text, " %s", g_strchug (*reader->line++));
  return g_string_free (text, FALSE);
}

static GtkWidget *
read_paragraph (Reader *reader)
{
  g_autofree char *text = take_paragraph (reader);

  return make_text (reader, text, "paragraph");
}

static GtkWidget *
read_heading (Reader *reader)
{
  const char *line = *reader->line++;
  gsize level = strspn (line, "#");

  return make_text (reader, line + level + 1,
                    level == 1   ? "title-1"
                    : level == 2 ? "title-3"
                                 : "heading");
}

static GtkWidget *
read_list (Reader *reader)
{
  GtkGrid *list = g_object_new (GTK_TYPE_GRID, "column-spacing", 8, "row-spacing", 4, NULL);

  for (int row = 0; matches (ITEM, *reader->line); row++)
    {
      g_autofree char *item = take_paragraph (reader);
      g_auto (GStrv) parts = g_strsplit (g_strchug (item), " ", 2);

      gtk_grid_attach (list, make_text (reader, g_ascii_isdigit (*item) ? parts[0] : "•", "marker"),
                       0, row, 1, 1);
      gtk_grid_attach (list, make_text (reader, parts[1], "paragraph"), 1, row, 1, 1);
    }
  return GTK_WIDGET (list);
}

static void
add_row (Reader *reader, GtkGrid *table, int row, const char *line)
{
  g_auto (GStrv) cells = g_regex_split_simple (CELL_BORDER, line + 1, 0, 0);

  /* What follows the last border is no cell. */
  for (int column = 0; cells[column] != NULL && cells[column + 1] != NULL; column++)
    {
      g_autoptr (GString) text = g_string_new (g_strstrip (cells[column]));

      g_string_replace (text, "\\|", "|", 0);
      gtk_grid_attach (table, make_text (reader, text->str, row == 0 ? "heading" : "paragraph"),
                       column, row, 1, 1);
    }
}

static GtkWidget *
read_table (Reader *reader)
{
  GtkWidget *table = gtk_grid_new ();

  for (int row = 0; matches ("^\\|", *reader->line); reader->line++)
    if (!matches (TABLE_RULE, *reader->line))
      add_row (reader, GTK_GRID (table), row++, *reader->line);
  gtk_widget_add_css_class (table, "table");
  return table;
}

/* Code can be selected, so that an example can be copied and tried. */
static GtkWidget *
read_code (Reader *reader)
{
  g_autoptr (GString) code = g_string_new (NULL);
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "selectable", TRUE, "wrap", TRUE,
                                   "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);

  while (*++reader->line != NULL && !matches ("^" FENCE, *reader->line))
    g_string_append_printf (code, "%s\n", *reader->line);
  if (*reader->line != NULL)
    reader->line++;
  gtk_label_set_text (GTK_LABEL (label), g_strchomp (code->str));
  gtk_widget_add_css_class (label, "code");
  return label;
}

static GtkWidget *
read_picture (Reader *reader)
{
  g_auto (GStrv) parts = g_regex_split_simple (PICTURE, *reader->line++, 0, 0);
  g_autofree char *path = locate (reader, parts[2]);
  GtkWidget *picture = gtk_picture_new_for_filename (path);

  gtk_picture_set_alternative_text (GTK_PICTURE (picture), parts[1]);
  return picture;
}

static GtkWidget *
read_block (Reader *reader)
{
  static const struct
  {
    const char *start;
    GtkWidget *(*read) (Reader *reader);
  } blocks[] = {
    { "^#+ ", read_heading }, { "^" FENCE, read_code },  { "^\\|", read_table },
    { ITEM, read_list },      { PICTURE, read_picture },
  };

  for (guint i = 0; i < G_N_ELEMENTS (blocks); i++)
    if (matches (blocks[i].start, *reader->line))
      return blocks[i].read (reader);
  return read_paragraph (reader);
}

GtkWidget *
lv_markdown_render (const char *text, const char *folder)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  g_autoptr (GRegex) span = g_regex_new (SPAN, G_REGEX_DUPNAMES, 0, NULL);
  Reader reader = { lines, folder, span };
  GtkWidget *page = gtk_box_new (GTK_ORIENTATION_VERTICAL, 12);

  while (*reader.line != NULL)
    if (matches ("\\S", *reader.line))
      gtk_box_append (GTK_BOX (page), read_block (&reader));
    else
      reader.line++;
  gtk_widget_add_css_class (page, "markdown");
  return page;
}
