probe_variants = {
  'statement': [],
  'function': ['-DKIND=LAVAGNA_FUNCTION'],
  'no-symbol': ['-DSYMBOL=something_else'],
  'newer': ['-DABI=2'],
  'no-version': ['-DABI=0'],
  'misnamed': ['-DNAME="OTHER"'],
  'nameless': ['-DNAME=NULL'],
  'odd-kind': ['-DKIND=(LavagnaKind)7'],
  'no-run': ['-DRUNS=0'],
}
probes = []
foreach variant, definitions : probe_variants
  probes += shared_module(variant, 'module.c',
    name_prefix: '',
    name_suffix: module_suffix,
    c_args: definitions,
    include_directories: extension_includes,
  )
endforeach

not_a_library = {'posix': 'probe.so: file too short', 'windows': 'probe.dll: Bad EXE format'}
test('extensions',
  executable('test-extensions', 'support.c', 'test-extensions.c', 'test-saved.c',
    c_args: '-DNOT_A_LIBRARY="@0@"'.format(not_a_library[system_side]),
    dependencies: core,
  ),
  env: {'G_TEST_SRCDIR': meson.current_source_dir()},
  depends: [extension_modules, probes],
  protocol: 'tap',
  suite: 'core',
)

test('extension-walkthrough', find_program('test-walkthrough.py'),
  args: [
    files('../../docs/extensions.md'),
    lavagna_cli,
    find_program('meson').full_path(),
    meson.project_build_root(),
  ],
  protocol: 'tap',
  suite: 'cli',
)
