/* Rebuilds a tree from the payload of a saved program. A right checksum proves nothing about who
 * wrote the file, so all that the engine and the views take for granted is checked here. */

#include <glib/gi18n-lib.h>
#include <string.h>

#include "languages/lv-grammar.h"
#include "languages/lv-saved-format.h"
#include "text/lv-limits.h"
#include "text/lv-spelling.h"

#define BAD_ENCODING N_ ("its contents cannot be decoded")
#define BAD_SHAPE N_ ("its tree has a shape that no program has")
#define BAD_SPAN N_ ("a node does not fit its place in the text")
#define BAD_VALUE N_ ("a node has a label or a value that it cannot have")

/* Decoding turns a byte of a source file into at most three. */
#define LONGEST_TEXT (3 * LV_MAX_SOURCE_BYTES)

typedef struct
{
  const LvLanguage *language;
  gboolean has_kind[LV_N_NODE_KINDS];
  LvExtensions *extensions;
  LvSource *source;
  LvTree *tree;
  const LvSavedNode *next; /* the nodes that have not been read */
  gsize nodes_left;
  GError **error;
} Reader;

static void
clear_reader (Reader *reader)
{
  g_clear_pointer (&reader->source, lv_source_unref);
  g_clear_pointer (&reader->tree, lv_tree_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Reader, clear_reader)

/* Shapes */

/* Whether `child` is what a letter of its parent's shape asks for. A body is always a BLOCK, and a
 * statement of a sequence never is. */
static gboolean
fits (const LvNode *child, char letter)
{
  LvNodeKind parent = child->parent->kind;
  gboolean is_body = parent != LV_NODE_PROGRAM && parent != LV_NODE_BLOCK;

  switch (letter)
    {
    case 'e':
      return lv_node_is_expression (child);
    case 'v':
      return child->kind == LV_NODE_VARIABLE;
    case 'p':
      return child->kind == LV_NODE_VARIABLE || child->kind == LV_NODE_INDEX;
    default:
      return lv_node_is_statement (child) && (child->kind == LV_NODE_BLOCK) == is_body;
    }
}

static gboolean
has_its_shape (const LvNode *node)
{
  const LvNode *child = node->first_child;

  for (const char *letter = lv_node_kind_shape (node->kind); *letter != '\0'; letter++)
    {
      gboolean repeats = letter[1] == '*';
      guint count = 0;

      for (; child != NULL && (repeats || count == 0) && fits (child, *letter); count++)
        child = child->next;
      if (repeats || letter[1] == '?')
        letter++;
      else if (count == 0)
        return FALSE;
    }
  return child == NULL;
}

/* Nodes */

/* The word at `index`, or an empty text if there is none. */
static const char *
word_at (const Reader *reader, guint32 index)
{
  const LvSymbols *words = reader->tree->symbols;

  return index < lv_symbols_count (words) ? lv_symbols_text (words, index) : "";
}

/* A language can make just the kinds that its grammar lists. */
static LvNodeKind
kind_named (const Reader *reader, const char *name)
{
  for (LvNodeKind kind = 0; kind < LV_N_NODE_KINDS; kind++)
    if (reader->has_kind[kind] && *lv_node_kind_name (kind) == *name
        && strcmp (lv_node_kind_name (kind), name) == 0)
      return kind;
  return LV_NODE_ERROR;
}

static gboolean
find_extension (Reader *reader, LvNode *node, const char *name)
{
  LavagnaKind kind = node->kind == LV_NODE_COMMAND ? LAVAGNA_STATEMENT : LAVAGNA_FUNCTION;
  g_autoptr (GError) failure = NULL;

  if (reader->extensions != NULL)
    node->extension = lv_extensions_find (reader->extensions, name, &failure);
  if (node->extension != NULL && node->extension->kind == kind)
    return TRUE;

  g_autofree char *quoted = lv_abbreviate (name, LV_QUOTED_CHARACTERS);

  if (failure != NULL)
    g_set_error_literal (reader->error, LV_SAVED_ERROR, LV_SAVED_ERROR_EXTENSION, failure->message);
  else
    g_set_error (reader->error, LV_SAVED_ERROR, LV_SAVED_ERROR_EXTENSION,
                 kind == LAVAGNA_STATEMENT
                     ? _ ("the saved program needs the statement `%s`, which no extension defines")
                     : _ ("the saved program needs the function `%s`, which no extension defines"),
                 quoted);
  return FALSE;
}

static gboolean
read_value (Reader *reader, LvNode *node, guint32 value)
{
  LvSavedValue meaning = lv_saved_value_of (node->kind);
  const char *word = word_at (reader, value);

  if (meaning == LV_SAVED_EXTENSION && *word != '\0')
    return find_extension (reader, node, word);
  if (meaning == LV_SAVED_INTEGER || (meaning == LV_SAVED_BOOLEAN && value <= 1))
    node->integer = (gint32)value;
  else if (meaning == LV_SAVED_SYMBOL
           && (*word != '\0' || (value == 0 && node->kind == LV_NODE_STRING)))
    node->symbol = value;
  else if (meaning != LV_SAVED_NOTHING || value != 0)
    return lv_saved_damaged (reader->error, BAD_VALUE);
  return TRUE;
}

/* Whether `span` lies within `room`, and cuts no character in two. */
static gboolean
span_fits (const Reader *reader, LvSpan span, LvSpan room)
{
  const char *text = lv_source_text (reader->source);

  return span.start <= span.end && lv_span_contains (room, span)
         && (text[span.start] & 0xC0) != 0x80 && (text[span.end] & 0xC0) != 0x80;
}

static gboolean read_children (Reader *reader, LvNode *parent, guint32 count, guint depth);

/* Reads the next node, which must lie within `room`, and all that is below it. */
static gboolean
read_node (Reader *reader, LvSpan room, guint depth, LvNode **node)
{
  if (reader->nodes_left == 0 || depth > LV_MAX_DEPTH)
    return lv_saved_damaged (reader->error, BAD_SHAPE);
  reader->nodes_left--;

  const LvSavedNode *saved = reader->next++;
  LvNodeKind kind = kind_named (reader, word_at (reader, GUINT32_FROM_LE (saved->kind)));
  const char *label = word_at (reader, GUINT32_FROM_LE (saved->label));
  LvSpan span = { GUINT32_FROM_LE (saved->start), GUINT32_FROM_LE (saved->end) };

  if (kind == LV_NODE_ERROR)
    return lv_saved_damaged (reader->error, N_ ("a node is of a kind that the language lacks"));
  if (*label == '\0')
    return lv_saved_damaged (reader->error, BAD_VALUE);
  if (!span_fits (reader, span, room))
    return lv_saved_damaged (reader->error, BAD_SPAN);
  *node = lv_tree_new_node (reader->tree, kind, label, span);
  return read_value (reader, *node, GUINT32_FROM_LE (saved->value))
         && read_children (reader, *node, GUINT32_FROM_LE (saved->n_children), depth + 1);
}

static gboolean
read_children (Reader *reader, LvNode *parent, guint32 count, guint depth)
{
  LvSpan room = parent->span;

  for (guint32 i = 0; i < count; i++)
    {
      LvNode *child = NULL;

      if (!read_node (reader, room, depth, &child))
        return FALSE;
      lv_node_add (parent, child);
      room.start = child->span.end;
    }
  return has_its_shape (parent) || lv_saved_damaged (reader->error, BAD_SHAPE);
}

/* The parts of the payload */

static gboolean
read_language (Reader *reader, GVariant *id)
{
  reader->language = lv_language_for_id (g_variant_get_string (id, NULL));
  return (reader->language != NULL && reader->language->saved_extension != NULL)
         || lv_saved_damaged (reader->error, N_ ("it names no language that can be saved"));
}

/* Whether `text` is a string in UTF-8 whose only line ending is LF. */
static gboolean
check_string (const Reader *reader, GVariant *text)
{
  return (g_variant_is_normal_form (text)
          && strchr (g_variant_get_string (text, NULL), '\r') == NULL)
         || lv_saved_damaged (reader->error, BAD_ENCODING);
}

/* A new source drops one byte-order mark and one final Ctrl-Z. The saved text has been through
 * that already, so it is given a pair to lose. */
static gboolean
read_text (Reader *reader, GVariant *text)
{
  if (!check_string (reader, text))
    return FALSE;

  g_autofree char *padded = g_strconcat ("\uFEFF", g_variant_get_string (text, NULL), "\x1A", NULL);

  reader->source = lv_source_new (padded, -1);
  return lv_source_length (reader->source) <= LONGEST_TEXT
         || lv_saved_damaged (reader->error, N_ ("its text is longer than a program's can be"));
}

/* A word's index becomes its symbol, so the words must be distinct and start with the empty one. */
static gboolean
read_words (Reader *reader, GVariant *words)
{
  g_autoptr (LvSymbols) symbols = lv_symbols_new ();
  const char *text = g_variant_get_string (words, NULL);

  if (!check_string (reader, words))
    return FALSE;
  reader->tree = lv_tree_new (symbols);
  for (LvSymbol index = 0; *text != '\0'; index++)
    {
      const char *end = strchr (text, '\n');

      if (end == NULL || lv_symbols_intern (symbols, text, end - text) != index)
        return lv_saved_damaged (reader->error, BAD_ENCODING);
      text = end + 1;
    }
  return TRUE;
}

static gboolean
read_tree (Reader *reader, GVariant *nodes)
{
  LvSpan whole = { 0, lv_source_length (reader->source) };

  reader->next = g_variant_get_fixed_array (nodes, &reader->nodes_left, sizeof (LvSavedNode));
  for (LvNodeKind kind = 0; kind < LV_N_NODE_KINDS; kind++)
    reader->has_kind[kind] = lv_grammar_makes (reader->language, kind);

  /* Each node but the root has a token of its own, which bounds the memory that a file can ask. */
  if (reader->nodes_left > whole.end + 1)
    return lv_saved_damaged (reader->error, BAD_SHAPE);
  if (!read_node (reader, whole, 1, &reader->tree->root))
    return FALSE;
  return (reader->tree->root->kind == LV_NODE_PROGRAM && reader->nodes_left == 0)
         || lv_saved_damaged (reader->error, BAD_SHAPE);
}

static gboolean
read_payload (Reader *reader, GBytes *bytes)
{
  static gboolean (*const parts[]) (Reader *, GVariant *) = {
    read_language,
    read_text,
    read_words,
    read_tree,
  };
  g_autoptr (GVariant) payload = g_variant_ref_sink (
      g_variant_new_from_bytes (G_VARIANT_TYPE (LV_SAVED_PAYLOAD), bytes, FALSE));

  for (gsize i = 0; i < G_N_ELEMENTS (parts); i++)
    {
      g_autoptr (GVariant) part = g_variant_get_child_value (payload, i);

      if (!parts[i](reader, part))
        return FALSE;
    }
  return TRUE;
}

LvAnalysis *
lv_saved_read (GBytes *bytes, LvExtensions *extensions, GError **error)
{
  g_autoptr (GBytes) payload = lv_saved_unseal (bytes, error);
  g_auto (Reader) reader = { .extensions = extensions, .error = error };

  if (payload == NULL || !read_payload (&reader, payload))
    return NULL;

  g_autoptr (LvAnalysis) analysis =
      lv_analyse_tree (reader.language, reader.source, g_steal_pointer (&reader.tree));

  if (lv_analysis_first_error (analysis) == NULL)
    return g_steal_pointer (&analysis);
  lv_saved_damaged (error, N_ ("it has an error that would have kept it from being saved"));
  return NULL;
}
