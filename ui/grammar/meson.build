ui_sources += files('lv-grammar-pane.c')
resource_sources += gnome.compile_resources('grammar-resources', 'grammar.gresource.xml',
  c_name: 'lv_grammar',
)
