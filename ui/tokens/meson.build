ui_sources += files(
  'lv-lexer-window.c',
  'lv-token-filter.c',
  'lv-token-list.c',
  'lv-tokens-pane.c',
)
resource_sources += gnome.compile_resources('tokens-resources', 'tokens.gresource.xml',
  c_name: 'lv_tokens',
)
