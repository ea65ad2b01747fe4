# The core links GLib and GModule alone: loading GIO would double the command line's start-up time.
core_libraries = [
  dependency('glib-2.0', version: '>= 2.74'),
  dependency('gmodule-no-export-2.0'),
  dependency('intl'),
  dependency('threads'),
]
core_includes = include_directories('.', '..')
core_sources = []

subdir('system')
subdir('text')
subdir('syntax')
subdir('engine')
subdir('languages')
subdir('stages')
subdir('host')

# Functions that no other library can replace may be inlined, which the lexers and parsers gain by.
core_library = static_library('lavagna-core', core_sources,
  include_directories: core_includes,
  dependencies: core_libraries,
  gnu_symbol_visibility: 'hidden',
)
core = declare_dependency(
  link_with: core_library,
  include_directories: core_includes,
  dependencies: core_libraries,
)

subdir('extensions')
