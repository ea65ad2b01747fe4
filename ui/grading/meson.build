ui_sources += files(
  'lv-grade-details.c',
  'lv-grade-item.c',
  'lv-grading-form.c',
  'lv-grading-job.c',
  'lv-grading-status.c',
  'lv-grading-window.c',
)
resource_sources += gnome.compile_resources('lv-grading-resources', 'grading.gresource.xml',
  c_name: 'lv_grading',
)
