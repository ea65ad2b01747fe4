/* Gives each distinct word of a program a small number, so later phases index arrays by name. */
#pragma once

#include <glib.h>

/* Symbols count up from 0, which is the empty text. */
typedef guint32 LvSymbol;

/* Ref-counted. Threads may share it once nothing more is added. */
typedef struct LvSymbols LvSymbols;

LvSymbols *lv_symbols_new (void);
LvSymbols *lv_symbols_ref (LvSymbols *symbols);
void lv_symbols_unref (LvSymbols *symbols);

/* The symbol for `length` bytes of `text`, which are copied the first time they are seen. */
LvSymbol lv_symbols_intern (LvSymbols *symbols, const char *text, gsize length);

/* The text of a symbol, which the table owns. */
const char *lv_symbols_text (const LvSymbols *symbols, LvSymbol symbol);

/* One more than the highest symbol. */
guint lv_symbols_count (const LvSymbols *symbols);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LvSymbols, lv_symbols_unref)
