# The style schemes are built in, because every view takes its colours from them.
resource_sources += gnome.compile_resources('lv-scheme-resources', 'schemes.gresource.xml',
  c_name: 'lv_schemes',
)

# The copies let the window highlight when it runs from the build folder, so it depends on them.
foreach id : ['sapy', 'lisp', 'minipy', 'lpo', 'repeat']
  definition = 'lavagna-@0@.lang'.format(id)
  if import('fs').exists(definition)
    resource_sources += import('fs').copyfile(definition,
      install: true,
      install_dir: get_option('datadir') / 'lavagna' / 'editor',
    )
  endif
endforeach
