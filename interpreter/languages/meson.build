# The languages, in the order in which they are shown. An edition is a subfolder of its family's.
language_folders = [
  'sapy',
  'lisp',
  'minipy',
  'lpo/lpo2023',
  'lpo/lpo2024',
  'lpo/lpo2025',
  'lpo/lpo2026',
  'repeat',
]

core_sources += files(
  'lv-analysis.c',
  'lv-detect-sample.c',
  'lv-detect.c',
  'lv-editions.c',
  'lv-extensions.c',
  'lv-fault-hints.c',
  'lv-generator.c',
  'lv-grammar.c',
  'lv-inference.c',
  'lv-language.c',
  'lv-open-points.c',
  'lv-probes.c',
  'lv-saved-format.c',
  'lv-saved-reader.c',
  'lv-saved-writer.c',
  'lv-semantics.c',
  'lv-type-log.c',
  'lv-unassigned.c',
)

# A folder's meson.build sets `language` or `family`. The rest of the build reads `languages`.
fs = import('fs')
languages = []
language_ids = []
family_folders = []
languages_folder = meson.current_source_dir()
registry = {'LV_N_LANGUAGES': language_folders.length()}
entries = []
foreach folder : language_folders
  parent = fs.parent(folder)
  if parent != '.' and parent not in family_folders
    subdir(parent)
    family_folders += parent
    core_sources += family['sources']
  endif
  subdir(folder)
  id = language.get('id', fs.name(folder))
  grammar = fs.read(folder / 'grammar.ebnf')
  facts = f'.id = "@id@", .folder = "@folder@"'

  # An edition's grammar has two parts, which go where the family's has `...`.
  if parent != '.'
    core = fs.read(parent / 'core.ebnf').split('...\n')
    own = grammar.split('\n\n')
    grammar = core[0] + own[0] + '\n' + core[1] + own[1] + core[2]
    language += {'name': family['name'] + ' ' + language['year'], 'extension': family['extension']}
    facts += ', .family = "@0@"'.format(family['name'])
  endif

  languages += language + {'id': id, 'folder': folder}
  language_ids += id
  core_sources += language['sources']
  entries += f'X (@id@)'
  if 'saved_magic' in language
    registry += {'LV_SAVED_MAGIC': '"@0@"'.format(language['saved_magic'])}
  endif
  configure_file(
    output: f'lv-@id@-facts.h',
    configuration: {
      'LV_FACTS': facts + ', .name = "@0@", .extension = "@1@", .grammar = "@2@"'.format(
        language['name'], language['extension'],
        grammar.replace('\\', '\\\\').replace('"', '\\"').replace('\n', '\\n'),
      ),
    },
  )
endforeach
configure_file(output: 'lv-registry.h', configuration: registry + {'LV_LANGUAGES(X)': ' '.join(entries)})
