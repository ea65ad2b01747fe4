window_test_sources = files('lv-harness-input.c', 'lv-harness-widgets.c', 'lv-harness.c')

subdir('shell')
subdir('editor')
subdir('views')
subdir('run')
subdir('stages')
subdir('minipy')
subdir('cli')

window_tests = executable('test-window', window_test_sources,
  include_directories: test_includes,
  dependencies: ui,
)

# Meson shows the reason for a skip only if the test is verbose.
has_display = (find_program('xvfb-run', required: false).found()
  and find_program('xdotool', required: false).found())
test('window', find_program('on-display.sh'),
  args: window_tests,
  verbose: not has_display,
  env: {'G_TEST_SRCDIR': meson.current_source_dir()},
  depends: [compiled_schema, lavagna_cli],
  protocol: 'tap',
  suite: 'window',
  timeout: 600,
)
