datadir = get_option('datadir')

install_man('lavagna-cli.1')
install_data('lavagna-cli.bash',
  rename: 'lavagna-cli',
  install_dir: datadir / 'bash-completion' / 'completions',
)

if not get_option('window')
  subdir_done()
endif

install_man('lavagna.1')

desktop_files = {}
foreach ending, traits : {
  'desktop': {'type': 'desktop', 'folder': 'applications'},
  'metainfo.xml': {'type': 'xml', 'folder': 'metainfo'},
  'mime.xml': {'type': 'xml', 'folder': 'mime' / 'packages'},
}
  name = application_id + '.' + ending
  desktop_files += {
    ending: import('i18n').merge_file(
      input: name + '.in',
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
