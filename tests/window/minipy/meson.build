window_test_sources += files('test-gallery.c')
