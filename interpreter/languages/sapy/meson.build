core_sources += files('lv-sapy.c')
