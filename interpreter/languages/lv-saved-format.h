/* The layout of a saved program, which the manual describes. Numbers are little-endian. */
#pragma once

#include "languages/lv-registry.h"
#include "languages/lv-saved.h"

#define LV_SAVED_VERSION 1

typedef struct
{
  char magic[sizeof LV_SAVED_MAGIC - 1];
  guint32 version;
  guint32 length;      /* of the payload, which tells a cut file from a damaged one */
  guint8 checksum[32]; /* the payload's SHA-256 */
} LvSavedHeader;

/* The payload: the language's id, the source text, the words that nodes refer to, and the nodes,
 * each before its children. The words are one string, with a line ending after each: GLib takes
 * quadratic time over an array of strings that it cannot trust. */
#define LV_SAVED_NODES "a(uuuuuu)"
#define LV_SAVED_PAYLOAD "(sss" LV_SAVED_NODES ")"

typedef struct
{
  guint32 kind;  /* the index of its name among the words */
  guint32 label; /* an index too */
  guint32 value; /* see LvSavedValue */
  guint32 start;
  guint32 end;
  guint32 n_children;
} LvSavedNode;

typedef enum
{
  LV_SAVED_NOTHING, /* zero */
  LV_SAVED_INTEGER, /* in two's complement */
  LV_SAVED_BOOLEAN,
  LV_SAVED_SYMBOL,    /* the index of its text among the words */
  LV_SAVED_EXTENSION, /* the index of its name */
} LvSavedValue;

/* What the `value` of a node of this kind holds. */
LvSavedValue lv_saved_value_of (LvNodeKind kind);

/* Returns the new contents of a file: a header, and then `payload`. */
GBytes *lv_saved_seal (GBytes *payload);

/* Checks a file's header, and returns its new payload. */
GBytes *lv_saved_unseal (GBytes *file, GError **error);

/* Reports a damaged file, and returns FALSE. `reason` is marked with N_ (). */
gboolean lv_saved_damaged (GError **error, const char *reason);
