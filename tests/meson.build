test_includes = include_directories('.')

subdir('programs')
subdir('properties')
subdir('unit')
subdir('cli')
subdir('grading')
subdir('manual')
subdir('extensions')
subdir('semantics')
subdir('stages')
subdir('threads')
if system_side == 'windows'
  subdir('windows')
  # The rest runs on the machine that builds it.
  subdir_done()
endif
subdir('recipe')
subdir('fuzz')
if get_option('window')
  subdir('window')
endif
subdir('bench')
