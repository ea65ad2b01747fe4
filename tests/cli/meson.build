foreach name : system_side == 'posix' ? ['encoding', 'files'] : ['encoding']
  test(name, executable('test-' + name, f'test-@name@.c', dependencies: core),
    protocol: 'tap',
    suite: 'core',
  )
endforeach

# The scripts drive the real program. tests/grading shares their harness.
cli_python = find_program('python3')
cli_environment = {
  'LAVAGNA_CLI': lavagna_cli.full_path(),
  'PYTHONDONTWRITEBYTECODE': '1',
  'PYTHONPATH': meson.current_source_dir(),
}
cli_scripts = {
  'commands': [],
  'editions': [],
  'limits': [],
  'planted': [],
  'real-files': [],
  'saving': [],
  'shell-help': [],
  'terminal': [],
}
if get_option('window')
  cli_scripts += {
    'desktop': [
      desktop_files['desktop'], desktop_files['metainfo.xml'], desktop_files['mime.xml'],
    ],
  }
endif

foreach name, arguments : cli_scripts
  test('cli-' + name, cli_python,
    args: [files('test_@0@.py'.format(name.underscorify())), arguments],
    env: cli_environment,
    depends: [lavagna_cli, extension_modules],
    protocol: 'tap',
    suite: 'cli',
    timeout: 300,
  )
endforeach
