ui_sources += files('lv-semantics-pane.c')
