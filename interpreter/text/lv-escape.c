#include "text/lv-escape.h"

#include <string.h>

/* Unicode has a picture for each control character below the space, in order from here. */
#define FIRST_CONTROL_PICTURE 0x2400

void
lv_escape_json (GString *out, const char *text)
{
  if (text == NULL)
    {
      g_string_append (out, "null");
      return;
    }
  g_string_append_c (out, '"');
  for (; *text != '\0'; text++)
    if (*text == '"' || *text == '\\')
      g_string_append_c (g_string_append_c (out, '\\'), *text);
    else if (g_ascii_iscntrl (*text))
      g_string_append_printf (out, "\\u%04x", *text);
    else
      g_string_append_c (out, *text);
  g_string_append_c (out, '"');
}

void
lv_escape_csv (GString *out, const char *text)
{
  g_string_append_c (out, '"');
  if (*text != '\0' && strchr ("=+-@\t\r", *text) != NULL)
    g_string_append_c (out, '\'');
  for (; *text != '\0'; text++)
    {
      if (*text == '"')
        g_string_append_c (out, '"');
      g_string_append_c (out, *text);
    }
  g_string_append_c (out, '"');
}

static gunichar
make_visible (gunichar character)
{
  if (character < ' ')
    return FIRST_CONTROL_PICTURE + character;
  return g_unichar_iscntrl (character) || (character | 1) == 0xFFFF ? 0xFFFD : character;
}

void
lv_escape_dot (GString *out, const char *text)
{
  for (; *text != '\0'; text = g_utf8_next_char (text))
    if (*text == '"' || *text == '\\')
      g_string_append_c (g_string_append_c (out, '\\'), *text);
    else if (*text == '&')
      g_string_append (out, "&amp;");
    else
      g_string_append_unichar (out, make_visible (g_utf8_get_char (text)));
}

void
lv_escape_xml (GString *out, const char *text)
{
  for (; *text != '\0'; text = g_utf8_next_char (text))
    if (strchr ("<>&\"", *text) != NULL)
      g_string_append_printf (out, "&#%d;", *text);
    else
      g_string_append_unichar (out, *text == '\n' ? '\n' : make_visible (g_utf8_get_char (text)));
}

void
lv_escape_controls (GString *out, const char *text)
{
  for (; *text != '\0'; text = g_utf8_next_char (text))
    g_string_append_unichar (out, make_visible (g_utf8_get_char (text)));
}
