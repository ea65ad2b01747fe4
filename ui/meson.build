ui_libraries = [
  core,
  dependency('gtk4', version: '>= 4.8'),
  dependency('gtksourceview-5', version: '>= 5.6'),
  dependency('libadwaita-1', version: '>= 1.2'),
  compiler.find_library('m'),
]
ui_arguments = [
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DGTK_SOURCE_VERSION_MIN_REQUIRED=GTK_SOURCE_VERSION_5_6',
  '-DGTK_SOURCE_VERSION_MAX_ALLOWED=GTK_SOURCE_VERSION_5_6',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
]
ui_includes = include_directories('.')
ui_sources = []

subdir('common')
subdir('document')
subdir('editor')
subdir('problems')
subdir('reference')
subdir('tokens')
subdir('grammar')
subdir('tree')
subdir('run')
subdir('variables')
subdir('semantics')
subdir('gallery')
subdir('grading')
subdir('window')

ui_library = static_library('lavagna-ui', ui_sources, resource_sources,
  c_args: ui_arguments,
  include_directories: ui_includes,
  dependencies: ui_libraries,
)
# Linked whole, because nothing but their own constructors refers to the resources.
ui = declare_dependency(
  link_whole: ui_library,
  compile_args: ui_arguments,
  include_directories: ui_includes,
  dependencies: ui_libraries,
)
