window_test_sources += files('test-stages.c')
