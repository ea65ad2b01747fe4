ui_sources += files('lv-manual.c', 'lv-markdown.c', 'lv-reference-pane.c')
resource_sources += gnome.compile_resources('lv-reference-resources', 'reference.gresource.xml',
  c_name: 'lv_reference',
)
