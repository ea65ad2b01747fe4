core_sources += files(
  'lv-arena.c',
  'lv-diagnostic.c',
  'lv-encoding.c',
  'lv-escape.c',
  'lv-huge-pages.c',
  'lv-source.c',
  'lv-spelling.c',
)
