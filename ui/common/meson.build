ui_sources += files(
  'lv-cell.c',
  'lv-dialogs.c',
  'lv-internals.c',
  'lv-latex-file.c',
  'lv-lines.c',
  'lv-narrator.c',
  'lv-overlay.c',
  'lv-pane.c',
  'lv-passage.c',
  'lv-rows.c',
  'lv-scrolling.c',
  'lv-tasks.c',
)
