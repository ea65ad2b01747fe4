if get_option('window')
  lavagna = executable('lavagna', 'lavagna.c', dependencies: ui, install: true)
endif

# Loading GLib and the libraries that it needs would be a fifth of a short program's time.
cli_glib = dependency('gmodule-no-export-2.0', static: get_option('static_glib'))

lavagna_cli = executable('lavagna-cli',
  'lavagna-cli.c',
  'lv-allocator.c',
  'lv-check-command.c',
  'lv-loading.c',
  'lv-options.c',
  'lv-printing.c',
  'lv-run-command.c',
  'lv-test-command.c',
  'lv-tokens-command.c',
  'lv-trace-command.c',
  'lv-tree-command.c',
  link_with: core_library,
  include_directories: core_includes,
  dependencies: [cli_glib, dependency('dl'), dependency('threads')],
  install: true,
)
