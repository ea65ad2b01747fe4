language = {
  'year': '2025-26',
  'sources': files(
    'lv-lpo2026-parser.c',
    'lv-lpo2026-probes.c',
    'lv-lpo2026-types.c',
    'lv-lpo2026-vectors.c',
    'lv-lpo2026.c',
  ),
  'examples': [
    'vectors.lpo',
    'zip.lpo',
    'factorial.lpo',
    'table.lpo',
    'static-mistake.lpo',
    'dynamic-mistake.lpo',
  ],
}
