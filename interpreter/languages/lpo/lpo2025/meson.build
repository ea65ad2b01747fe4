language = {
  'year': '2024-25',
  'sources': files(
    'lv-lpo2025-parser.c',
    'lv-lpo2025-probes.c',
    'lv-lpo2025-sets.c',
    'lv-lpo2025-types.c',
    'lv-lpo2025.c',
  ),
  'examples': [
    'sets.lpo',
    'comprehension.lpo',
    'factorial.lpo',
    'subsets.lpo',
    'static-mistake.lpo',
    'dynamic-mistake.lpo',
  ],
}
