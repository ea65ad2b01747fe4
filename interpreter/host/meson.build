core_sources += files(
  'lv-excerpt.c',
  'lv-extension-folders.c',
  'lv-files-write.c',
  'lv-files.c',
  'lv-installation.c',
  'lv-line-reader.c',
)

layout = configuration_data()
foreach folder : ['prefix', 'bindir', 'libdir', 'datadir', 'localedir']
  layout.set_quoted('LV_' + folder.to_upper(), get_option(folder))
endforeach
layout.set_quoted('LV_SOURCE_FOLDER', meson.project_source_root())
configure_file(output: 'lv-layout.h', configuration: layout)

subdir('grading')
subdir('hunt')
