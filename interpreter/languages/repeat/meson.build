core_sources += files(
  'lv-repeat-expressions.c',
  'lv-repeat-hints.c',
  'lv-repeat-lexer.c',
  'lv-repeat-parser.c',
  'lv-repeat-recovery.c',
  'lv-repeat.c',
)
