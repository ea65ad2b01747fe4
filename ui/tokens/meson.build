ui_sources += files('lv-lexer-window.c', 'lv-tokens-pane.c')
