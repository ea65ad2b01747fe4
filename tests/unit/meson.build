foreach name : ['text', 'engine', 'stepper']
  test(name, executable('test-' + name, 'test-@0@.c'.format(name), dependencies: trials),
    protocol: 'tap',
    suite: 'core',
    timeout: 300,
  )
endforeach
