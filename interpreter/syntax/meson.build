core_sources += files(
  'lv-export.c',
  'lv-lexer.c', 'lv-look-alikes.c', 'lv-node.c', 'lv-parser.c', 'lv-symbols.c', 'lv-token.c',
  'lv-tree.c',
)
