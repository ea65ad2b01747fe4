language = {
  'name': 'LISP-like',
  'extension': '.lisp',
  'sources': files(
    'lv-lisp-clues.c',
    'lv-lisp-generator.c',
    'lv-lisp-lexer.c',
    'lv-lisp-mistakes.c',
    'lv-lisp-open-points.c',
    'lv-lisp-parentheses.c',
    'lv-lisp-parser.c',
    'lv-lisp-probes.c',
    'lv-lisp.c',
  ),
  'examples': [
    'prefix.lisp',
    'factorial.lisp',
    'larger.lisp',
    'euclid.lisp',
    'short-circuit.lisp',
    'reverse-digits.lisp',
    'parenthesis-mistake.lisp',
  ],
}
