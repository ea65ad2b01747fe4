#include "editor/lv-colouring.h"

#include <adwaita.h>

#include "common/lv-lines.h"
#include "common/lv-palette.h"
#include "host/lv-installation.h"
#include "text/lv-newlines.h"

/* GtkSourceView colours a line in one go, in a time that grows as the square of its length. */
#define MAX_COLOURED_LINE_BYTES 1000

/* It also walks over all that it has coloured at each key, which past this size is felt. */
#define MAX_DEFINED_BYTES ((gsize)256 * 1024)

/* There is a tag for each category, and one more. */
enum
{
  TAG_EXTENSION = LV_N_CATEGORIES,
  N_TAGS
};

typedef enum
{
  BY_DEFINITION,
  BY_TOKENS,
  NOT_AT_ALL,
} Method;

struct _LvColouring
{
  GObject parent_instance;
  GtkTextView *view;
  LvDocument *document;
  GtkTextTag *tags[N_TAGS];
  GStrv extension_names; /* NULL until a token needs them */
  GtkSourceStyleScheme *scheme;
  Method method;
  guint idle;
};

G_DEFINE_FINAL_TYPE (LvColouring, lv_colouring, G_TYPE_OBJECT)

static GtkSourceLanguage *
find_definition (const LvLanguage *language)
{
  static GtkSourceLanguageManager *manager;
  g_autofree char *id = g_strconcat ("lavagna-", language->id, NULL);

  if (manager == NULL)
    {
      g_autofree char *folder = lv_installation_folder (LV_FOLDER_LANGUAGES);

      manager = gtk_source_language_manager_new ();
      gtk_source_language_manager_prepend_search_path (manager, folder);
    }
  return gtk_source_language_manager_get_language (manager, id);
}

static void
choose_definition (LvColouring *self)
{
  const LvLanguage *language = lv_document_get_language (self->document);

  gtk_source_buffer_set_language (lv_document_get_buffer (self->document),
                                  self->method == BY_DEFINITION ? find_definition (language)
                                                                : NULL);
}

static gboolean
has_long_line (const char *text, gsize length)
{
  /* Each turn jumps to the last line that starts within reach. */
  for (const char *end = text + length; end - text > MAX_COLOURED_LINE_BYTES; text++)
    if ((text = lv_find_last_newline (text, MAX_COLOURED_LINE_BYTES + 1)) == NULL)
      return TRUE;
  return FALSE;
}

static Method
method_for (const char *text, gsize length)
{
  if (has_long_line (text, length))
    return NOT_AT_ALL;
  return length > MAX_DEFINED_BYTES ? BY_TOKENS : BY_DEFINITION;
}

static void
follow_text (LvColouring *self)
{
  g_autoptr (GBytes) text = lv_document_ref_text (self->document);

  self->method = method_for (g_bytes_get_data (text, NULL), g_bytes_get_size (text));
  choose_definition (self);
  lv_colouring_queue_update (self);
}

/* GtkSourceView would get to what is loaded or pasted before the analysis does. */
static void
after_insert (LvColouring *self, const GtkTextIter *end, const char *text, int length)
{
  Method method = method_for (text, length);

  if (method > self->method)
    {
      self->method = method;
      choose_definition (self);
    }
}

static gboolean
is_extension (LvColouring *self, const LvAnalysis *analysis, const LvToken *token)
{
  g_autofree char *name = NULL;

  if (token->category != LV_CATEGORY_FUNCTION)
    return FALSE;
  if (self->extension_names == NULL)
    self->extension_names = lv_extensions_list (lv_document_get_extensions (self->document));
  name = g_ascii_strup (lv_tokens_text (&analysis->tokens, token), -1);
  return g_strv_contains ((const char *const *)self->extension_names, name);
}

static void
tag_token (LvColouring *self, const LvToken *token, guint tag)
{
  GtkTextIter start, end;

  lv_document_get_iters (self->document, token->span, &start, &end);
  gtk_text_buffer_apply_tag (gtk_text_view_get_buffer (self->view), self->tags[tag], &start, &end);
}

/* Only the lines in sight are tagged, so that the cost does not grow with the program. */
static void
tag_tokens (LvColouring *self)
{
  const LvAnalysis *analysis = lv_document_get_analysis (self->document);
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (self->view);
  GtkTextIter start, end;
  guint first, last;

  lv_visible_lines (self->view, &start, &end);
  first = lv_tokens_find (&analysis->tokens, lv_document_get_offset (self->document, &start));
  last = lv_tokens_find (&analysis->tokens, lv_document_get_offset (self->document, &end));
  for (guint tag = 0; tag < N_TAGS; tag++)
    gtk_text_buffer_remove_tag (buffer, self->tags[tag], &start, &end);
  for (guint i = first; i < last && self->method != NOT_AT_ALL; i++)
    {
      const LvToken *token = &analysis->tokens.items[i];

      if (self->method == BY_TOKENS)
        tag_token (self, token, token->category);
      if (is_extension (self, analysis, token))
        tag_token (self, token, TAG_EXTENSION);
    }
}

static void
choose_scheme (LvColouring *self)
{
  GtkSourceBuffer *buffer = lv_document_get_buffer (self->document);
  GtkSourceStyleScheme *scheme = lv_palette_scheme_for (GTK_WIDGET (self->view));

  if (self->scheme == scheme)
    return;
  self->scheme = scheme;
  gtk_source_buffer_set_style_scheme (buffer, scheme);
  for (LvCategory category = 0; category < LV_N_CATEGORIES; category++)
    if (category != LV_CATEGORY_PUNCTUATION) /* Its style is the text's, background and all. */
      gtk_source_style_apply (
          gtk_source_style_scheme_get_style (scheme, lv_palette_style (category)),
          self->tags[category]);
}

static gboolean
update (gpointer data)
{
  LvColouring *self = data;

  self->idle = 0;
  choose_scheme (self);
  if (lv_document_is_current (self->document))
    tag_tokens (self);
  return G_SOURCE_REMOVE;
}

void
lv_colouring_queue_update (LvColouring *self)
{
  if (self->idle == 0)
    self->idle = g_idle_add_full (G_PRIORITY_HIGH_IDLE, update, self, NULL);
}

static void
watch (LvColouring *self, gpointer object, const char *signal, void (*follow) (LvColouring *self))
{
  g_signal_connect_object (object, signal, G_CALLBACK (follow), self, G_CONNECT_SWAPPED);
}

LvColouring *
lv_colouring_new (GtkTextView *view, LvDocument *document)
{
  LvColouring *self = g_object_new (LV_TYPE_COLOURING, NULL);

  self->view = view;
  self->document = g_object_ref (document);
  for (guint tag = 0; tag < N_TAGS; tag++)
    self->tags[tag] = gtk_text_buffer_create_tag (gtk_text_view_get_buffer (view), NULL, NULL);
  g_object_set (self->tags[TAG_EXTENSION], "weight", PANGO_WEIGHT_BOLD, NULL);
  choose_scheme (self);
  follow_text (self);
  watch (self, document, "analysed", follow_text);
  watch (self, document, "notify::language", choose_definition);
  watch (self, adw_style_manager_get_default (), "notify", lv_colouring_queue_update);
  g_signal_connect_object (lv_document_get_buffer (document), "insert-text",
                           G_CALLBACK (after_insert), self, G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  return self;
}

static void
lv_colouring_finalize (GObject *object)
{
  LvColouring *self = LV_COLOURING (object);
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (lv_document_get_buffer (self->document));

  g_clear_handle_id (&self->idle, g_source_remove);
  for (guint tag = 0; tag < N_TAGS; tag++)
    gtk_text_tag_table_remove (gtk_text_buffer_get_tag_table (buffer), self->tags[tag]);
  g_strfreev (self->extension_names);
  g_object_unref (self->document);
  G_OBJECT_CLASS (lv_colouring_parent_class)->finalize (object);
}

static void
lv_colouring_class_init (LvColouringClass *class)
{
  G_OBJECT_CLASS (class)->finalize = lv_colouring_finalize;
}

static void
lv_colouring_init (LvColouring *self)
{
}
