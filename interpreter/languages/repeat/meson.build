core_sources += files('lv-repeat.c')
