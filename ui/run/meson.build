ui_sources += files('lv-console-pane.c', 'lv-input-pane.c', 'lv-run-controls.c', 'lv-run-pane.c', 'lv-run-status.c', 'lv-step-bar.c')
