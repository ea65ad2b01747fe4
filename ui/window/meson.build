ui_sources += files(
  'lv-application.c',
  'lv-draft-format.c',
  'lv-drafts.c',
  'lv-language-picker.c',
  'lv-page-save.c',
  'lv-page-watch.c',
  'lv-page.c',
  'lv-panel.c',
  'lv-settings.c',
  'lv-shortcuts.c',
  'lv-split.c',
  'lv-tab-state.c',
  'lv-tabs.c',
  'lv-window-files.c',
  'lv-window-view.c',
  'lv-window.c',
  'lv-workspace.c',
)
resource_sources += gnome.compile_resources('window-resources', 'window.gresource.xml',
  c_name: 'lv_window',
)

# Until the engine defines its moments.
ui_libraries += declare_dependency(link_args: ['-no-pie', '-Wl,--unresolved-symbols=ignore-all'])
