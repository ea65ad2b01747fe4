test('stages', executable('test-stages', 'test-stages.c', dependencies: trials),
  protocol: 'tap',
  suite: 'core',
  timeout: 120,
)

test('trace-stages', cli_python,
  args: files('test_trace_stages.py'),
  env: cli_environment,
  depends: lavagna_cli,
  protocol: 'tap',
  suite: 'cli',
  timeout: 120,
)
