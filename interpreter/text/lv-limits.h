/* The limits that keep any program, however large or endless, from exhausting its host. */
#pragma once

#include <glib.h>

/* A thousand times the longest course program, and small enough for 32-bit offsets. */
#define LV_MAX_SOURCE_BYTES (16 * 1024 * 1024)

/* Parsers, checkers and views recurse on the tree, so its depth must fit a thread's stack. */
#define LV_MAX_DEPTH 2000

/* Leaves room for the desktop on a lab machine with 4 GiB. */
#define LV_DEFAULT_MAX_MEMORY (G_GUINT64_CONSTANT (1) << 30)

/* Calls are kept on the heap; the limit turns endless recursion into an error within a second. */
#define LV_MAX_CALLS 1000000

/* What a text view holds without stalling, and where it must fold a line to stay quick. */
#define LV_CONSOLE_LINES 10000
#define LV_CONSOLE_COLUMNS 1000

/* Past this many errors, or this many warnings, in one phase, more would tell a reader nothing. */
#define LV_MAX_DIAGNOSTICS 100

/* How far from an error its cause or its cure is looked for: past any statement that people write,
 * yet so short that a line of a million tokens stays quick. */
#define LV_MOST_TOKENS_SEARCHED 500

/* The steps of a parse that are recorded: those of some 20,000 lines, whose parse tree is already a
 * hundred megabytes of text. */
#define LV_MAX_PARSE_STEPS 2000000

/* What a stage keeps of the steps of a lexer, a parser or a type check: those of some 300,000
 * lines.
 */
#define LV_MAX_RECORDING_BYTES (64 * 1024 * 1024)

/* Going back in small steps starts again from the first, and this many take a fraction of a second.
 */
#define LV_MAX_SMALL_STEPS 1000000

/* A longer text is not tried in several languages just for a guess, since that would be noticed. */
#define LV_MOST_BYTES_RETRIED (256 * 1024)
