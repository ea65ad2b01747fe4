core_sources += files(
  'lv-allocation.c',
  'lv-convention.c',
  'lv-native.c',
  'lv-operands.c',
  'lv-translate-arithmetic.c',
  'lv-translate-calls.c',
  'lv-translate-jumps.c',
  'lv-translate-lists.c',
  'lv-translate-variables.c',
  'lv-translate.c',
  'lv-unit.c',
  'lv-x86.c',
)
