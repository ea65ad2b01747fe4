core_sources += files(
  '../lv-detect.c',
  '../lv-detect-clues.c',
  '../lv-detect-sample.c',
  'lv-minipy.c',
  'lv-minipy-faults.c',
  'lv-minipy-hints.c',
  'lv-minipy-lexer.c',
  'lv-minipy-parser.c',
  'lv-minipy-subset.c',
)
