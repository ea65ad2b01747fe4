ui_sources += files('lv-command-pane.c', 'lv-row-table.c', 'lv-semantics-pane.c', 'lv-state-pane.c')
resource_sources += gnome.compile_resources('lv-semantics-resources', 'semantics.gresource.xml',
  c_name: 'lv_semantics',
)
