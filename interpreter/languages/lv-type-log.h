/* What a type check did: the judgements that it took up and concluded, and Γ at each of them. A
 * judgement is about a node, and its premises are about that node's children. The types themselves
 * are those that the check gives to the tree.
 *
 * Each function that records does nothing if `log` is NULL, or once a judgement has failed. */
#pragma once

#include "syntax/lv-tree.h"

typedef enum
{
  LV_JUDGEMENT_OPEN, /* a node without children has no such step */
  LV_JUDGEMENT_CLOSE,
  LV_JUDGEMENT_FAIL,
} LvJudgementAction;

typedef struct
{
  const LvNode *node;
  guint32 innermost; /* the index in `entries` of the latest entry of Γ */
  LvJudgementAction action;
} LvJudgement;

/* Entries are never removed, so one index tells a whole Γ. */
typedef struct
{
  const LvNode *node; /* a declared VARIABLE, or else what opens a scope */
  guint32 outer;      /* 0 stands for the empty Γ */
} LvTypeEntry;

typedef struct LvTypeLog
{
  GArray *steps;         /* of LvJudgement */
  GArray *entries;       /* of LvTypeEntry */
  guint32 *concluded;    /* by node id: after how many steps it is judged or declared; 0 if never */
  const LvNode *culprit; /* the child whose premise has failed, or NULL */
  const char *required;  /* the one type that would have done for it, or NULL */
  gboolean is_cut;       /* it ends early, at LV_MAX_RECORDING_BYTES */
  gboolean is_over;
  guint32 innermost;
} LvTypeLog;

void lv_type_log_init (LvTypeLog *log, const LvTree *tree);
void lv_type_log_clear (LvTypeLog *log);

void lv_type_log_open (LvTypeLog *log, const LvNode *node);
void lv_type_log_close (LvTypeLog *log, const LvNode *node);

/* The judgement of `node` fails: at the premise about `culprit`, or at its side condition if that
 * is NULL. `required` may be NULL, and must live as long as the tree. */
void lv_type_log_fail (LvTypeLog *log, const LvNode *node, const LvNode *culprit,
                       const char *required);

/* Adds to Γ a VARIABLE, or a scope that any other node opens; and ends the innermost scope. */
void lv_type_log_extend (LvTypeLog *log, const LvNode *node);
void lv_type_log_leave_scope (LvTypeLog *log);
