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

/* The command for a mathematical sign, or NULL. */
static const char *
find_latex_sign (gunichar character)
{
  static const char *const signs[][2] = {
    { "Γ", "\\Gamma" },
    { "ρ", "\\rho" },
    { "σ", "\\sigma" },
    { "ℓ", "\\ell" },
    { "⊢", "\\vdash" },
    { "→", "\\rightarrow" },
    { "⇒", "\\Rightarrow" },
    { "↦", "\\mapsto" },
    { "⟨", "\\langle" },
    { "⟩", "\\rangle" },
    { "⟦", "[\\![" },
    { "⟧", "]\\!]" },
    { "•", "\\bullet" },
    { "…", "\\ldots" },
    { "′", "'" },
    { "↻", "\\circlearrowright" },
    { "≤", "\\leq" },
    { "≠", "\\neq" },
    { "∉", "\\notin" },
    { "×", "\\times" },
    { "∧", "\\wedge" },
    { "∨", "\\vee" },
    { "¬", "\\neg" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (signs); i++)
    if (g_utf8_get_char (signs[i][0]) == character)
      return signs[i][1];
  return NULL;
}

/* Whether it is a letter of Latin-1 that LaTeX builds from a plain one and an accent. */
static gboolean
is_accented (gunichar character)
{
  gunichar letter, accent;

  return character <= 0xFF && g_unichar_decompose (character, &letter, &accent);
}

/* The `specials` are written by their codes, which only a typewriter font has in order. */
static void
escape_latex (GString *out, const char *text, const char *specials, const char *format)
{
  for (; *text != '\0'; text = g_utf8_next_char (text))
    {
      gunichar character = g_utf8_get_char (text);

      if (character == ' ')
        g_string_append (out, text[1] == ' ' ? "~" : " ");
      else if (character < 0x80 && strchr (specials, *text) != NULL)
        g_string_append_printf (out, format, character);
      else if (g_ascii_isgraph (*text) || is_accented (character))
        g_string_append_unichar (out, character);
      else if (find_latex_sign (character) != NULL)
        g_string_append_printf (out, "${%s}$", find_latex_sign (character));
      else
        g_string_append_printf (out, "\\fbox{\\tiny %04X}", character);
    }
}

#define LATEX_SPECIALS "\\{}$&#^_%~`"

void
lv_escape_latex (GString *out, const char *text)
{
  escape_latex (g_string_append (out, "\\texttt{"), text, LATEX_SPECIALS, "{\\char%u}");
  g_string_append_c (out, '}');
}

void
lv_escape_latex_notation (GString *out, const char *text)
{
  escape_latex (out, text, LATEX_SPECIALS "<>|\"", "\\texttt{\\char%u}");
}
