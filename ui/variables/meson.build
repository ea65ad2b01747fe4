ui_sources += files('lv-cell-strip.c', 'lv-variable-row.c', 'lv-variables-pane.c')
resource_sources += gnome.compile_resources('variables-resources', 'variables.gresource.xml',
  c_name: 'lv_variables',
)
