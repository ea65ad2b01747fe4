window_test_sources += files('test-start.c')
