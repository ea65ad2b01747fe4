core_sources += files(
  'lv-breakpoints.c',
  'lv-cells.c',
  'lv-moment.c',
  'lv-moves.c',
  'lv-observe.c',
  'lv-record.c',
  'lv-reduction.c',
  'lv-scopes.c',
  'lv-snapshots.c',
  'lv-stepper.c',
  'lv-transcript.c',
)
