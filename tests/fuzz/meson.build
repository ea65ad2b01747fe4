fuzz_targets = {'decoding': 'fuzz-decoding.c', 'saved': 'fuzz-saved.c'}
foreach id : language_ids
  fuzz_targets += {id: 'fuzz-language.c'}
endforeach

if get_option('fuzzers')
  foreach name, source : fuzz_targets
    executable('fuzz-' + name, 'fuzz.c', source,
      c_args: '-DLANGUAGE="@0@"'.format(name),
      link_args: '-fsanitize=fuzzer',
      dependencies: trials,
    )
  endforeach
else
  # Compiled in every build, so that they are linted and cannot fall behind the core.
  static_library('fuzz-targets', 'fuzz.c', 'fuzz-decoding.c', 'fuzz-language.c', 'fuzz-saved.c',
    c_args: '-DLANGUAGE="@0@"'.format(language_ids[0]),
    dependencies: trials,
  )
endif
executable('write-seeds', 'write-seeds.c', dependencies: trials)
