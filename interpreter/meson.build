# The core links GLib and GModule alone: loading GIO would double the command line's start-up time.
core_libraries = [
  dependency('glib-2.0', version: '>= 2.74'),
  dependency('gmodule-no-export-2.0'),
  dependency('threads'),
]
core_includes = include_directories('.', '..')
core_sources = []

subdir('text')
subdir('syntax')
subdir('engine')
subdir('languages')
subdir('host')

# These two would merge the ends of the machine's handlers, and so undo its threaded dispatch.
core_arguments = compiler.get_supported_arguments('-fno-crossjumping', '-fno-gcse')

core_library = static_library('lavagna-core', core_sources,
  c_args: core_arguments,
  include_directories: core_includes,
  dependencies: core_libraries,
)
core = declare_dependency(
  link_with: core_library,
  include_directories: core_includes,
  dependencies: core_libraries,
)

subdir('extensions')
