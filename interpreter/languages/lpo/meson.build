# The core that the editions in the subfolders share.
family = {
  'name': 'LPO',
  'extension': '.lpo',
  'sources': files(
    'lv-lpo-checker.c',
    'lv-lpo-lexer.c',
    'lv-lpo-mistakes.c',
    'lv-lpo-open-points.c',
    'lv-lpo-parser.c',
    'lv-lpo-probes.c',
    'lv-lpo-runtime.c',
    'lv-lpo-types.c',
    'lv-lpo-years.c',
  ),
}
