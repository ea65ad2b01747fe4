language = {
  'name': 'Sapy',
  'extension': '.sapy',
  # The first byte is not text and the rest holds a line ending, so that a transfer which treats a
  # saved program as text is noticed.
  'saved_magic': '\\x89SAPY\\r\\n\\x1A',
  'sources': files(
    'lv-sapy-clues.c',
    'lv-sapy-expressions.c',
    'lv-sapy-faults.c',
    'lv-sapy-generator.c',
    'lv-sapy-labels.c',
    'lv-sapy-lexer.c',
    'lv-sapy-mistakes.c',
    'lv-sapy-open-points.c',
    'lv-sapy-parser.c',
    'lv-sapy-probes.c',
    'lv-sapy-strays.c',
    'lv-sapy.c',
  ),
  'examples': [
    'precedence.sapy',
    'factorial.sapy',
    'even-or-odd.sapy',
    'short-circuit.sapy',
    'sieve.sapy',
    'subroutines.sapy',
    'overflow.sapy',
    'string-mistake.sapy',
  ],
}
