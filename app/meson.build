if get_option('window')
  lavagna = executable('lavagna', 'lavagna.c', program_resources,
    dependencies: ui,
    win_subsystem: 'windows',
    install: true,
  )
endif

lavagna_cli = executable('lavagna-cli',
  'lavagna-cli.c',
  'lv-bytecode-command.c',
  'lv-check-command.c',
  'lv-checking.c',
  'lv-grammar-command.c',
  'lv-hunt-command.c',
  'lv-loading.c',
  'lv-options.c',
  'lv-printing.c',
  'lv-run-command.c',
  'lv-test-command.c',
  'lv-tokens-command.c',
  'lv-trace-command.c',
  'lv-tree-command.c',
  program_resources,
  dependencies: core,
  install: true,
)
