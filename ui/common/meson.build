ui_sources += files('lv-dialogs.c', 'lv-pane.c')
