core_sources += files('lv-analysis.c', 'lv-language.c', 'lv-unassigned.c')

subdir('sapy')
subdir('lisp')
subdir('minipy')
subdir('lpo')
subdir('repeat')
