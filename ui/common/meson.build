ui_sources += files(
  'lv-dialogs.c',
  'lv-internals.c',
  'lv-lines.c',
  'lv-overlay.c',
  'lv-pane.c',
  'lv-tasks.c',
)
