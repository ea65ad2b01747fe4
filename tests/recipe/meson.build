test('recipe', cli_python,
  args: files('test_recipe.py'),
  env: cli_environment,
  protocol: 'tap',
  suite: 'cli',
  priority: 1,
  timeout: 900,
)
