# The icon is also a resource, so that a program that is not installed has it.
resource_sources += gnome.compile_resources('icons-resources', 'icons.gresource.xml',
  c_name: 'lv_icons',
)
install_data(application_id + '.svg',
  install_dir: get_option('datadir') / 'icons' / 'hicolor' / 'scalable' / 'apps',
)
