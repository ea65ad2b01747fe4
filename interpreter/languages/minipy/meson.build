language = {
  'name': 'Mini-Python',
  'extension': '.py',
  'sources': files(
    'lv-minipy-clues.c',
    'lv-minipy-generator.c',
    'lv-minipy-lexer.c',
    'lv-minipy-mistakes.c',
    'lv-minipy-open-points.c',
    'lv-minipy-parser.c',
    'lv-minipy-probes.c',
    'lv-minipy.c',
  ),
  'examples': [
    'division.py',
    'indentation.py',
    'factorial.py',
    'fibonacci.py',
    'short-circuit.py',
    'break-continue.py',
    'insertion-sort.py',
    'index-mistake.py',
  ],
}
