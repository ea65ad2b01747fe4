ui_sources += files('../common/lv-markup.c', '../common/lv-palette.c', 'lv-editor.c')
