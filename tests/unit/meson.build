sketches = static_library('sketches', 'lv-sample-kinds.c', 'lv-sketch.c', dependencies: trials)

foreach name : [
  'text', 'engine', 'stepper', 'moves', 'kinds', 'traits', 'any-traits', 'native', 'refused-pages', 'x86',
]
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name), link_with: sketches, dependencies: trials),
    protocol: 'tap',
    suite: 'core',
    timeout: 300,
  )
endforeach
