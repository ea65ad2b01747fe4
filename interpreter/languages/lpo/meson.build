language = {
  'name': 'LPO',
  'extension': '.lpo',
  'sources': files(
    'lv-lpo-checker.c',
    'lv-lpo-clues.c',
    'lv-lpo-generator.c',
    'lv-lpo-lexer.c',
    'lv-lpo-mistakes.c',
    'lv-lpo-parser.c',
    'lv-lpo-types.c',
    'lv-lpo-vectors.c',
    'lv-lpo.c',
  ),
  'examples': [
    'pairs.lpo',
    'vectors.lpo',
    'factorial.lpo',
    'scopes.lpo',
    'short-circuit.lpo',
    'static-mistake.lpo',
    'dynamic-mistake.lpo',
  ],
}
