ui_sources += files(
  '../common/lv-markup.c',
  '../common/lv-palette.c',
  'lv-code-view.c',
  'lv-colouring.c',
  'lv-comments.c',
  'lv-completion.c',
  'lv-editor.c',
  'lv-find-bar.c',
  'lv-highlight.c',
  'lv-highlights.c',
  'lv-indenter.c',
  'lv-line-bar.c',
  'lv-margin.c',
  'lv-proposals.c',
)
resource_sources += gnome.compile_resources('lv-editor-resources', 'editor.gresource.xml',
  c_name: 'lv_editor',
)
