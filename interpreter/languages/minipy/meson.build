core_sources += files('lv-minipy.c')
