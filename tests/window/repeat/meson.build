window_test_sources += files('test-semantics.c')
