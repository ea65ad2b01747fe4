window_test_sources += files('test-keys.c', 'test-lexer-window.c', 'test-tokens.c',
  'test-tree.c', 'test-views.c')

# Folding and layout need no display, and no GTK.
figure_tests = executable('test-figure', 'test-figure.c', figure_sources,
  include_directories: ui_includes,
  dependencies: core,
)
test('figure', figure_tests, protocol: 'tap', suite: 'window')
