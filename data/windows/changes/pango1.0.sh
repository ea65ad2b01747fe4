# shellcheck shell=sh
# This Pango lists fonts through DirectWrite, which does not see those that a program brings with it.
# Cairo draws through GDI anyway, so Pango's own code for GDI is switched back on.
sed -i -e 's|^#if 0 /\* XXX: .*GDI.*|#if 1|' \
  -e 's/= get_family_nameW (lfp)/= g_utf16_to_utf8 (lfp->lfFaceName, -1, NULL, NULL, NULL)/' \
  -e 's/^  pango_win32_dwrite_font_map_populate .*//' \
  -e 's/^  return pango_win32_font_description_from_logfontw_dwrite .*//' \
  -e 's/= pango_win32_logfontw_get_dwrite_font (lfp2)/= NULL/' \
  -e 's/!pango_win32_dwrite_font_is_monospace (.*)$/TRUE)/' \
  pango/pangowin32-fontmap.c
sed -i 's/= pango_win32_dwrite_font_check_is_hinted (.*)/= TRUE/' \
  pango/pangowin32-fontmap.c pango/pangocairo-win32font.c
