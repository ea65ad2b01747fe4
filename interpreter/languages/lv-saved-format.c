#include "languages/lv-saved-format.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* How the serialised objects start that the course's Java interpreters save. */
#define JAVA_MAGIC "\xAC\xED"

G_STATIC_ASSERT (sizeof (LvSavedHeader) == 48 && sizeof (LvSavedNode) == 24);

gboolean
lv_saved_has_extension (const char *filename)
{
  const char *dot = strrchr (filename, '.');

  for (const LvLanguage *const *language = lv_languages (); dot != NULL && *language != NULL;
       language++)
    if ((*language)->saved_extension != NULL
        && g_ascii_strcasecmp ((*language)->saved_extension, dot) == 0)
      return TRUE;
  return FALSE;
}

/* Whether the two are the same as far as both go. */
static gboolean
agrees_with (GBytes *bytes, const char *magic)
{
  gsize length = MIN (g_bytes_get_size (bytes), strlen (magic));

  return length == 0 || memcmp (g_bytes_get_data (bytes, NULL), magic, length) == 0;
}

static gboolean
starts_with (GBytes *bytes, const char *magic)
{
  return g_bytes_get_size (bytes) >= strlen (magic) && agrees_with (bytes, magic);
}

gboolean
lv_saved_has_magic (GBytes *bytes)
{
  return starts_with (bytes, LV_SAVED_MAGIC);
}

LvSavedValue
lv_saved_value_of (LvNodeKind kind)
{
  static const LvSavedValue values[LV_N_NODE_KINDS] = {
    [LV_NODE_INTEGER] = LV_SAVED_INTEGER,    [LV_NODE_LABEL] = LV_SAVED_INTEGER,
    [LV_NODE_GOTO] = LV_SAVED_INTEGER,       [LV_NODE_GOSUB] = LV_SAVED_INTEGER,
    [LV_NODE_BOOLEAN] = LV_SAVED_BOOLEAN,    [LV_NODE_STRING] = LV_SAVED_SYMBOL,
    [LV_NODE_VARIABLE] = LV_SAVED_SYMBOL,    [LV_NODE_COMMAND] = LV_SAVED_EXTENSION,
    [LV_NODE_FUNCTION] = LV_SAVED_EXTENSION,
  };

  return values[kind];
}

static LvSavedHeader
header_for (GBytes *payload)
{
  gsize length = g_bytes_get_size (payload);
  LvSavedHeader header = { .version = GUINT32_TO_LE (LV_SAVED_VERSION),
                           .length = GUINT32_TO_LE (length) };
  g_autoptr (GChecksum) checksum = g_checksum_new (G_CHECKSUM_SHA256);

  memcpy (header.magic, LV_SAVED_MAGIC, sizeof header.magic);
  g_checksum_update (checksum, g_bytes_get_data (payload, NULL), length);
  g_checksum_get_digest (checksum, header.checksum, &(gsize){ sizeof header.checksum });
  return header;
}

GBytes *
lv_saved_seal (GBytes *payload)
{
  LvSavedHeader header = header_for (payload);
  GByteArray *file = g_byte_array_sized_new (sizeof header + g_bytes_get_size (payload));

  g_byte_array_append (file, (const guint8 *)&header, sizeof header);
  g_byte_array_append (file, g_bytes_get_data (payload, NULL), g_bytes_get_size (payload));
  return g_byte_array_free_to_bytes (file);
}

gboolean
lv_saved_damaged (GError **error, const char *reason)
{
  g_set_error (error, LV_SAVED_ERROR, LV_SAVED_ERROR_DAMAGED,
               _ ("the saved program is damaged: %s"), _ (reason));
  return FALSE;
}

static gboolean
refuse (GError **error, LvSavedError code, const char *message)
{
  g_set_error_literal (error, LV_SAVED_ERROR, code, message);
  return FALSE;
}

/* Checks all of the header that can be judged without reading the payload. */
static gboolean
read_header (GBytes *file, LvSavedHeader *header, GError **error)
{
  gsize size = g_bytes_get_size (file);

  if (starts_with (file, JAVA_MAGIC))
    return refuse (error, LV_SAVED_ERROR_FOREIGN,
                   _ ("it was saved by an interpreter written in Java, whose format is its own; "
                      "save it again from its source"));
  if (!agrees_with (file, LV_SAVED_MAGIC))
    return refuse (error, LV_SAVED_ERROR_FOREIGN, _ ("it is not a program that Lavagna saved"));
  if (size >= sizeof *header)
    memcpy (header, g_bytes_get_data (file, NULL), sizeof *header);
  if (GUINT32_FROM_LE (header->version) > LV_SAVED_VERSION)
    {
      g_set_error (error, LV_SAVED_ERROR, LV_SAVED_ERROR_NEWER,
                   _ ("it was saved by a newer Lavagna, in version %u of the format; "
                      "this one reads up to version %d"),
                   GUINT32_FROM_LE (header->version), LV_SAVED_VERSION);
      return FALSE;
    }
  if (size < sizeof *header || size - sizeof *header < GUINT32_FROM_LE (header->length))
    return refuse (error, LV_SAVED_ERROR_CUT,
                   _ ("the saved program is cut short: its end is missing"));
  return TRUE;
}

GBytes *
lv_saved_unseal (GBytes *file, GError **error)
{
  LvSavedHeader found = { 0 };

  if (!read_header (file, &found, error))
    return NULL;

  g_autoptr (GBytes) payload =
      g_bytes_new_from_bytes (file, sizeof found, g_bytes_get_size (file) - sizeof found);
  LvSavedHeader expected = header_for (payload);

  if (memcmp (&found, &expected, sizeof found) == 0)
    return g_steal_pointer (&payload);
  lv_saved_damaged (error, N_ ("its contents do not match its checksum"));
  return NULL;
}
