core_sources += files(
  '../lv-advice.c',
  'lv-lpo-checker.c',
  'lv-lpo-hints.c',
  'lv-lpo-lexer.c',
  'lv-lpo-parser.c',
  'lv-lpo-types.c',
  'lv-lpo-vectors.c',
  'lv-lpo.c',
)
