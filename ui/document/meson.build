ui_sources += files(
  'lv-contents.c',
  'lv-document-analysis.c',
  'lv-document-breakpoints.c',
  'lv-document-mends.c',
  'lv-document-selection.c',
  'lv-document-text.c',
  'lv-document.c',
  'lv-mends.c',
)
