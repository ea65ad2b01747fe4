project('lavagna', 'c',
  version: '1.0.0',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=release', 'pkgconfig.relocatable=true'],
)

application_id = 'org.lavagna.Lavagna'
compiler = meson.get_compiler('c')
prefix = get_option('prefix')

# Callbacks have the parameters that GLib gives them, needed or not.
add_project_arguments(
  compiler.get_supported_arguments(
    '-Wno-unused-parameter', '-Wno-missing-field-initializers', '-Wshadow', '-Wformat=2',
    '-Wno-format-nonliteral', '-Wmissing-prototypes', '-Wstrict-prototypes', '-Wwrite-strings',
    '-Wvla',
  ),
  '-D_GNU_SOURCE',
  '-DGETTEXT_PACKAGE="lavagna"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  language: 'c',
)

config = configuration_data()
config.set_quoted('LV_APPLICATION_ID', application_id)
config.set_quoted('LV_VERSION', meson.project_version())
configure_file(output: 'lv-config.h', configuration: config)

subdir('interpreter')
subdir('data')
if get_option('window')
  subdir('ui')
endif
subdir('app')
if get_option('tests')
  subdir('tests')
endif
