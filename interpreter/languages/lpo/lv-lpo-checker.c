/* The rules that all editions share: every name is declared, and every operand has the type it
 * needs.
 */
#include "languages/lpo/lv-lpo.h"
#include "languages/lv-type-log.h"

/* What a name means at the point that the check has reached. */
typedef struct
{
  const LvNode *variable; /* in its declaration; NULL if it has none */
  const LvNode *scope;
  const LvLpoType *type;
  gboolean reported; /* as undeclared */
} Binding;

/* A binding that a declaration hides until its scope ends. */
typedef struct
{
  LvSymbol name;
  Binding binding;
} Hidden;

struct LvLpoChecker
{
  const LvLanguage *language;
  const LvLpoEdition *edition;
  const LvSource *source;
  LvTree *tree;
  LvDiagnostics *diagnostics;
  LvLpoTypes types;
  Binding *bindings; /* by symbol */
  GArray *hidden;    /* of Hidden, one for each declaration in scope */
  LvTypeLog *log;    /* NULL if its judgements are not recorded */
  guint n_errors;
};

static void check_statement (LvLpoChecker *checker, const LvNode *statement);

/* Names */

static void
declare (LvLpoChecker *checker, const LvNode *variable, const LvNode *scope, const LvLpoType *type)
{
  Hidden hidden = { variable->symbol, checker->bindings[variable->symbol] };

  g_array_append_val (checker->hidden, hidden);
  checker->bindings[variable->symbol] = (Binding){ variable, scope, type };
  if (type != NULL)
    lv_tree_set_type (checker->tree, variable, type->name);
  lv_type_log_extend (checker->log, variable);
}

/* Returns how many declarations there are around the new scope. */
static guint
enter_scope (LvLpoChecker *checker, const LvNode *scope)
{
  lv_type_log_extend (checker->log, scope);
  return checker->hidden->len;
}

/* Ends all but the first `count` declarations. */
static void
leave_scope (LvLpoChecker *checker, guint count)
{
  for (guint i = checker->hidden->len; i > count; i--)
    {
      const Hidden *hidden = &g_array_index (checker->hidden, Hidden, i - 1);

      checker->bindings[hidden->name] = hidden->binding;
    }
  g_array_set_size (checker->hidden, count);
  lv_type_log_leave_scope (checker->log);
}

static void
report_undeclared (LvLpoChecker *checker, const LvNode *variable)
{
  g_autofree char *name = lv_abbreviate (variable->label, LV_QUOTED_CHARACTERS);
  LvDiagnostic *error = lv_diagnostics_error (checker->diagnostics, LV_PHASE_STATIC, variable->span,
                                              _ ("`%s` is not declared"), name);
  LvNearest nearest = { .word = variable->label };

  if (error == NULL)
    return;
  for (guint i = 0; i < checker->hidden->len; i++)
    lv_nearest_consider (
        &nearest,
        lv_symbols_text (checker->tree->symbols, g_array_index (checker->hidden, Hidden, i).name));
  if (nearest.best != NULL)
    lv_advise_on_slip (error, variable->span, variable->label, nearest.best);
  else if (!lv_advise_on_boolean (error, checker->language, variable))
    lv_diagnostic_hint (error, _ (LV_LPO_DECLARE_IT), name);
  if (checker->edition->words.undeclared != NULL)
    lv_diagnostic_quote (error, checker->edition->words.undeclared, variable->label);
}

/* One missing declaration is one mistake, however often the name is used. */
static const LvLpoType *
check_variable (LvLpoChecker *checker, const LvNode *variable)
{
  Binding *binding = &checker->bindings[variable->symbol];

  if (binding->variable == NULL && !binding->reported)
    {
      binding->reported = TRUE;
      checker->n_errors++;
      lv_type_log_fail (checker->log, variable, NULL, NULL);
      report_undeclared (checker, variable);
    }
  return binding->type;
}

/* Expressions */

/* The edition's own rule for a node, or NULL. */
static const LvLpoTypeRule *
find_rule (const LvLpoChecker *checker, const LvNode *node)
{
  for (const LvLpoTypeRule *rule = checker->edition->type_rules; rule->infer != NULL; rule++)
    if (rule->kind == node->kind && (rule->builtin == NULL || rule->builtin == node->builtin))
      return rule;
  return NULL;
}

/* What a node asks of its operands. */
static const char *
describe_need (const LvLpoChecker *checker, const LvNode *node)
{
  if (find_rule (checker, node) != NULL)
    return _ (find_rule (checker, node)->hint);
  switch (node->kind)
    {
    case LV_NODE_ADD:
    case LV_NODE_MULTIPLY:
    case LV_NODE_NEGATE:
      return _ ("`+`, `*` and `-` take integers");
    case LV_NODE_EQUAL:
      return _ ("both sides of `==` must have the same type");
    case LV_NODE_NOT:
      return _ ("`!` takes one boolean atom: put a comparison in parentheses, as in `!(a == b)`");
    case LV_NODE_FIRST:
    case LV_NODE_SECOND:
      return _ ("`fst` and `snd` take a pair, as in `fst (1, 2)`");
    case LV_NODE_ASSIGN:
      return _ ("a variable keeps the type of its first value: declare another with `var`");
    default:
      return _ ("a condition must be a boolean: write a comparison, such as `x == 0`");
    }
}

static LvDiagnostic *
report (LvLpoChecker *checker, const LvNode *node, const char *message)
{
  checker->n_errors++;
  lv_type_log_fail (checker->log, node, NULL, NULL);
  return lv_diagnostics_error (checker->diagnostics, LV_PHASE_STATIC, node->span, "%s", message);
}

/* Our own words become the hint. */
static const LvLpoType *
reject_in_words (LvLpoChecker *checker, const LvNode *operand, const char *format,
                 const LvLpoType *found, const char *expected)
{
  lv_type_log_fail (checker->log, operand->parent, operand, NULL);

  g_autofree char *name = found != NULL ? lv_lpo_types_spell (&checker->types, found) : NULL;
  LvDiagnostic *error = report (checker, operand, describe_need (checker, operand->parent));

  lv_diagnostic_quote (error, format, name, expected);
  if (error != NULL && checker->edition->explain_type_error != NULL)
    checker->edition->explain_type_error (operand, error);
  return NULL;
}

const LvLpoType *
lv_lpo_reject (LvLpoChecker *checker, const LvNode *operand, const LvLpoType *found,
               const char *expected)
{
  return found != NULL ? reject_in_words (checker, operand, checker->edition->words.wrong_type,
                                          found, expected)
                       : NULL;
}

const LvLpoType *
lv_lpo_reject_as (LvLpoChecker *checker, const LvNode *operand, const char *format,
                  const LvLpoType *found, const LvLpoType *expected)
{
  g_autofree char *name = expected != NULL ? lv_lpo_types_spell (&checker->types, expected) : NULL;

  return reject_in_words (checker, operand, format, found, name);
}

const LvLpoType *
lv_lpo_require (LvLpoChecker *checker, const LvNode *expression, const LvLpoType *expected)
{
  const LvLpoType *found = lv_lpo_infer (checker, expression);

  if (found == NULL || expected == NULL || found == expected)
    return found == expected ? found : NULL;
  lv_type_log_fail (checker->log, expression->parent, expression, expected->name);
  return lv_lpo_reject_as (checker, expression, checker->edition->words.wrong_type, found,
                           expected);
}

const LvLpoType *
lv_lpo_require_collection (LvLpoChecker *checker, const LvNode *expression)
{
  const LvLpoType *found = lv_lpo_infer (checker, expression);

  return lv_lpo_item (found) != NULL
             ? found
             : lv_lpo_reject (checker, expression, found, checker->edition->words.any_collection);
}

const LvLpoType *
lv_lpo_infer_item (LvLpoChecker *checker, const LvNode *loop)
{
  return lv_lpo_item (lv_lpo_require_collection (checker, loop->first_child->next));
}

const LvLpoType *
lv_lpo_infer_with (LvLpoChecker *checker, const LvNode *variable, const LvLpoType *type,
                   const LvNode *expression)
{
  guint outer = enter_scope (checker, variable->parent);

  declare (checker, variable, variable->parent, type);
  type = lv_lpo_infer (checker, expression);
  leave_scope (checker, outer);
  return type;
}

const LvLpoType *
lv_lpo_pair (LvLpoChecker *checker, const LvLpoType *first, const LvLpoType *second)
{
  if (first == NULL || second == NULL)
    return NULL;
  return lv_lpo_types_find (&checker->types, (LvLpoType){ .first = first, .second = second });
}

const LvLpoType *
lv_lpo_collection (LvLpoChecker *checker, const LvLpoType *item, guint64 size)
{
  return item != NULL
             ? lv_lpo_types_find (&checker->types, (LvLpoType){ .item = item, .size = size })
             : NULL;
}

/* An operation whose operands and result all have one type. */
static const LvLpoType *
check_operation (LvLpoChecker *checker, const LvNode *operation, const LvLpoType *type)
{
  LV_FOR_EACH_CHILD (operand, operation)
    lv_lpo_require (checker, operand, type);
  return type;
}

static const LvLpoType *
check_pair (LvLpoChecker *checker, const LvNode *pair)
{
  const LvLpoType *first = lv_lpo_infer (checker, pair->first_child);

  return lv_lpo_pair (checker, first, lv_lpo_infer (checker, pair->last_child));
}

static const LvLpoType *
check_projection (LvLpoChecker *checker, const LvNode *projection)
{
  const LvLpoType *pair = lv_lpo_infer (checker, projection->first_child);

  if (pair == NULL || pair->first == NULL)
    return lv_lpo_reject (checker, projection->first_child, pair, "PAIR");
  return projection->kind == LV_NODE_FIRST ? pair->first : pair->second;
}

static const LvLpoType *
apply_core_rule (LvLpoChecker *checker, const LvNode *expression)
{
  switch (expression->kind)
    {
    case LV_NODE_INTEGER:
    case LV_NODE_NEGATE:
    case LV_NODE_ADD:
    case LV_NODE_MULTIPLY:
      return check_operation (checker, expression, &lv_lpo_int);
    case LV_NODE_BOOLEAN:
    case LV_NODE_NOT:
    case LV_NODE_AND:
      return check_operation (checker, expression, &lv_lpo_bool);
    case LV_NODE_VARIABLE:
      return check_variable (checker, expression);
    case LV_NODE_EQUAL:
      lv_lpo_require (checker, expression->last_child,
                      lv_lpo_infer (checker, expression->first_child));
      return &lv_lpo_bool;
    case LV_NODE_PAIR:
      return check_pair (checker, expression);
    case LV_NODE_FIRST:
    case LV_NODE_SECOND:
      return check_projection (checker, expression);
    default:
      g_error ("%s has no type rule for `%s`", checker->language->id, expression->label);
    }
}

/* The course's sizes would wrap; and a type that doubles on each line is soon past any use. */
static void
refuse_if_huge (LvLpoChecker *checker, const LvNode *expression, const LvLpoType *type)
{
  if (type->size > G_MAXINT32)
    report (checker, expression, _ ("the size in this type would be above 2147483647"));
  else if (type->length == LV_LPO_HUGE_TYPE && !checker->edition->allows_huge_types)
    report (checker, expression, _ ("this type is too large: it has millions of parts"));
}

const LvLpoType *
lv_lpo_infer (LvLpoChecker *checker, const LvNode *expression)
{
  lv_type_log_open (checker->log, expression);

  guint earlier_errors = checker->n_errors;
  const LvLpoTypeRule *rule = find_rule (checker, expression);
  const LvLpoType *type = (rule != NULL ? rule->infer : apply_core_rule) (checker, expression);

  if (type != NULL && checker->n_errors == earlier_errors)
    refuse_if_huge (checker, expression, type);
  if (type == NULL || checker->n_errors > earlier_errors)
    return NULL;
  lv_tree_set_type (checker->tree, expression, type->name);
  lv_type_log_close (checker->log, expression);
  return type;
}

/* Statements */

static void
report_redeclared (LvLpoChecker *checker, LvSpan span, const LvNode *earlier)
{
  g_autofree char *name = lv_abbreviate (earlier->label, LV_QUOTED_CHARACTERS);
  LvDiagnostic *error =
      lv_diagnostics_error (checker->diagnostics, LV_PHASE_STATIC, span,
                            _ ("`%s` is already declared in this scope, on line %u"), name,
                            lv_source_line_at (checker->source, earlier->span.start));

  lv_diagnostic_hint (error, _ ("to change its value, leave out `var`"));
  if (checker->edition->words.redeclared != NULL)
    lv_diagnostic_quote (error, checker->edition->words.redeclared, earlier->label);
}

/* The value is checked before the name, so an error in the value must also stand before it. */
static void
check_declaration (LvLpoChecker *checker, const LvNode *declaration)
{
  const LvNode *variable = declaration->first_child;
  const LvLpoType *type = lv_lpo_infer (checker, declaration->last_child);
  const Binding *earlier = &checker->bindings[variable->symbol];

  if (earlier->scope == declaration->parent)
    {
      lv_type_log_fail (checker->log, declaration, NULL, NULL);
      report_redeclared (checker,
                         type != NULL ? variable->span : lv_span_at (declaration->span.end),
                         earlier->variable);
      type = type == earlier->type ? type : NULL;
    }
  declare (checker, variable, declaration->parent, type);
}

static void
check_block (LvLpoChecker *checker, const LvNode *block)
{
  guint outer = enter_scope (checker, block);

  lv_type_log_open (checker->log, block);
  LV_FOR_EACH_CHILD (statement, block)
    check_statement (checker, statement);
  lv_type_log_close (checker->log, block);
  leave_scope (checker, outer);
}

/* The loop is the scope of its variable, and the body opens another inside it. */
static void
check_foreach (LvLpoChecker *checker, const LvNode *loop)
{
  const LvLpoType *item = find_rule (checker, loop)->infer (checker, loop);
  guint outer = enter_scope (checker, loop);

  declare (checker, loop->first_child, loop, item);
  check_block (checker, loop->last_child);
  leave_scope (checker, outer);
}

static void
check_statement (LvLpoChecker *checker, const LvNode *statement)
{
  const LvNode *first = statement->first_child;

  lv_type_log_open (checker->log, statement);
  switch (statement->kind)
    {
    case LV_NODE_DECLARE:
      check_declaration (checker, statement);
      break;
    case LV_NODE_ASSIGN:
      lv_lpo_require (checker, statement->last_child, lv_lpo_infer (checker, first));
      break;
    case LV_NODE_IF:
    case LV_NODE_WHILE:
      lv_lpo_require (checker, first, &lv_lpo_bool);
      for (const LvNode *branch = first->next; branch != NULL; branch = branch->next)
        check_block (checker, branch);
      break;
    case LV_NODE_FOREACH:
      check_foreach (checker, statement);
      break;
    case LV_NODE_ACTION:
      if (find_rule (checker, statement) != NULL)
        find_rule (checker, statement)->infer (checker, statement);
      else
        lv_lpo_require (checker, first, &lv_lpo_bool);
      break;
    default:
      lv_lpo_infer (checker, first);
    }
  lv_type_log_close (checker->log, statement);
}

void
lv_lpo_judge (const LvLanguage *language, const LvSource *source, LvTree *tree,
              LvDiagnostics *diagnostics, LvTypeLog *log)
{
  const LvLpoEdition *edition = language->traits.dialect;
  LvLpoTypes types = lv_lpo_types_start (tree, edition->words.collection_type);
  g_autofree Binding *bindings = g_new0 (Binding, lv_symbols_count (tree->symbols));
  g_autoptr (GArray) hidden = g_array_new (FALSE, FALSE, sizeof (Hidden));
  LvLpoChecker checker = { language, edition,  source, tree, diagnostics,
                           types,    bindings, hidden, log };

  check_block (&checker, tree->root);
  g_hash_table_unref (types.known);
}

void
lv_lpo_check (const LvLanguage *language, const LvSource *source, LvTree *tree,
              LvDiagnostics *diagnostics)
{
  lv_lpo_judge (language, source, tree, diagnostics, NULL);
}
