# What both programs carry inside them: the icon, the version and the manifest.
windows_icon = custom_target('icon',
  input: '../icons' / application_id + '.svg',
  output: 'lavagna.ico',
  command: [find_program('icon.sh'), '@INPUT@', '@OUTPUT@'],
)
program_resources = import('windows').compile_resources(
  configure_file(input: 'lavagna.rc.in', output: '@BASENAME@',
    configuration: {
      'VERSION': meson.project_version(),
      'VERSION_NUMBERS': meson.project_version().replace('.', ','),
    },
  ),
  depends: windows_icon,
  depend_files: 'lavagna.manifest',
  include_directories: include_directories('.'),
)
