test_includes = include_directories('.')

subdir('programs')
subdir('unit')
subdir('properties')
subdir('cli')
subdir('grading')
subdir('extensions')
subdir('semantics')
subdir('fuzz')
if get_option('window')
  subdir('window')
endif
subdir('bench')
