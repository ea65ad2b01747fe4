# Each side has a file of the same name for each header.
system_side = host_machine.system() == 'windows' ? 'windows' : 'posix'
foreach name : [
  'files',
  'memory',
  'pages',
  'process',
  'program',
  'saving',
  'signals',
  'terminal',
  'threads',
]
  core_sources += files(system_side / f'lv-@name@.c')
endforeach
core_sources += files('lv-process-result.c')

subdir(system_side)
