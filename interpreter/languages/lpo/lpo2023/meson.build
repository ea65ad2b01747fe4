language = {
  'id': 'lpo',
  'year': '2022-23',
  'sources': files(
    'lv-lpo2023-clues.c',
    'lv-lpo2023-parser.c',
    'lv-lpo2023-probes.c',
    'lv-lpo2023-types.c',
    'lv-lpo2023-vectors.c',
    'lv-lpo2023.c',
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
