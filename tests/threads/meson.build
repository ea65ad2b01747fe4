threads_sources = files('test-worker.c', '../../ui/run/lv-worker.c')
threads_link_args = []
if get_option('b_sanitize') == 'thread'
  threads_sources += files('annotations.c')
  foreach function : [
    'g_mutex_lock', 'g_mutex_unlock', 'g_cond_wait', 'g_atomic_ref_count_dec',
    'g_atomic_rc_box_release_full',
  ]
    threads_link_args += '-Wl,--wrap=' + function
  endforeach
endif

test('worker',
  executable('test-worker', threads_sources,
    include_directories: include_directories('../../ui'),
    link_args: threads_link_args,
    dependencies: core,
  ),
  env: { 'G_SLICE': 'always-malloc', 'G_DEBUG': 'fatal-warnings', 'LC_ALL': 'C.UTF-8' },
  protocol: 'tap',
  suite: 'threads',
  timeout: 120,
)
