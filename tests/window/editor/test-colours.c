/* The editor's .lang files against the lexers, and the palette against its backgrounds. */
#include <math.h>

#include "common/lv-markup.h"
#include "common/lv-palette.h"
#include "host/lv-installation.h"
#include "lv-editor-fixture.h"

/* Adds the words in the <keyword> elements of a definition, and of the one that it includes. */
static void
read_keywords (const char *id, GHashTable *words)
{
  g_autofree char *folder = lv_installation_folder (LV_FOLDER_LANGUAGES);
  g_autofree char *path = g_strdup_printf ("%s/lavagna-%s.lang", folder, id);
  g_autoptr (GRegex) element =
      g_regex_new ("<(keyword>|context ref=\"lavagna-)(.*?)[<:]", 0, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  g_autofree char *definition = NULL;

  g_assert_true (g_file_get_contents (path, &definition, NULL, NULL));
  for (g_regex_match (element, definition, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      g_autofree char *start = g_match_info_fetch (match, 1);
      g_autofree char *name = g_match_info_fetch (match, 2);

      if (*start == 'k')
        g_hash_table_add (words, g_steal_pointer (&name));
      else
        read_keywords (name, words);
    }
}

/* A kind that has several words, such as the booleans, has no spelling in the table. So a word that
 * the table does not spell must at least be, to the lexer, a token that is no name. */
static gboolean
is_reserved (const LvLanguage *language, const char *word)
{
  g_autoptr (LvSource) source = lv_source_new (word, -1);
  g_autoptr (LvAnalysis) analysis =
      lv_analyse (language, source, &(LvAnalysisOptions){ .tokens_only = TRUE });
  LvCategory category = analysis->tokens.items[0].category;

  return category == LV_CATEGORY_KEYWORD || category == LV_CATEGORY_BOOLEAN
         || category == LV_CATEGORY_OPERATOR || category == LV_CATEGORY_COMMENT;
}

static void
compare_keywords (const LvLanguage *language)
{
  g_autoptr (GHashTable) words = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GList) others = NULL;

  read_keywords (language->id, words);
  for (guint kind = LV_TOKEN_FIRST; kind < language->lexicon.n_kinds; kind++)
    {
      const char *spelling = language->lexicon.kinds[kind].spelling;

      if (spelling != NULL && g_ascii_isalpha (spelling[0])
          && !g_hash_table_remove (words, spelling))
        g_test_fail_printf ("%s: the .lang file lacks %s", language->id, spelling);
    }
  others = g_hash_table_get_keys (words);
  for (GList *word = others; word != NULL; word = word->next)
    if (!is_reserved (language, word->data))
      g_test_fail_printf ("%s: the lexer lacks %s", language->id, (char *)word->data);
}

LV_WINDOW_TEST (test_keywords, "/editor/keywords")
{
  for (const LvLanguage *const *language = lv_languages (); *language != NULL; language++)
    compare_keywords (*language);
}

/* The colour that the editor draws at a byte of the source. */
static GdkRGBA
colour_at (Fixture *fixture, guint32 offset)
{
  GtkSourceBuffer *buffer = GTK_SOURCE_BUFFER (fixture->buffer);
  GdkRGBA colour = lv_palette_style_colour (gtk_source_buffer_get_style_scheme (buffer), "text");
  g_autoptr (GSList) tags = NULL;
  GtkTextIter start, end;

  lv_document_get_iters (fixture->document, (LvSpan){ offset, offset + 1 }, &start, &end);
  gtk_source_buffer_ensure_highlight (buffer, &start, &end);
  tags = gtk_text_iter_get_tags (&start);
  for (GSList *tag = tags; tag != NULL; tag = tag->next)
    {
      g_autoptr (GdkRGBA) foreground = NULL;
      gboolean is_set;

      g_object_get (tag->data, "foreground-set", &is_set, "foreground-rgba", &foreground, NULL);
      if (is_set)
        colour = *foreground;
    }
  return colour;
}

static void
assert_tokens_have_their_colours (Fixture *fixture, gboolean dark, gboolean high_contrast)
{
  const LvAnalysis *analysis = lv_document_get_analysis (fixture->document);

  g_assert_cmpuint (analysis->tokens.length, >, 0);
  for (guint i = 0; i < analysis->tokens.length; i++)
    {
      const LvToken *token = &analysis->tokens.items[i];
      GdkRGBA expected = lv_palette_colour (token->category, dark, high_contrast);
      GdkRGBA found;

      if (token->category == LV_CATEGORY_LAYOUT)
        continue;
      found = colour_at (fixture, token->span.start);
      if (!gdk_rgba_equal (&found, &expected))
        g_test_fail_printf ("%s: %s lacks the colour of a %s", analysis->language->id,
                            lv_tokens_text (&analysis->tokens, token),
                            lv_category_name (token->category));
    }
}

/* Returns a new text that has each spelling of a language on a line of its own. */
static char *
list_spellings (const LvLexicon *lexicon)
{
  GString *text = g_string_new (NULL);

  for (guint kind = LV_TOKEN_FIRST; kind < lexicon->n_kinds; kind++)
    if (lexicon->kinds[kind].spelling != NULL)
      g_string_append_printf (text, "%s\n", lexicon->kinds[kind].spelling);
  return g_string_free (text, FALSE);
}

LV_EDITOR_TEST (test_token_colours, "token-colours")
{
  static const char *const programs[][2] = {
    { "sapy", "10 $a1 = INT \"12\" + ABS (-3)\nIF TRUE THEN\nPRINT $a1\nENDIF\nREM IF 1\n" },
    { "lisp", "(BLOCK (SET total -12) (IF TRUE (PRINT total) (PRINT 0)))\n" },
    { "minipy", "v1 = list()\nif True:\n    v1.append(-12)  # if\n" },
    { "lpo", "var a_1 = (12, true); // if\nprint fst a_1 * -3\n" },
    { "repeat", "int x1; x1 := 12; if true then skip else x1 := x1 - 1\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (programs); i++)
    {
      g_autofree char *spellings = list_spellings (&lv_language_for_id (programs[i][0])->lexicon);

      lv_fixture_load (fixture, programs[i][0], programs[i][1]);
      assert_tokens_have_their_colours (fixture, FALSE, FALSE);
      lv_fixture_load (fixture, programs[i][0], spellings);
      assert_tokens_have_their_colours (fixture, FALSE, FALSE);
    }
}

LV_EDITOR_TEST (test_styles, "styles")
{
  GtkSourceBuffer *buffer = GTK_SOURCE_BUFFER (fixture->buffer);

  lv_fixture_load (fixture, "sapy", "PRINT INT \"1\" + $a * 2\n");
  adw_style_manager_set_color_scheme (adw_style_manager_get_default (),
                                      ADW_COLOR_SCHEME_FORCE_DARK);
  lv_fixture_settle (fixture);
  assert_tokens_have_their_colours (fixture, TRUE, FALSE);
  gtk_widget_add_css_class (GTK_WIDGET (fixture->window), "presentation");
  adw_style_manager_set_color_scheme (adw_style_manager_get_default (), ADW_COLOR_SCHEME_DEFAULT);
  LV_WAIT_UNTIL (gtk_source_buffer_get_style_scheme (buffer)
                 == lv_palette_scheme_for (fixture->editor));
  assert_tokens_have_their_colours (fixture, FALSE, TRUE);
}

static gboolean
is_bold (Fixture *fixture, int offset)
{
  g_autoptr (GSList) tags = NULL;
  GtkTextIter place;
  int weight = PANGO_WEIGHT_NORMAL;

  gtk_text_buffer_get_iter_at_offset (fixture->buffer, &place, offset);
  tags = gtk_text_iter_get_tags (&place);
  for (GSList *tag = tags; tag != NULL && weight != PANGO_WEIGHT_BOLD; tag = tag->next)
    g_object_get (tag->data, "weight", &weight, NULL);
  return weight == PANGO_WEIGHT_BOLD;
}

LV_EDITOR_TEST (test_extension_names, "extension-names")
{
  lv_fixture_load (fixture, "sapy", "PRINT ABS NONE \"ABS\"\n");
  g_assert_true (is_bold (fixture, strlen ("PRINT ")));
  g_assert_false (is_bold (fixture, strlen ("PRINT ABS ")));
  g_assert_false (is_bold (fixture, strlen ("PRINT ABS NONE \"")));
}

/* Completion keeps out of free text by these classes. */
LV_EDITOR_TEST (test_free_text, "free-text")
{
  static const char *const cases[][3] = {
    { "sapy", "REM  in", "comment" },
    { "sapy", "$a=\" in\"", "string" },
    { "minipy", "#    wh", "comment" },
    { "lpo", "//   pr", "comment" },
  };
  GtkTextIter place;

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      lv_fixture_load (fixture, cases[i][0], cases[i][1]);
      gtk_text_buffer_get_iter_at_offset (fixture->buffer, &place, 5);
      g_assert_true (gtk_source_buffer_iter_has_context_class (GTK_SOURCE_BUFFER (fixture->buffer),
                                                               &place, cases[i][2]));
    }
}

LV_EDITOR_TEST (test_long_line, "long-line")
{
  GtkSourceBuffer *buffer = GTK_SOURCE_BUFFER (fixture->buffer);
  g_autofree char *at_limit = g_strdup_printf ("x = 1\n#%999s\nx = 2\n", "");
  g_autofree char *past_limit = g_strdup_printf ("x = 1\n#%1000s", "");

  lv_fixture_load (fixture, "minipy", past_limit);
  g_assert_null (gtk_source_buffer_get_language (buffer));
  lv_fixture_load (fixture, "minipy", at_limit);
  g_assert_nonnull (gtk_source_buffer_get_language (buffer));
  lv_test_type (fixture->document, past_limit);
  g_assert_null (gtk_source_buffer_get_language (buffer));
}

LV_EDITOR_TEST (test_long_text, "long-text")
{
  g_autoptr (GString) text = g_string_new ("if x < 12:\n    print(True)\n");

  while (text->len <= (gsize)256 * 1024)
    g_string_append_printf (text, "%200s\n", "");
  lv_fixture_load (fixture, "minipy", text->str);
  g_assert_null (gtk_source_buffer_get_language (GTK_SOURCE_BUFFER (fixture->buffer)));
  assert_tokens_have_their_colours (fixture, FALSE, FALSE);
}

static double
linear (double channel)
{
  return channel <= 0.04045 ? channel / 12.92 : pow ((channel + 0.055) / 1.055, 2.4);
}

/* The ratios are those of the Web Content Accessibility Guidelines, levels AA and AAA. */
LV_WINDOW_TEST (test_contrast, "/editor/contrast")
{
  for (guint variant = 0; variant < 4; variant++)
    for (LvCategory category = 0; category < LV_N_CATEGORIES; category++)
      {
        gboolean dark = variant / 2, high = variant % 2;
        GdkRGBA ink = lv_palette_colour (category, dark, high);
        double text = 0.05 + 0.2126 * linear (ink.red) + 0.7152 * linear (ink.green)
                      + 0.0722 * linear (ink.blue);
        double paper = 0.05 + linear (dark ? 0x1e / 255.0 : 1);

        g_assert_cmpfloat (MAX (text, paper) / MIN (text, paper), >=, high ? 7 : 4.5);
      }
}

LV_WINDOW_TEST (test_markup, "/editor/markup")
{
  static const char *const cases[][2] = {
    { "write `a < b` & not `<b>`", "write a < b & not <b>" },
    { "a stray ``` here", "a stray ` here" },
    { "one ` alone <i>", "one ` alone <i>" },
    { "last `", "last `" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *markup = lv_markup_from_message (cases[i][0]);
      g_autofree char *text = NULL;

      g_assert_true (pango_parse_markup (markup, -1, 0, NULL, &text, NULL, NULL));
      g_assert_cmpstr (text, ==, cases[i][1]);
    }
}
