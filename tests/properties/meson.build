# The invariants and the trial runs serve other folders' tests too.
trials = declare_dependency(
  link_with: static_library('trials',
    'lv-invariants.c', 'lv-trial.c',
    dependencies: core,
  ),
  include_directories: include_directories('.'),
  dependencies: core,
)

foreach name : ['properties', 'derivations', 'mistakes', 'probes', 'small-expressions']
  test(name, executable('test-' + name, f'test-@name@.c', dependencies: trials),
    protocol: 'tap',
    suite: 'core',
    timeout: 300,
  )
endforeach
