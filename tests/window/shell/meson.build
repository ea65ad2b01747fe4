window_test_sources += files(
  'test-accessibility.c',
  'test-choosers.c',
  'test-document.c',
  'test-drafts.c',
  'test-editions.c',
  'test-files.c',
  'test-focus.c',
  'test-layout.c',
  'test-manual.c',
  'test-start.c',
  'test-stress.c',
  'test-tabs.c',
)
