ui_sources += files('lv-variables-pane.c')
