subdir('po')
subdir('desktop')
program_resources = []
if system_side == 'windows'
  subdir('windows')
endif
if get_option('window')
  gnome = import('gnome')
  resource_sources = []
  subdir('schema')
  subdir('editor')
  subdir('examples')
  subdir('icons')

  # The window shows the manual, whose contents are in the README.
  manual_folder = get_option('datadir') / 'lavagna' / 'manual'
  install_data('../README.md', install_dir: manual_folder)
  install_subdir('../docs', install_dir: manual_folder, exclude_files: 'screenshots/take.sh')
endif
