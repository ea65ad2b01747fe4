language = {
  'year': '2023-24',
  'sources': files(
    'lv-lpo2024-dictionaries.c',
    'lv-lpo2024-parser.c',
    'lv-lpo2024-probes.c',
    'lv-lpo2024-types.c',
    'lv-lpo2024.c',
  ),
  'examples': [
    'dictionaries.lpo',
    'entries.lpo',
    'factorial.lpo',
    'nested.lpo',
    'static-mistake.lpo',
    'dynamic-mistake.lpo',
  ],
}
