#include "stages/lv-recording-private.h"
#include "text/lv-escape.h"
#include "text/lv-spelling.h"

/* A rule with three premises of this length still fits a projector. */
#define QUOTED_CHARACTERS 26

/* How far an excerpt reaches on each side: all of a course's program, and quick to lay out. */
#define EXCERPT_BYTES 1500

/* Deeper steps of a parser are indented no further, or a trace would grow as its square. */
#define MOST_INDENTS 40

LvScene *
lv_scene_new (const LvRecording *recording, guint64 step)
{
  LvScene *scene = g_atomic_rc_box_new0 (LvScene);

  scene->stage = recording->stage;
  scene->step = step;
  scene->last = recording->last;
  scene->analysis = lv_analysis_ref (recording->analysis);
  scene->read_up_to = lv_source_length (scene->analysis->source);
  scene->n_tokens = scene->analysis->tokens.length;
  scene->texts = g_string_chunk_new (256);
  return scene;
}

LvScene *
lv_scene_ref (LvScene *scene)
{
  return g_atomic_rc_box_acquire (scene);
}

static void
clear_scene (gpointer data)
{
  LvScene *scene = data;

  g_free (scene->action);
  g_free (scene->sentence);
  g_clear_pointer (&scene->stack, g_array_unref);
  g_clear_pointer (&scene->rules, g_array_unref);
  g_clear_pointer (&scene->parse_tree.shown, lv_analysis_unref);
  g_clear_pointer (&scene->syntax_tree.shown, lv_analysis_unref);
  g_clear_pointer (&scene->inference, lv_inference_destroy);
  g_clear_pointer (&scene->configuration, lv_configuration_free);
  g_string_chunk_free (scene->texts);
  lv_analysis_unref (scene->analysis);
}

void
lv_scene_unref (LvScene *scene)
{
  g_atomic_rc_box_release_full (scene, clear_scene);
}

void
lv_scene_append_line (const LvScene *scene, GString *trace)
{
  LvPosition place = lv_source_locate (scene->analysis->source, scene->marked.start);
  int indent = 2 * MIN (MAX (scene->depth, 1) - 1, MOST_INDENTS);

  g_string_append_printf (trace, "%" G_GUINT64_FORMAT "\t%u:%u\t%*s", scene->step, place.line,
                          place.column, indent, "");
  lv_escape_controls (trace, scene->action);
  lv_escape_controls (g_string_append_c (trace, '\t'), scene->sentence);
  g_string_append_c (trace, '\n');
}

/* Words */

void
lv_scene_say (LvScene *scene, const char *format, ...)
{
  g_autofree char *before = scene->sentence;
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *sentence = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  scene->sentence = g_strconcat (before ?: "", before != NULL ? " " : "", sentence, NULL);
}

void
lv_scene_fail (LvScene *scene, const LvDiagnostic *error)
{
  scene->failed = TRUE;
  if (error != NULL)
    lv_scene_say (scene, _ ("Error: %s."), error->message);
}

const char *
lv_scene_format (LvScene *scene, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  return g_string_chunk_insert (scene->texts, text);
}

const char *
lv_scene_quote_token (LvScene *scene, const LvToken *token)
{
  if (token->span.start == token->span.end)
    return lv_tokens_name (&scene->analysis->tokens, token);

  g_autofree char *text =
      lv_source_excerpt (scene->analysis->source, token->span, QUOTED_CHARACTERS);

  return g_string_chunk_insert (scene->texts, text);
}

const char *
lv_scene_quote (LvScene *scene, LvSpan span)
{
  const LvTokens *tokens = &scene->analysis->tokens;
  g_autoptr (GString) text = g_string_new (NULL);

  for (const LvToken *token = &tokens->items[lv_tokens_find (tokens, span.start)];
       token->span.start < span.end && text->len <= 4 * QUOTED_CHARACTERS; token++)
    if (token->span.start < token->span.end)
      {
        if (text->len > 0 && token[-1].span.end < token->span.start)
          g_string_append_c (text, ' ');
        g_string_append (text, lv_scene_quote_token (scene, token));
      }

  g_autofree char *quoted = lv_abbreviate (text->str, QUOTED_CHARACTERS);

  return g_string_chunk_insert (scene->texts, quoted);
}

/* Marks */

void
lv_scene_mark_token (LvScene *scene, const LvToken *token)
{
  scene->marked = token->span;
  if (token->span.start == token->span.end)
    scene->label = lv_tokens_name (&scene->analysis->tokens, token);
}

void
lv_scene_mark_node (LvScene *scene, const LvNode *node)
{
  const LvSource *source = scene->analysis->source;
  LvSpan line = lv_source_line_span (source, lv_source_line_at (source, node->span.start));

  scene->marked = (LvSpan){ node->span.start, MIN (node->span.end, line.end) };
}

/* The excerpt of the syntax tree */

typedef struct
{
  LvScene *scene;
  const LvGrowth *growth;
  LvSpan near;
  LvTree *tree;
  GPtrArray *types; /* by the id of a copy */
} Copier;

static const char *
known_type (const Copier *copier, const LvNode *node)
{
  const LvGrowth *growth = copier->growth;

  if (growth->typed == NULL || growth->typed_at[node->id] == 0
      || growth->typed_at[node->id] > copier->scene->step)
    return NULL;
  return lv_tree_type_of (growth->typed, node);
}

/* In a sequence, one `…` stands for all the neighbours that are left out. */
static void
leave_out (Copier *copier, LvNode *parent, const LvNode *node, gboolean follows_gap)
{
  if (follows_gap && lv_node_category (parent) == LV_CATEGORY_LAYOUT)
    return;
  lv_node_add (parent, lv_tree_new_node (copier->tree, LV_NODE_COMMENT, "…", node->span));
  g_ptr_array_add (copier->types, NULL);
}

static LvNode *copy_node (Copier *copier, const LvNode *node);

/* Only the first child of a node can be older than it, and later children are newer still. */
static void
copy_children (Copier *copier, LvNode *copy, const LvNode *node)
{
  gboolean follows_gap = FALSE;

  LV_FOR_EACH_CHILD (child, node)
    {
      const LvNode *made = child;

      while (made != NULL && made->id >= copier->growth->n_nodes)
        made = made->first_child;
      if (made == NULL)
        return;

      gboolean is_far = made->span.end < copier->near.start || made->span.start > copier->near.end;

      if (is_far)
        leave_out (copier, copy, made, follows_gap);
      else
        lv_node_add (copy, copy_node (copier, made));
      if (is_far && follows_gap && made->span.start > copier->near.end)
        return;
      follows_gap = is_far;
    }
}

static LvNode *
copy_node (Copier *copier, const LvNode *node)
{
  g_autofree char *label = lv_abbreviate (node->label, LV_QUOTED_CHARACTERS);
  LvNode *copy = lv_tree_new_node (copier->tree, node->kind,
                                   lv_tree_format (copier->tree, "%s", label), node->span);

  copy->integer = node->integer;
  g_ptr_array_add (copier->types, (gpointer)known_type (copier, node));
  if (node == copier->growth->focus)
    copier->scene->syntax_tree.focus = copy;
  copy_children (copier, copy, node);
  return copy;
}

void
lv_scene_show_tree (LvScene *scene, const LvGrowth *growth)
{
  const LvTree *whole = scene->analysis->tree;
  guint32 offset = scene->marked.start;
  g_autoptr (GPtrArray) types = g_ptr_array_new ();
  Copier copier = { scene,
                    growth,
                    { offset - MIN (offset, EXCERPT_BYTES), offset + EXCERPT_BYTES },
                    lv_tree_new (whole->symbols),
                    types };
  LvTree *tree = copier.tree;

  tree->root = copy_node (&copier, whole->root);
  for (const LvNode *node = tree->root; node != NULL; node = lv_node_walk (node))
    if (types->pdata[node->id] != NULL)
      lv_tree_set_type (tree, node, lv_tree_format (tree, "%s", (char *)types->pdata[node->id]));
  scene->syntax_tree.shown = lv_analysis_showing (scene->analysis, tree);
}
