foreach name : ['against', 'hunt', 'layouts', 'verdicts']
  test('grading-' + name, cli_python,
    args: files('test_@0@.py'.format(name)),
    env: cli_environment,
    depends: [lavagna_cli, extension_modules],
    protocol: 'tap',
    suite: 'cli',
    timeout: 300,
  )
endforeach
