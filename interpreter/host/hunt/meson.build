core_sources += files(
  'lv-cuts.c',
  'lv-finding.c',
  'lv-hunt.c',
  'lv-marks.c',
  'lv-shrink.c',
  'lv-specimen.c',
  'lv-suspects.c',
  'lv-trials.c',
  'lv-variation.c',
)
