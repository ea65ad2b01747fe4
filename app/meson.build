if get_option('window') and import('fs').exists('lavagna.c')
  lavagna = executable('lavagna', 'lavagna.c', dependencies: ui, install: true)
endif
