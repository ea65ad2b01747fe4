# The style schemes, from which every view takes its colours, and the language definitions.
editor_files = {}
foreach scheme : ['light', 'light-contrast', 'dark', 'dark-contrast']
  editor_files += {f'lavagna-@scheme@.xml': f'lavagna-@scheme@.xml'}
endforeach
foreach id : language_ids
  editor_files += {f'lavagna-@id@.lang': languages_folder / id / id + '.lang'}
endforeach

# The window reads the copies when it runs from the build folder, so it depends on them.
foreach name, source : editor_files
  resource_sources += import('fs').copyfile(source, name,
    install: true,
    install_dir: get_option('datadir') / 'lavagna' / 'editor',
  )
endforeach
