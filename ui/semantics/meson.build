ui_sources += files('lv-row-table.c', 'lv-semantics-pane.c', 'lv-state-view.c', 'lv-trace-page.c')
resource_sources += gnome.compile_resources('lv-semantics-resources', 'semantics.gresource.xml',
  c_name: 'lv_semantics',
)
