ui_sources += files('lv-tree-pane.c')
