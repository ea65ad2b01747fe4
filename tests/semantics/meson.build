semantics_tests = executable('test-semantics',
  'machines.c', 'test-agreement.c', 'test-front-ends.c', 'test-limits.c', 'test-rules.c',
  dependencies: trials,
)
test('semantics', semantics_tests, protocol: 'tap', suite: 'core', timeout: 120)

test('trace', cli_python,
  args: files('test_trace.py'),
  env: cli_environment,
  depends: lavagna_cli,
  protocol: 'tap',
  suite: 'cli',
  timeout: 120,
)
