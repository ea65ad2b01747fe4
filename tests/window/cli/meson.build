window_test_sources += files('test-grading.c')
