/* A language's small-step machine, as the command line and the window see it: something that
 * rewrites a configuration one named rule at a time, and can show where it stands. */
#pragma once

#include "engine/lv-program.h"
#include "languages/lv-inference.h"

/* A row of a table. One without a value is a heading, or stands for rows that were left out. */
typedef struct
{
  const char *key;
  const char *value;
  const char *note; /* what the key is to the program, or NULL */
  gboolean changed; /* by the step that led here */
} LvEntry;

/* A part of a configuration other than its command: either a table or a single value. */
typedef struct
{
  const char *symbol; /* such as "σ" */
  const char *title;  /* marked with N_ () */
  GArray *entries;    /* of LvEntry; NULL for a single value */
  const char *value;
  gboolean changed; /* whether the step that led here changed that value */
} LvComponent;

/* A picture of a machine. Its size is bounded whatever the program does, because `…` stands for
 * what would not fit. It owns its texts; its node belongs to the program's tree. */
typedef struct
{
  const char *rule;    /* the name of the rule that led here; NULL for the first configuration */
  const char *command; /* what remains to run; NULL for the last configuration */
  const LvNode *redex; /* the part of the program that the next step rewrites, or NULL */
  LvSpan marked;       /* where that part is in `command` */
  GArray *components;  /* of LvComponent */
  GStringChunk *texts;
} LvConfiguration;

typedef enum
{
  LV_LAYOUT_ONE_LINE,
  LV_LAYOUT_INDENTED,
} LvCommandLayout;

typedef struct LvSemantics
{
  /* Returns a new machine in its first configuration, which borrows what `program` does. If there
   * is no memory for that, it returns NULL and the caller gets an error. `max_memory` is as in
   * LvRunOptions. */
  gpointer (*start) (const LvProgram *program, guint64 max_memory, LvDiagnostic **error);

  /* Applies a rule. It returns FALSE if the program has ended, or if no rule applies: the caller
   * then gets an error, and may only free the machine. */
  gboolean (*step) (gpointer machine, LvDiagnostic **error);

  /* The same, while the program has not ended. It fills `inference` with the rule that it applies,
   * or with the one that comes nearest and the premise that fails. */
  gboolean (*explain) (gpointer machine, LvInference *inference, LvDiagnostic **error);

  /* The part of the program that the next step rewrites, or NULL if it has ended. */
  const LvNode *(*redex) (gconstpointer machine);

  /* Returns the current configuration, which the caller owns. */
  LvConfiguration *(*describe) (gconstpointer machine, LvCommandLayout layout);

  GDestroyNotify free;
} LvSemantics;

/* Makes an empty configuration, which the caller owns. */
LvConfiguration *lv_configuration_new (void);
void lv_configuration_free (LvConfiguration *configuration);

/* Formats a text that lives as long as the configuration. */
const char *lv_configuration_text (LvConfiguration *configuration, const char *format, ...)
    G_GNUC_PRINTF (2, 3);

/* Adds a table, and returns its empty array of LvEntry, which the configuration owns. */
GArray *lv_configuration_add_table (LvConfiguration *configuration, const char *symbol,
                                    const char *title);

/* Appends the configuration as a line of a trace, with its ending. */
void lv_configuration_append_line (const LvConfiguration *configuration, GString *trace);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvConfiguration, lv_configuration_free)
