semantics_tests = executable('test-semantics',
  'machines.c', 'test-agreement.c', 'test-front-ends.c', 'test-limits.c', 'test-rules.c',
  dependencies: trials,
)
test('semantics', semantics_tests, protocol: 'tap', suite: 'core', timeout: 120)
