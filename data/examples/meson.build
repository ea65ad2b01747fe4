resource_sources += [
  gnome.compile_resources('examples-resources', 'examples.gresource.xml', c_name: 'lv_examples'),
  files('lv-examples.c'),
]
