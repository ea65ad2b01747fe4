#include "syntax/lv-symbols.h"

#include "text/lv-arena.h"

/* A program repeats a few words over and over, so most look-ups end in a cache this size. */
#define RECENT_ENTRIES 256

/* A key carries its length, so a word can be looked up where it stands in the source. */
typedef struct
{
  const char *text;
  guint32 length;
  guint32 hash;
  LvSymbol symbol;
} Entry;

struct LvSymbols
{
  GHashTable *entries;
  Entry *recent[RECENT_ENTRIES]; /* by hash */
  GPtrArray *texts;
  LvArena arena;
};

/* FNV-1a. GLib's string hash gives the same value to many short names such as `a1` and `b0`. */
static guint32
hash_text (const char *text, gsize length)
{
  guint32 hash = 2166136261U;

  for (gsize i = 0; i < length; i++)
    hash = (hash ^ (guchar)text[i]) * 16777619U;
  return hash;
}

static guint
hash_entry (gconstpointer key)
{
  return ((const Entry *)key)->hash;
}

static gboolean
entries_equal (gconstpointer left, gconstpointer right)
{
  const Entry *first = left;
  const Entry *second = right;

  if (first->hash != second->hash || first->length != second->length)
    return FALSE;

  /* Words are too short for memcmp() to earn its call. */
  for (guint32 i = 0; i < first->length; i++)
    if (first->text[i] != second->text[i])
      return FALSE;
  return TRUE;
}

LvSymbols *
lv_symbols_new (void)
{
  LvSymbols *symbols = g_atomic_rc_box_new0 (LvSymbols);

  symbols->entries = g_hash_table_new (hash_entry, entries_equal);
  symbols->texts = g_ptr_array_new ();
  lv_symbols_intern (symbols, "", 0);
  return symbols;
}

LvSymbols *
lv_symbols_ref (LvSymbols *symbols)
{
  return g_atomic_rc_box_acquire (symbols);
}

static void
clear_symbols (gpointer data)
{
  LvSymbols *symbols = data;

  g_hash_table_unref (symbols->entries);
  g_ptr_array_unref (symbols->texts);
  lv_arena_clear (&symbols->arena);
}

void
lv_symbols_unref (LvSymbols *symbols)
{
  g_atomic_rc_box_release_full (symbols, clear_symbols);
}

LvSymbol
lv_symbols_intern (LvSymbols *symbols, const char *text, gsize length)
{
  Entry key = { text, length, hash_text (text, length) };
  Entry **recent = &symbols->recent[key.hash % RECENT_ENTRIES];
  Entry *entry = *recent != NULL && entries_equal (*recent, &key)
                     ? *recent
                     : g_hash_table_lookup (symbols->entries, &key);

  if (entry == NULL)
    {
      entry = lv_arena_allocate (&symbols->arena, sizeof (Entry));
      *entry = (Entry){ lv_arena_copy (&symbols->arena, text, length), length, key.hash,
                        symbols->texts->len };
      g_hash_table_add (symbols->entries, entry);
      g_ptr_array_add (symbols->texts, (gpointer)entry->text);
    }
  *recent = entry;
  return entry->symbol;
}

const char *
lv_symbols_text (const LvSymbols *symbols, LvSymbol symbol)
{
  return g_ptr_array_index (symbols->texts, symbol);
}

guint
lv_symbols_count (const LvSymbols *symbols)
{
  return symbols->texts->len;
}
