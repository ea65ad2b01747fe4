# The hand-over between threads needs no GTK, and is also tested without it.
worker_sources = files('lv-worker.c')

ui_sources += worker_sources
ui_sources += files(
  'lv-console-pane.c',
  'lv-console-view.c',
  'lv-input-pane.c',
  'lv-player.c',
  'lv-run-controls.c',
  'lv-run-pane.c',
  'lv-run-status.c',
  'lv-runner-commands.c',
  'lv-runner.c',
  'lv-session.c',
  'lv-step-bar.c',
  'lv-step-words.c',
)
resource_sources += gnome.compile_resources('run-resources', 'run.gresource.xml', c_name: 'lv_run')
