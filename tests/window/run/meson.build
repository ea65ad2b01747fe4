window_test_sources += files(
  'lv-run-support.c',
  'test-any-order.c',
  'test-keyboard.c',
  'test-mends.c',
  'test-notices.c',
  'test-running.c',
  'test-stepping.c',
  'test-variables.c',
)

executable('bench-window',
  'bench-window.c', 'lv-run-support.c', '../lv-harness.c', '../lv-harness-widgets.c',
  include_directories: [test_includes, include_directories('..')],
  dependencies: ui,
)
