program_folders = [
  '-DLANGUAGES_FOLDER="@0@"'.format(languages_folder),
  '-DEXTENSIONS_FOLDER="@0@"'.format(meson.project_build_root() / 'interpreter' / 'extensions'),
]

foreach name, helpers : {'programs': ['cases.c'], 'detection': [], 'depth': []}
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name), helpers,
      c_args: program_folders,
      dependencies: core,
    ),
    depends: extension_modules,
    protocol: 'tap',
    suite: 'core',
    timeout: 120,
  )
endforeach
