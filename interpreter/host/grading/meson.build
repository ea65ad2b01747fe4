core_sources += files(
  'lv-behaviour.c',
  'lv-comparison.c',
  'lv-expectation.c',
  'lv-grade.c',
  'lv-junit.c',
  'lv-other-interpreter.c',
  'lv-process.c',
  'lv-test-finder.c',
  'lv-test-votes.c',
  'lv-test.c',
)
