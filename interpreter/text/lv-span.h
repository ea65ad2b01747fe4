/* A stretch of source text. */
#pragma once

#include <glib.h>

/* Byte offsets into an LvSource: `start` is included and `end` is not. */
typedef struct
{
  guint32 start;
  guint32 end;
} LvSpan;

/* The empty span that stands at `offset`. */
static inline LvSpan
lv_span_at (guint32 offset)
{
  return (LvSpan){ offset, offset };
}

/* The smallest span that covers both. */
static inline LvSpan
lv_span_join (LvSpan first, LvSpan second)
{
  return (LvSpan){ MIN (first.start, second.start), MAX (first.end, second.end) };
}

/* Whether all of `inner` lies within `outer`. */
static inline gboolean
lv_span_contains (LvSpan outer, LvSpan inner)
{
  return outer.start <= inner.start && inner.end <= outer.end;
}
