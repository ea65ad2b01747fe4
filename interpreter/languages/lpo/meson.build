core_sources += files('lv-lpo.c')
