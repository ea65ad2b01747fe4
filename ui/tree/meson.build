# What turns a tree into boxes uses no GTK, so that it can be tested without a display.
figure_sources = files(
  '../common/lv-snippet.c',
  'lv-captions.c',
  'lv-contour.c',
  'lv-figure-layout.c',
  'lv-figure.c',
  'lv-folds.c',
)
ui_sources += figure_sources + files(
  'lv-canvas.c',
  'lv-diagram-input.c',
  'lv-diagram.c',
  'lv-outline-row.c',
  'lv-outline.c',
  'lv-painter.c',
  'lv-parse-tree.c',
  'lv-pen.c',
  'lv-picture.c',
  'lv-tree-pane.c',
  'lv-tree-state.c',
)
resource_sources += gnome.compile_resources('tree-resources', 'tree.gresource.xml',
  c_name: 'lv_tree',
)
