#include <string.h>

#include "engine/stepping/lv-transcript-writing.h"
#include "text/lv-limits.h"

#define REPLACEMENT_CHARACTER "\xEF\xBF\xBD"
#define LINE_SEPARATOR 0x2028
#define PARAGRAPH_SEPARATOR 0x2029

struct LvTranscript
{
  GMutex lock;
  guint64 generation; /* changes whenever text is taken back */
  GString *text;
  GArray *input_lines;   /* of guint64: the lines of `text` that echo input, counted from the very
                            first */
  guint64 dropped_bytes; /* before `text` */
  guint64 dropped_lines;
  guint ended_lines; /* in `text` */
  guint column;      /* the characters of its last, open line */
};

LvTranscript *
lv_transcript_new (void)
{
  LvTranscript *self = g_new0 (LvTranscript, 1);

  g_mutex_init (&self->lock);
  self->generation = 1;
  self->text = g_string_new (NULL);
  self->input_lines = g_array_new (FALSE, FALSE, sizeof (guint64));
  return self;
}

void
lv_transcript_free (LvTranscript *self)
{
  g_mutex_clear (&self->lock);
  g_string_free (self->text, TRUE);
  g_array_unref (self->input_lines);
  g_free (self);
}

/* Drops all but the last LV_CONSOLE_LINES lines. */
static void
trim (LvTranscript *self)
{
  guint lines = self->ended_lines + (self->column > 0);
  const char *kept = self->text->str;
  guint stale = 0;

  for (; lines > LV_CONSOLE_LINES; lines--, self->ended_lines--, self->dropped_lines++)
    kept = strchr (kept, '\n') + 1;
  self->dropped_bytes += kept - self->text->str;
  g_string_erase (self->text, 0, kept - self->text->str);
  while (stale < self->input_lines->len
         && g_array_index (self->input_lines, guint64, stale) < self->dropped_lines)
    stale++;
  g_array_remove_range (self->input_lines, 0, stale);
}

void
lv_transcript_restore (LvTranscript *self, const LvTranscript *copy)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->lock);

  self->generation++;
  g_string_append_len (g_string_truncate (self->text, 0), copy->text->str, copy->text->len);
  g_array_set_size (self->input_lines, 0);
  g_array_append_vals (self->input_lines, copy->input_lines->data, copy->input_lines->len);
  self->dropped_bytes = copy->dropped_bytes;
  self->dropped_lines = copy->dropped_lines;
  self->ended_lines = copy->ended_lines;
  self->column = copy->column;
}

LvTranscript *
lv_transcript_copy (LvTranscript *self)
{
  LvTranscript *copy = lv_transcript_new ();

  g_mutex_lock (&self->lock);
  trim (self);
  lv_transcript_restore (copy, self);
  g_mutex_unlock (&self->lock);
  return copy;
}

gsize
lv_transcript_size (const LvTranscript *copy)
{
  return copy->text->allocated_len;
}

static void
end_line (LvTranscript *self)
{
  g_string_append_c (self->text, '\n');
  self->column = 0;

  /* Trimming only now and then keeps its cost a constant for each line. */
  if (++self->ended_lines >= 2 * LV_CONSOLE_LINES)
    trim (self);
}

/* A text view would break the line at these, or show nothing. */
static gboolean
is_unprintable (gunichar character)
{
  return (character < ' ' && character != '\t') || character == LINE_SEPARATOR
         || character == PARAGRAPH_SEPARATOR;
}

static void
append (LvTranscript *self, const char *text, gsize length)
{
  for (const char *end = text + length; text < end; text = g_utf8_next_char (text))
    {
      if (*text == '\n' || self->column == LV_CONSOLE_COLUMNS)
        end_line (self);
      if (*text == '\n')
        continue;
      self->column++;
      if (g_ascii_isprint (*text))
        g_string_append_c (self->text, *text);
      else if (is_unprintable (g_utf8_get_char (text)))
        g_string_append (self->text, REPLACEMENT_CHARACTER);
      else
        g_string_append_len (self->text, text, g_utf8_next_char (text) - text);
    }
}

void
lv_transcript_write (LvTranscript *self, const char *text, gsize length)
{
  g_mutex_lock (&self->lock);
  append (self, text, length);
  g_mutex_unlock (&self->lock);
}

void
lv_transcript_echo (LvTranscript *self, const char *line)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->lock);

  if (self->column > 0)
    end_line (self);

  guint64 number = self->dropped_lines + self->ended_lines;

  g_array_append_val (self->input_lines, number);
  append (self, "> ", 2);
  append (self, line, strlen (line));
  end_line (self);
}

/* Lists the lines of input that start in the part of the text from `fresh` on. */
static GArray *
list_input_lines (const LvTranscript *self, const char *fresh)
{
  GArray *lines = g_array_new (FALSE, FALSE, sizeof (guint));
  guint64 first = self->dropped_lines + self->ended_lines;

  for (; (fresh = strchr (fresh, '\n')) != NULL; fresh++)
    first--;
  for (guint i = 0; i < self->input_lines->len; i++)
    if (g_array_index (self->input_lines, guint64, i) >= first)
      {
        guint line = g_array_index (self->input_lines, guint64, i) - first;

        g_array_append_val (lines, line);
      }
  return lines;
}

gboolean
lv_transcript_read (LvTranscript *self, LvTranscriptCursor *cursor, LvTranscriptUpdate *update)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->lock);
  LvTranscriptCursor end = { self->generation, self->dropped_bytes + self->text->len };

  if (cursor->generation == end.generation && cursor->position == end.position)
    return FALSE;
  trim (self);

  gboolean replaces =
      cursor->generation != end.generation || cursor->position < self->dropped_bytes;
  const char *fresh = self->text->str + (replaces ? 0 : cursor->position - self->dropped_bytes);

  *update = (LvTranscriptUpdate){ replaces, g_strdup (fresh), list_input_lines (self, fresh),
                                  self->dropped_lines };
  *cursor = end;
  return TRUE;
}

void
lv_transcript_update_clear (LvTranscriptUpdate *update)
{
  g_clear_pointer (&update->text, g_free);
  g_clear_pointer (&update->input_lines, g_array_unref);
}
