# The style schemes, from which every view takes its colours, and the language definitions.
editor_files = [
  'lavagna-light.xml',
  'lavagna-light-contrast.xml',
  'lavagna-dark.xml',
  'lavagna-dark-contrast.xml',
  'lavagna-sapy.lang',
  'lavagna-lisp.lang',
  'lavagna-minipy.lang',
  'lavagna-lpo.lang',
  'lavagna-repeat.lang',
]

# The window reads the copies when it runs from the build folder, so it depends on them.
foreach name : editor_files
  resource_sources += import('fs').copyfile(name,
    install: true,
    install_dir: get_option('datadir') / 'lavagna' / 'editor',
  )
endforeach
