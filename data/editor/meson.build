# The style schemes, from which every view takes its colours, and the language definitions.
editor_files = {}
foreach scheme : ['light', 'light-contrast', 'dark', 'dark-contrast']
  editor_files += {f'lavagna-@scheme@.xml': f'lavagna-@scheme@.xml'}
endforeach
foreach language : languages
  name = language['id'] + '.lang'
  editor_files += {'lavagna-' + name: languages_folder / language['folder'] / name}
endforeach
foreach folder : family_folders
  editor_files += {f'lavagna-@folder@-core.lang': languages_folder / folder / 'core.lang'}
endforeach

# The window reads the copies when it runs from the build folder, so it depends on them.
foreach name, source : editor_files
  resource_sources += import('fs').copyfile(source, name,
    install: true,
    install_dir: get_option('datadir') / 'lavagna' / 'editor',
  )
endforeach
