#include "grammar/lv-grammar-pane.h"

#include <glib/gi18n-lib.h>

#include "common/lv-narrator.h"
#include "common/lv-passage.h"
#include "languages/lv-grammar.h"

/* As many names as two lines hold on a projector. */
#define MOST_RULES_LISTED 12

struct _LvGrammarPane
{
  LvPane parent_instance;

  LvPassage *rules;
  GtkWidget *stack;
  GtkLabel *callers;
  LvNarrator *narrator;
};

G_DEFINE_FINAL_TYPE (LvGrammarPane, lv_grammar_pane, LV_TYPE_PANE)

/* The names of the rules are bold, and the tokens that are spelt out have a colour. */
static void
show_grammar (LvGrammarPane *self, const LvLanguage *language)
{
  g_autofree char *text = g_strchomp (lv_grammar_text (language));

  lv_passage_set_text (self->rules, text);
  for (guint32 at = 0; text[at] != '\0'; at++)
    if (text[at] == '"' || text[at] == '\'')
      {
        guint32 end = strchr (text + at + 1, text[at]) - text;

        lv_passage_mark (self->rules, LV_PASSAGE_LITERAL, (LvSpan){ at, end + 1 });
        at = end;
      }
    else if (at == 0 || text[at - 1] == '\n')
      lv_passage_mark (self->rules, LV_PASSAGE_STRONG,
                       (LvSpan){ at, at + strcspn (text + at, " \n") });
}

static void
mark_selection (LvGrammarPane *self, const LvLanguage *language, const LvSelection *selection)
{
  LvSpan rule = selection->rule;

  if (rule.end == 0 && selection->node != NULL)
    rule = lv_grammar_span_of (language, selection->node);
  lv_passage_mark (self->rules, LV_PASSAGE_BAND, rule);
  lv_passage_reveal (self->rules, rule.start);
}

static const LvRuleInProgress *
rule_at (const LvScene *scene, guint index)
{
  return &g_array_index (scene->rules, LvRuleInProgress, index);
}

static int
compare_dots (gconstpointer one, gconstpointer other)
{
  return (int)((const LvRuleInProgress *)other)->dot - (int)((const LvRuleInProgress *)one)->dot;
}

/* The innermost rule has a full dot, and each that waits for it a hollow one. */
static void
mark_progress (LvGrammarPane *self, const LvScene *scene)
{
  const LvRuleInProgress *current = rule_at (scene, scene->rules->len - 1);
  g_autoptr (GArray) dots = g_array_copy (scene->rules);
  guint32 previous = G_MAXUINT32;

  lv_passage_mark (self->rules, LV_PASSAGE_BAND, current->rule);
  lv_passage_mark (self->rules, LV_PASSAGE_MARK, current->symbol);
  lv_passage_reveal (self->rules, current->dot);
  g_array_sort (dots, compare_dots);
  for (guint i = 0; i < dots->len; i++)
    {
      guint32 dot = g_array_index (dots, LvRuleInProgress, i).dot;

      if (dot != previous)
        lv_passage_insert (self->rules, dot, dot == current->dot ? "●" : "◦");
      previous = dot;
    }
}

static void
list_callers (LvGrammarPane *self, const LvScene *scene)
{
  guint count = scene->rules->len;
  g_autofree char *title = g_markup_escape_text (_ ("Rule stack"), -1);
  g_autoptr (GString) markup = g_string_new (NULL);
  g_autoptr (GString) told = g_string_new (NULL);

  g_string_printf (markup, "<span alpha='70%%'>%s</span>  %s", title,
                   count > MOST_RULES_LISTED ? "… › " : "");
  for (guint i = 0; i < count; i++)
    {
      const char *name = rule_at (scene, i)->name;

      g_string_append_printf (told, i > 0 ? " › %s" : "%s", name);
      if (i + MOST_RULES_LISTED >= count)
        g_string_append_printf (markup, i + 1 < count ? "%s\u00A0› " : "<b>%s</b>", name);
    }
  gtk_label_set_markup (self->callers, markup->str);
  lv_narrator_tell (self->narrator, told->str);
}

static void
update (LvGrammarPane *self)
{
  const LvAnalysis *analysis = lv_pane_get_analysis (LV_PANE (self));
  const LvScene *scene = lv_pane_get_scene (LV_PANE (self));
  gboolean is_parsing = scene != NULL && scene->rules != NULL;

  if (analysis == NULL || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  show_grammar (self, analysis->language);
  gtk_widget_set_visible (self->stack, is_parsing);
  if (!is_parsing)
    {
      mark_selection (self, analysis->language,
                      lv_document_get_selection (lv_pane_get_document (LV_PANE (self))));
      return;
    }
  list_callers (self, scene);
  if (scene->rules->len > 0)
    mark_progress (self, scene);
}

static void
lv_grammar_pane_document_changed (LvPane *pane)
{
  update (LV_GRAMMAR_PANE (pane));
}

static gboolean
lv_grammar_pane_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (LV_GRAMMAR_PANE (widget)->rules));
}

static void
lv_grammar_pane_class_init (LvGrammarPaneClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  LV_PANE_CLASS (class)->document_changed = lv_grammar_pane_document_changed;
  widget_class->grab_focus = lv_grammar_pane_grab_focus;
  g_type_ensure (LV_TYPE_NARRATOR);
  g_type_ensure (LV_TYPE_PASSAGE);
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/lavagna/Lavagna/grammar/lv-grammar-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, LvGrammarPane, rules);
  gtk_widget_class_bind_template_child (widget_class, LvGrammarPane, stack);
  gtk_widget_class_bind_template_child (widget_class, LvGrammarPane, callers);
  gtk_widget_class_bind_template_child (widget_class, LvGrammarPane, narrator);
  gtk_widget_class_bind_template_callback (widget_class, update);
}

static void
lv_grammar_pane_init (LvGrammarPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  lv_passage_set_title (self->rules, _ ("Rules of the grammar"));
  lv_pane_watch (LV_PANE (self), "selection-changed", G_CALLBACK (update));
  lv_pane_watch (LV_PANE (self), "stage-changed", G_CALLBACK (update));
}
