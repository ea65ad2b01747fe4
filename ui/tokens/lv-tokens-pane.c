#include "tokens/lv-tokens-pane.h"

#include <glib/gi18n-lib.h>

#include "common/lv-cell.h"
#include "common/lv-narrator.h"
#include "common/lv-snippet.h"
#include "tokens/lv-lexer-window.h"
#include "tokens/lv-token-list.h"

/* As much as anyone would listen to; the rows have the rest. */
#define MOST_TOKENS_TOLD 200
#define MOST_CHARACTERS_TOLD 40

struct _LvTokensPane
{
  LvPane parent_instance;

  LvTokenList *list;
  GtkWidget *stack;
  GtkLabel *stack_title;
  GtkLabel *levels;
  LvNarrator *narrator;
  LvSelection followed;
  gboolean shows_scene;
};

G_DEFINE_FINAL_TYPE (LvTokensPane, lv_tokens_pane, LV_TYPE_PANE)

/* The text of a node, unless that is the whole program, whose marks would tell nothing. */
static LvSpan
span_to_mark (const LvNode *node)
{
  return node != NULL && node->parent != NULL ? node->span : lv_span_at (0);
}

/* The scene, if it is one in which tokens are made or taken; else NULL. */
static const LvScene *
get_scene (LvTokensPane *self)
{
  const LvScene *scene = lv_pane_get_scene (LV_PANE (self));

  return scene != NULL && scene->stage <= LV_STAGE_PARSER ? scene : NULL;
}

/* How many tokens there are so far. */
static guint
count_tokens (LvTokensPane *self)
{
  const LvScene *scene = get_scene (self);

  return scene != NULL && scene->stage == LV_STAGE_LEXER ? scene->n_tokens : G_MAXUINT;
}

static void
update_marks (LvTokensPane *self)
{
  LvDocument *document = lv_pane_get_document (LV_PANE (self));

  if (lv_pane_get_analysis (LV_PANE (self)) == NULL)
    return;

  const LvSelection *selection = lv_document_get_selection (document);
  const LvSelection *hover = lv_document_get_hover (document);
  LvTokenMarks marks = { selection->token, span_to_mark (selection->node) };
  const LvScene *scene = get_scene (self);

  if (scene != NULL)
    marks =
        (LvTokenMarks){ scene->n_tokens > 0 ? &scene->analysis->tokens.items[scene->n_tokens - 1]
                                            : NULL };
  if (hover->origin != self)
    marks.previewed = hover->token != NULL ? hover->token->span : span_to_mark (hover->node);
  lv_token_list_set_marks (self->list, &marks);
}

static void
narrate (LvTokensPane *self, const LvAnalysis *analysis)
{
  g_autoptr (GString) text = g_string_new (NULL);
  guint end = analysis != NULL ? MIN (analysis->tokens.length, count_tokens (self)) : 0;
  guint first = end == count_tokens (self) ? end - MIN (end, MOST_TOKENS_TOLD) : 0;

  if (gtk_widget_get_visible (self->stack))
    g_string_printf (text, "%s: %s\n", gtk_label_get_text (self->stack_title),
                     gtk_label_get_text (self->levels));
  for (guint i = first; i < MIN (end, first + MOST_TOKENS_TOLD); i++)
    {
      const LvToken *token = &analysis->tokens.items[i];
      g_autofree char *snippet =
          lv_snippet_of_span (analysis->source, token->span, MOST_CHARACTERS_TOLD);

      g_string_append_printf (text, "%s %s; ", lv_tokens_name (&analysis->tokens, token), snippet);
    }
  lv_narrator_tell (self->narrator, text->str);
}

static void
show_stack (LvTokensPane *self, const LvScene *scene)
{
  g_autoptr (GString) markup = g_string_new (NULL);

  gtk_widget_set_visible (self->stack, scene != NULL && scene->stack != NULL);
  if (scene == NULL || scene->stack == NULL)
    return;
  for (guint i = 0; i < scene->stack->len; i++)
    g_string_append_printf (markup, i + 1 < scene->stack->len ? "%u │ " : "<b>%u</b>",
                            g_array_index (scene->stack, guint, i));
  gtk_label_set_text (self->stack_title, _ (scene->stack_title));
  gtk_label_set_markup (self->levels, markup->str);
  lv_cell_set_class (self->stack, "changed", scene->stack_changed);
}

static void
follow_stage (LvTokensPane *self)
{
  const LvScene *scene = get_scene (self);

  if (scene == NULL && !self->shows_scene)
    return;
  self->shows_scene = scene != NULL;
  lv_token_list_set_limit (self->list, count_tokens (self));
  show_stack (self, scene);
  narrate (self, lv_pane_get_analysis (LV_PANE (self)));
  update_marks (self);
  lv_token_list_reveal_marks (self->list);
}

static void
show_analysis (LvTokensPane *self, gboolean follow)
{
  LvAnalysis *analysis = lv_pane_get_analysis (LV_PANE (self));

  if (analysis != NULL)
    self->followed = *lv_document_get_selection (lv_pane_get_document (LV_PANE (self)));
  lv_token_list_set_analysis (self->list, analysis);
  narrate (self, analysis);
  update_marks (self);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "tokens.copy",
                                 analysis != NULL && analysis->tokens.length > 0);
  if (follow)
    lv_token_list_reveal_marks (self->list);
}

/* Someone who has scrolled away from the cursor is left there while they type. */
static void
on_analysed (LvTokensPane *self)
{
  show_analysis (self, lv_token_list_shows_marks (self->list));
}

static void
on_selection_changed (LvTokensPane *self)
{
  const LvSelection *selection = lv_document_get_selection (lv_pane_get_document (LV_PANE (self)));

  if (selection->token == self->followed.token && selection->node == self->followed.node)
    return;
  self->followed = *selection;
  update_marks (self);
  if (selection->origin != self)
    lv_token_list_reveal_marks (self->list);
}

static void
on_picked (LvTokensPane *self, const LvToken *token)
{
  LvSelection selection = { .span = token->span, .token = token, .origin = self };

  lv_document_select (lv_pane_get_document (LV_PANE (self)), &selection);
}

static void
on_hovered (LvTokensPane *self, const LvToken *token)
{
  LvDocument *document = lv_pane_get_document (LV_PANE (self));

  if (token != NULL)
    lv_document_set_hover (document,
                           &(LvSelection){ .span = token->span, .token = token, .origin = self });
  else if (document != NULL)
    lv_document_set_hover (document, NULL);
}

static void
on_activated (LvTokensPane *self)
{
  lv_document_focus_editor (lv_pane_get_document (LV_PANE (self)));
}

static void
copy (GtkWidget *widget, const char *name, GVariant *parameter)
{
  lv_token_list_copy (LV_TOKENS_PANE (widget)->list);
}

static void
filter (GtkWidget *widget, const char *name, GVariant *parameter)
{
  lv_token_list_open_filter (LV_TOKENS_PANE (widget)->list);
}

static void
tokenize_file (GtkWidget *widget, const char *name, GVariant *parameter)
{
  lv_lexer_window_choose_file (widget);
}

static void
lv_tokens_pane_document_changed (LvPane *pane)
{
  show_analysis (LV_TOKENS_PANE (pane), TRUE);
  follow_stage (LV_TOKENS_PANE (pane));
}

static gboolean
lv_tokens_pane_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (LV_TOKENS_PANE (widget)->list));
}

static void
lv_tokens_pane_class_init (LvTokensPaneClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  LV_PANE_CLASS (class)->document_changed = lv_tokens_pane_document_changed;
  widget_class->grab_focus = lv_tokens_pane_grab_focus;
  g_type_ensure (LV_TYPE_NARRATOR);
  g_type_ensure (LV_TYPE_TOKEN_LIST);
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_install_action (widget_class, "tokens.copy", NULL, copy);
  gtk_widget_class_install_action (widget_class, "tokens.tokenize-file", NULL, tokenize_file);
  gtk_widget_class_install_action (widget_class, "tokens.filter", NULL, filter);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "tokens.copy",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_f, GDK_CONTROL_MASK, "tokens.filter",
                                       NULL);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/tokens/lv-tokens-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, LvTokensPane, list);
  gtk_widget_class_bind_template_child (widget_class, LvTokensPane, stack);
  gtk_widget_class_bind_template_child (widget_class, LvTokensPane, stack_title);
  gtk_widget_class_bind_template_child (widget_class, LvTokensPane, levels);
  gtk_widget_class_bind_template_child (widget_class, LvTokensPane, narrator);
  gtk_widget_class_bind_template_callback (widget_class, on_picked);
  gtk_widget_class_bind_template_callback (widget_class, on_hovered);
  gtk_widget_class_bind_template_callback (widget_class, on_activated);
}

static void
lv_tokens_pane_init (LvTokensPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  lv_pane_watch (LV_PANE (self), "analysed", G_CALLBACK (on_analysed));
  lv_pane_watch (LV_PANE (self), "selection-changed", G_CALLBACK (on_selection_changed));
  lv_pane_watch (LV_PANE (self), "hover-changed", G_CALLBACK (update_marks));
  lv_pane_watch (LV_PANE (self), "moment-changed", G_CALLBACK (follow_stage));
  show_analysis (self, FALSE);
}
