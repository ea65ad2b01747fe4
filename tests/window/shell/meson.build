window_test_sources += files('test-drafts.c')
