core_sources += files('lv-sapy.c')

# Extensions and saved programs, which only Sapy has so far.
core_sources += files(
  '../../host/lv-extension-folders.c',
  '../lv-extensions.c',
  '../lv-saved-format.c',
  '../lv-saved-reader.c',
  '../lv-saved-writer.c',
)
