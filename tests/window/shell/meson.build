window_test_sources += files(
  'test-accessibility.c',
  'test-document.c',
  'test-drafts.c',
  'test-files.c',
  'test-layout.c',
  'test-start.c',
  'test-stress.c',
)
