core_sources += files('lv-analysis.c', 'lv-language.c')

subdir('sapy')
subdir('lisp')
subdir('minipy')
subdir('lpo')
subdir('repeat')
