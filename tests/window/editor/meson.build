window_test_sources += files(
  'lv-editor-fixture.c',
  'test-colours.c',
  'test-editing.c',
  'test-highlights.c',
  'test-keys.c',
)
