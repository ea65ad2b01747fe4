core_sources += files(
  'lv-lisp.c',
  'lv-lisp-hints.c',
  'lv-lisp-lexer.c',
  'lv-lisp-parentheses.c',
  'lv-lisp-parser.c',
)
