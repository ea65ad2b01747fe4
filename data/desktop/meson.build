datadir = get_option('datadir')

# What the files here say of the languages.
names = []
mime_types = []
mime_definitions = []
foreach language : languages
  names += language['name']
  mime = languages_folder / language['folder'] / 'mime.xml.in'
  foreach line : import('fs').exists(mime) ? import('fs').read(mime).split('\n') : []
    mime_definitions += line.startswith(' ') ? line : []
    mime_types += line.contains('<mime-type ') ? line.split('"')[1] : []
  endforeach
endforeach
facts = {
  'LANGUAGE_NAMES': ', '.join(names),
  'LANGUAGE_ITEMS': '<li>@0@</li>'.format('</li><li>'.join(names)),
  'LANGUAGE_IDS': ', '.join(language_ids),
  'MIME_TYPES': ';'.join(mime_types) + ';',
  'MEDIA_TYPES': '<mediatype>@0@</mediatype>'.format('</mediatype><mediatype>'.join(mime_types)),
  'MIME_DEFINITIONS': '\n'.join(mime_definitions),
}

install_man(configure_file(input: 'lavagna-cli.1.in', output: '@BASENAME@', configuration: facts))
install_data('lavagna-cli.bash',
  rename: 'lavagna-cli',
  install_dir: datadir / 'bash-completion' / 'completions',
)

if not get_option('window')
  subdir_done()
endif

install_man(configure_file(input: 'lavagna.1.in', output: '@BASENAME@', configuration: facts))

desktop_files = {}
foreach ending, traits : {
  'desktop': {'type': 'desktop', 'folder': 'applications'},
  'metainfo.xml': {'type': 'xml', 'folder': 'metainfo'},
  'mime.xml': {'type': 'xml', 'folder': 'mime' / 'packages'},
}
  name = application_id + '.' + ending
  desktop_files += {
    ending: import('i18n').merge_file(
      input: configure_file(input: name + '.in', output: name + '.in', configuration: facts),
      output: name,
      type: traits['type'],
      po_dir: '../po',
      install: true,
      install_dir: datadir / traits['folder'],
    ),
  }
endforeach

import('gnome').post_install(
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
