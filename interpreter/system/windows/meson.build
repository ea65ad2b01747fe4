module_suffix = 'dll'

core_sources += files('lv-command-line.c', 'lv-windows.c')

# The size of every thread's stack is in the program's header. This is Linux's usual one.
core_libraries += declare_dependency(
  compile_args: '-D_WIN32_WINNT=_WIN32_WINNT_WIN10',
  link_args: ['-Wl,--stack,@0@'.format(8 * 1024 * 1024), '-lgdi32'],
)
