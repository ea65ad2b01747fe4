# The generator, the invariants and the trial runs serve other folders' tests too.
trials = declare_dependency(
  link_with: static_library('trials',
    'lv-generator.c', 'lv-grammars.c', 'lv-invariants.c', 'lv-trial.c',
    dependencies: core,
  ),
  include_directories: include_directories('.'),
  dependencies: core,
)

test('properties', executable('test-properties', 'test-properties.c', dependencies: trials),
  protocol: 'tap',
  suite: 'core',
  timeout: 300,
)

test('small-expressions',
  executable('test-small-expressions', 'test-small-expressions.c', dependencies: trials),
  protocol: 'tap',
  suite: 'core',
  timeout: 120,
)
