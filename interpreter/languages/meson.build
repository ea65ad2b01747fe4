# The languages, in the order in which they are shown. Each is the folder of that name.
language_ids = ['sapy', 'lisp', 'minipy', 'lpo', 'repeat']

core_sources += files(
  'lv-analysis.c',
  'lv-detect-sample.c',
  'lv-detect.c',
  'lv-extensions.c',
  'lv-fault-hints.c',
  'lv-generator.c',
  'lv-grammar.c',
  'lv-language.c',
  'lv-saved-format.c',
  'lv-saved-reader.c',
  'lv-saved-writer.c',
  'lv-semantics.c',
  'lv-unassigned.c',
)

# A folder's meson.build sets `language`. The rest of the build reads `languages`.
languages = []
languages_folder = meson.current_source_dir()
registry = {'LV_N_LANGUAGES': language_ids.length()}
entries = []
foreach id : language_ids
  subdir(id)
  languages += language + {'id': id}
  core_sources += language['sources']
  entries += f'X (@id@)'
  if 'saved_magic' in language
    registry += {'LV_SAVED_MAGIC': '"@0@"'.format(language['saved_magic'])}
  endif

  grammar = import('fs').read(id / 'grammar.ebnf')
  configure_file(
    output: f'lv-@id@-facts.h',
    configuration: {
      'LV_FACTS': '.id = "@0@", .name = "@1@", .extension = "@2@", .grammar = "@3@"'.format(
        id, language['name'], language['extension'],
        grammar.replace('\\', '\\\\').replace('"', '\\"').replace('\n', '\\n'),
      ),
    },
  )
endforeach
configure_file(output: 'lv-registry.h', configuration: registry + {'LV_LANGUAGES(X)': ' '.join(entries)})
