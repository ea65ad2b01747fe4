core_sources += files(
  'lv-grammar-map.c',
  'lv-judgements.c',
  'lv-lexer-stage.c',
  'lv-parser-stage.c',
  'lv-parser-words.c',
  'lv-recording.c',
  'lv-run-place.c',
  'lv-scene.c',
  'lv-small-steps-stage.c',
  'lv-types-stage.c',
)
