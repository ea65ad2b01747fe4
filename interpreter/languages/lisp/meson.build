core_sources += files('lv-lisp.c')
