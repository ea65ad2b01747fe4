subdir('po')
subdir('desktop')
if get_option('window')
  gnome = import('gnome')
  resource_sources = []
  subdir('schema')
  subdir('editor')
  subdir('examples')
  subdir('icons')
endif
