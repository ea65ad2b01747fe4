foreach name : ['examples', 'languages', 'portability', 'translation']
  test('manual-' + name, cli_python,
    args: files('test_@0@.py'.format(name)),
    env: cli_environment,
    depends: [lavagna_cli, extension_modules, translations[0]],
    protocol: 'tap',
    suite: 'cli',
    timeout: 300,
  )
endforeach
