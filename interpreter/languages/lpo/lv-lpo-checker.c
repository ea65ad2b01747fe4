/* LPO's static check: every name is declared, and every operand has the type it needs.
 *
 * An expression with an error in it has the type NULL, which goes with anything. That is how one
 * mistake gives one error, and why the first error in the text is the first one found. */
#include "languages/lpo/lv-lpo-types.h"
#include "languages/lpo/lv-lpo.h"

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

typedef struct
{
  const LvSource *source;
  LvTree *tree;
  LvDiagnostics *diagnostics;
  GHashTable *pairs;
  Binding *bindings; /* by symbol */
  GArray *hidden;    /* of Hidden, one for each declaration in scope */
  guint n_errors;
} Checker;

static const LvLpoType *check_expression (Checker *checker, const LvNode *expression);
static void check_statement (Checker *checker, const LvNode *statement);

/* Names */

static void
declare (Checker *checker, const LvNode *variable, const LvNode *scope, const LvLpoType *type)
{
  Hidden hidden = { variable->symbol, checker->bindings[variable->symbol] };

  g_array_append_val (checker->hidden, hidden);
  checker->bindings[variable->symbol] = (Binding){ variable, scope, type };
  if (type != NULL)
    lv_tree_set_type (checker->tree, variable, type->name);
}

/* Ends all but the first `count` declarations. */
static void
leave_scope (Checker *checker, guint count)
{
  for (guint i = checker->hidden->len; i > count; i--)
    {
      const Hidden *hidden = &g_array_index (checker->hidden, Hidden, i - 1);

      checker->bindings[hidden->name] = hidden->binding;
    }
  g_array_set_size (checker->hidden, count);
}

static void
report_undeclared (Checker *checker, const LvNode *variable)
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
  else if (!lv_advise_on_boolean (error, &lv_lpo, variable))
    lv_diagnostic_hint (error, _ (LV_LPO_DECLARE_IT), name);
}

/* One missing declaration is one mistake, however often the name is used. */
static const LvLpoType *
check_variable (Checker *checker, const LvNode *variable)
{
  Binding *binding = &checker->bindings[variable->symbol];

  if (binding->variable == NULL && !binding->reported)
    {
      binding->reported = TRUE;
      checker->n_errors++;
      report_undeclared (checker, variable);
    }
  return binding->type;
}

/* Expressions */

/* What the parent of an operand asks of it. */
static const char *
describe_need (const LvNode *operand)
{
  switch (operand->parent->kind)
    {
    case LV_NODE_ADD:
      return _ ("`+` adds two integers or two vectors");
    case LV_NODE_MULTIPLY:
      return _ ("`*` multiplies integers and vectors");
    case LV_NODE_NEGATE:
      return _ ("`-` takes an integer; to negate a vector write `-1 * v`");
    case LV_NODE_EQUAL:
      return _ ("both sides of `==` must have the same type");
    case LV_NODE_NOT:
      return _ ("`!` takes one boolean atom: put a comparison in parentheses, as in `!(a == b)`");
    case LV_NODE_FIRST:
    case LV_NODE_SECOND:
      return _ ("`fst` and `snd` take a pair, as in `fst (1, 2)`");
    case LV_NODE_BUILTIN:
      return _ ("in `[i;n]`, the index and the length are integers");
    case LV_NODE_FOREACH:
      return _ ("`foreach` goes through a vector; `[0;n]` makes it run `n` times");
    case LV_NODE_ASSIGN:
      return _ ("a variable keeps the type of its first value: declare another with `var`");
    default:
      return _ ("a condition must be a boolean: write a comparison, such as `x == 0`");
    }
}

/* Reports that `operand` has the wrong type, and returns the type of an error. */
static const LvLpoType *
reject (Checker *checker, const LvNode *operand, const LvLpoType *found, const char *expected)
{
  LvDiagnostic *error =
      lv_diagnostics_error (checker->diagnostics, LV_PHASE_STATIC, operand->span,
                            LV_LPO_WRONG_TYPE "%s, expected %s", found->name, expected);

  lv_diagnostic_hint (error, "%s", describe_need (operand));
  checker->n_errors++;
  return NULL;
}

static void
require (Checker *checker, const LvNode *operand, const LvLpoType *expected)
{
  const LvLpoType *found = check_expression (checker, operand);

  if (found != NULL && expected != NULL && found != expected)
    reject (checker, operand, found, expected->name);
}

static const LvLpoType *
require_numeric (Checker *checker, const LvNode *operand)
{
  const LvLpoType *found = check_expression (checker, operand);

  if (found == NULL || found == &lv_lpo_int || found == &lv_lpo_vect)
    return found;
  return reject (checker, operand, found, "INT or VECT");
}

/* An operation whose operands all have one type. */
static const LvLpoType *
check_operation (Checker *checker, const LvNode *operation, const LvLpoType *operands,
                 const LvLpoType *result)
{
  LV_FOR_EACH_CHILD (operand, operation)
    require (checker, operand, operands);
  return result;
}

static const LvLpoType *
check_sum (Checker *checker, const LvNode *sum)
{
  const LvLpoType *left = require_numeric (checker, sum->first_child);

  require (checker, sum->last_child, left);
  return left;
}

/* Two integers or two vectors give an integer, and one of each a vector. */
static const LvLpoType *
check_product (Checker *checker, const LvNode *product)
{
  const LvLpoType *left = require_numeric (checker, product->first_child);
  const LvLpoType *right = require_numeric (checker, product->last_child);

  if (left == NULL || right == NULL)
    return NULL;
  return left == right ? &lv_lpo_int : &lv_lpo_vect;
}

static const LvLpoType *
check_pair (Checker *checker, const LvNode *pair)
{
  const LvLpoType *first = check_expression (checker, pair->first_child);
  const LvLpoType *second = check_expression (checker, pair->last_child);

  if (first == NULL || second == NULL)
    return NULL;
  return lv_lpo_pair (checker->pairs, checker->tree, first, second);
}

static const LvLpoType *
check_projection (Checker *checker, const LvNode *projection)
{
  const LvLpoType *pair = check_expression (checker, projection->first_child);

  if (pair == NULL)
    return NULL;
  if (pair->first == NULL)
    return reject (checker, projection->first_child, pair, "PAIR");
  return projection->kind == LV_NODE_FIRST ? pair->first : pair->second;
}

static const LvLpoType *
infer (Checker *checker, const LvNode *expression)
{
  switch (expression->kind)
    {
    case LV_NODE_INTEGER:
    case LV_NODE_NEGATE:
      return check_operation (checker, expression, &lv_lpo_int, &lv_lpo_int);
    case LV_NODE_BOOLEAN:
    case LV_NODE_NOT:
    case LV_NODE_AND:
      return check_operation (checker, expression, &lv_lpo_bool, &lv_lpo_bool);
    case LV_NODE_BUILTIN:
      return check_operation (checker, expression, &lv_lpo_int, &lv_lpo_vect);
    case LV_NODE_VARIABLE:
      return check_variable (checker, expression);
    case LV_NODE_ADD:
      return check_sum (checker, expression);
    case LV_NODE_MULTIPLY:
      return check_product (checker, expression);
    case LV_NODE_EQUAL:
      require (checker, expression->last_child,
               check_expression (checker, expression->first_child));
      return &lv_lpo_bool;
    case LV_NODE_PAIR:
      return check_pair (checker, expression);
    default:
      return check_projection (checker, expression);
    }
}

static const LvLpoType *
check_expression (Checker *checker, const LvNode *expression)
{
  guint earlier_errors = checker->n_errors;
  const LvLpoType *type = infer (checker, expression);

  if (type == NULL || checker->n_errors > earlier_errors)
    return NULL;
  lv_tree_set_type (checker->tree, expression, type->name);
  return type;
}

/* Statements */

static void
report_redeclared (Checker *checker, LvSpan span, const LvNode *earlier)
{
  g_autofree char *name = lv_abbreviate (earlier->label, LV_QUOTED_CHARACTERS);
  LvDiagnostic *error =
      lv_diagnostics_error (checker->diagnostics, LV_PHASE_STATIC, span,
                            _ ("`%s` is already declared in this scope, on line %u"), name,
                            lv_source_line_at (checker->source, earlier->span.start));

  lv_diagnostic_hint (error, _ ("to change its value, leave out `var`"));
}

/* The value is checked before the name, so an error in the value must also stand before it. */
static void
check_declaration (Checker *checker, const LvNode *declaration)
{
  const LvNode *variable = declaration->first_child;
  const LvLpoType *type = check_expression (checker, declaration->last_child);
  const Binding *earlier = &checker->bindings[variable->symbol];

  if (earlier->scope == declaration->parent)
    {
      report_redeclared (checker,
                         type != NULL ? variable->span : lv_span_at (declaration->span.end),
                         earlier->variable);
      type = type == earlier->type ? type : NULL;
    }
  declare (checker, variable, declaration->parent, type);
}

static void
check_block (Checker *checker, const LvNode *block)
{
  guint outer = checker->hidden->len;

  LV_FOR_EACH_CHILD (statement, block)
    check_statement (checker, statement);
  leave_scope (checker, outer);
}

/* The loop is the scope of its variable, and the body opens another inside it. */
static void
check_foreach (Checker *checker, const LvNode *loop)
{
  guint outer = checker->hidden->len;

  require (checker, loop->first_child->next, &lv_lpo_vect);
  declare (checker, loop->first_child, loop, &lv_lpo_int);
  check_block (checker, loop->last_child);
  leave_scope (checker, outer);
}

static void
check_statement (Checker *checker, const LvNode *statement)
{
  const LvNode *first = statement->first_child;

  switch (statement->kind)
    {
    case LV_NODE_DECLARE:
      check_declaration (checker, statement);
      break;
    case LV_NODE_ASSIGN:
      require (checker, statement->last_child, check_expression (checker, first));
      break;
    case LV_NODE_IF:
      require (checker, first, &lv_lpo_bool);
      for (const LvNode *branch = first->next; branch != NULL; branch = branch->next)
        check_block (checker, branch);
      break;
    case LV_NODE_FOREACH:
      check_foreach (checker, statement);
      break;
    default:
      check_expression (checker, first);
    }
}

void
lv_lpo_check (const LvSource *source, LvTree *tree, LvDiagnostics *diagnostics)
{
  g_autoptr (GHashTable) pairs = lv_lpo_pairs_new ();
  g_autofree Binding *bindings = g_new0 (Binding, lv_symbols_count (tree->symbols));
  g_autoptr (GArray) hidden = g_array_new (FALSE, FALSE, sizeof (Hidden));
  Checker checker = { source, tree, diagnostics, pairs, bindings, hidden };

  check_block (&checker, tree->root);
}
