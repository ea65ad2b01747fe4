program_folders = [
  '-DCASES_FOLDER="@0@"'.format(meson.current_source_dir()),
  '-DEXAMPLES_FOLDER="@0@"'.format(meson.project_source_root() / 'data' / 'examples'),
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
