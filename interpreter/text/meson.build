core_sources += files('lv-arena.c', 'lv-diagnostic.c', 'lv-source.c', 'lv-spelling.c')
