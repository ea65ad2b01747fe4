core_sources += files(
  'lv-sapy-expressions.c',
  'lv-sapy-faults.c',
  'lv-sapy-hints.c',
  'lv-sapy-labels.c',
  'lv-sapy-lexer.c',
  'lv-sapy-parser.c',
  'lv-sapy-recovery.c',
  'lv-sapy-strays.c',
  'lv-sapy-words.c',
  'lv-sapy.c',
)

# Extensions and saved programs, which only Sapy has so far.
core_sources += files(
  '../../host/lv-extension-folders.c',
  '../lv-extensions.c',
  '../lv-saved-format.c',
  '../lv-saved-reader.c',
  '../lv-saved-writer.c',
)
