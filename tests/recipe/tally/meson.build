language = {
  'name': 'Tally',
  'extension': '.tally',
  'sources': files('lv-tally-lexer.c', 'lv-tally-parser.c', 'lv-tally.c'),
  'examples': ['scope.tally'],
}
