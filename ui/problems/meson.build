ui_sources += files('lv-problem-row.c', 'lv-problems-pane.c')
resource_sources += gnome.compile_resources('lv-problems-resources', 'problems.gresource.xml',
  c_name: 'lv_problems',
)
