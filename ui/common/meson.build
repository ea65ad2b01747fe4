ui_sources += files('lv-dialogs.c', 'lv-lines.c', 'lv-pane.c')
