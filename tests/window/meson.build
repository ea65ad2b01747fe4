window_test_sources = files('lv-harness-widgets.c', 'lv-harness.c')

subdir('shell')
subdir('editor')
subdir('views')
subdir('run')
subdir('repeat')
subdir('minipy')
subdir('cli')

window_tests = executable('test-window', window_test_sources,
  include_directories: test_includes,
  dependencies: ui,
)

xvfb_run = find_program('xvfb-run', required: false, disabler: true)
test('window', xvfb_run,
  args: ['--auto-servernum', '--server-args=-screen 0 1280x720x24', window_tests],
  env: {'G_TEST_SRCDIR': meson.current_source_dir()},
  depends: compiled_schema,
  protocol: 'tap',
  suite: 'window',
  timeout: 300,
)
