# These run under Wine, through run.sh. The scripts themselves run on the machine that builds.
stand_in = executable('stand-in', 'stand-in.c', link_args: ['-municode', '-static'])
shared_module('kbdus', 'keyboard-layout.c', name_prefix: '')
shared_module('note', 'note.c', name_prefix: '', include_directories: extension_includes)

wine_environment = cli_environment + {
  'LAVAGNA_SKIPS': meson.current_source_dir() / 'posix-only.txt',
  'LAVAGNA_STAND_IN': stand_in.full_path(),
}
foreach script : [
  '../cli/test_commands.py',
  '../cli/test_editions.py',
  '../cli/test_limits.py',
  '../cli/test_real_files.py',
  '../grading/test_layouts.py',
  '../semantics/test_trace.py',
  '../stages/test_trace_stages.py',
  'test_children.py',
  'test_console.py',
]
  test('wine-' + import('fs').stem(script).replace('test_', '').replace('_', '-'), cli_python,
    args: files(script),
    env: wine_environment,
    protocol: 'tap',
    suite: 'wine',
    timeout: 900,
  )
endforeach

if get_option('window')
  test('wine-installed', cli_python,
    args: [files('test_installed.py'), meson.project_build_root(), meson.project_version()],
    env: wine_environment,
    is_parallel: false,
    protocol: 'tap',
    suite: 'wine',
    timeout: 900,
  )
endif
